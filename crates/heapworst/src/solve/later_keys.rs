//! What answers top-k or a merge. In this order, until the ends meet:
//!
//! 1. A theorem.
//! 2. The turns, undone on heaps that are heavy in the sort of K keys.
//! 3. For a small K, a search of the heap's states. Like the first two, it takes no longer for a larger N.
//! 4. For a small N, a run of every input, or else a short local search.

use super::bound::Method;
use super::ends::{Effort, Ends};
use super::question::Question;
use super::{annealed, constructed, exhaustive, sorts, states, theorem, turns};
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Phase, Result};

/// Both ends for a question that has later keys.
pub(super) fn answer(question: Question, effort: Effort, watch: Watch) -> Result<Ends> {
    let mut ends = Ends::by_arithmetic(question);
    ends.offer_any(theorem::for_later_keys(question));

    // A small heap is searched for its upper end too, unless an input attains that first.
    let is_searched = states::may_cover(question) || exhaustive::is_quick_with_later_keys(question);
    let wants_an_input = effort == Effort::BothEnds || is_searched;
    if ends.meet() || !wants_an_input || question.held() > CONSTRUCTION_LIMIT {
        return Ok(ends);
    }
    // With ties, a second round on distinct keys may raise the lower end. It never moves the upper one.
    let rounds = if effort == Effort::BothEnds { 2 } else { 1 };
    for keys_allowed in question.and_without_ties().take(rounds) {
        if !ends.meet() && ends.upper().is_some() {
            offer_turns(keys_allowed, &mut ends, watch)?;
        }
        if !ends.meet() {
            states::search(keys_allowed, &mut ends, watch)?;
        }
    }
    if !ends.meet() && exhaustive::is_quick_with_later_keys(question) {
        exhaustive::settle(question, &mut ends, watch)?;
    }
    match effort {
        _ if ends.meet() => Ok(ends),
        Effort::UpperEnd => Ok(ends.without_the_lower()),
        Effort::BothEnds => annealed::improve(&mut ends, watch).map(|()| ends),
    }
}

/// Takes heaps that are heavy to sort, and undoes the later keys' turns on each, until the ends meet.
pub(super) fn offer_turns(question: Question, ends: &mut Ends, watch: Watch) -> Result<()> {
    for sort in turns::sorts_to_start_from(question) {
        let mut heap = sorts::keys(sort, watch)?;
        sort.problem.workload().make_heap(&mut heap);
        turns::offer_cycles(question, &heap, ends, watch)?;
        turns::offer_replacements(question, &heap, ends, watch)?;
        if ends.meet() {
            return Ok(());
        }
    }
    // In a heap of few values, a pop and a push can both stay costly, however light that heap is to sort.
    // A large one is the heaviest to sort too, and so has been tried.
    if question.problem.has_ties() && question.pops_and_pushes() && turns::is_thorough(question) {
        let sort = question.without_later_keys().in_phase(Phase::Extract);
        constructed::each(sort, watch, &mut |mut heap| {
            sort.problem.workload().make_heap(&mut heap);
            turns::offer_cycles(question, &heap, ends, watch)?;
            turns::offer_replacements(question, &heap, ends, watch)
        })?;
    }
    // Undoing turns may leave a heap that is cheaper to build, and the build alone needs none undone.
    if question.phase() == Phase::Build {
        let held = sorts::keys(question.without_later_keys(), watch)?;
        ends.offer_stretched(turns::idle_after(question, held), Method::Construction, watch)?;
    }
    Ok(())
}
