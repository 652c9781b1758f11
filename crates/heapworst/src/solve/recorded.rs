//! The inputs that long searches found, from `data/records.txt`.
//!
//! A record serves smaller sizes too. Its heap is *cut down* by popping it, which leaves the first
//! moves of its game, and is then unbuilt. A record of the extraction serves the whole sort in the same
//! way, whichever build that has.

use super::bound::Method;
use super::ends::Ends;
use super::question::Question;
use crate::game::Build;
use crate::records::{self, Record, SEARCHED_UP_TO};
use crate::sort::rank;
use crate::watch::Watch;
use crate::{Goal, Phase, Problem, Result};

/// The sort whose series has the question's exact answers. The classic build can cost its most on the way to
/// any heap of distinct keys, so there the heaviest heap serves.
pub(super) fn searched_as(question: Question) -> Problem {
    let problem = question.problem;
    let builds_any_heap_fully =
        problem.theory().build_game() == Some(Build::Classic) && !problem.has_ties();
    if builds_any_heap_fully && problem.phase() == Phase::All {
        problem.with_phase(Phase::Extract)
    } else {
        problem
    }
}

/// Offers the record of just this size if it is small enough to be the heaviest, with any upper end that it
/// has.
pub(super) fn offer_the_searched(question: Question, ends: &mut Ends, watch: Watch) -> Result<()> {
    let sort = searched_as(question);
    let record =
        records::of_size(sort, Goal::Worst, question.n).filter(|_| question.n <= SEARCHED_UP_TO);
    let Some(record) = record else { return Ok(()) };
    // `upper.rs` has taken in that of the extraction already.
    if let Some(upper) = record.upper.filter(|_| sort.phase() != Phase::Extract) {
        ends.rule_out_more_than(upper, Method::Record);
    }
    ends.offer_keys(input_from(&record, sort.phase(), question), Method::Record, watch)
}

/// An input from each record that is large enough. A heap that is costly to empty serves the whole sort,
/// and the reverse.
pub(super) fn each_cut_down(question: Question) -> impl Iterator<Item = Vec<u32>> {
    let phases = match question.phase() {
        Phase::Build => &[Phase::Build][..],
        _ => &[Phase::All, Phase::Extract],
    };
    phases.iter().flat_map(move |&phase| {
        let series = records::series(question.problem.with_phase(phase), Goal::Worst);
        series
            .filter(move |own| can_serve(own, question))
            .map(move |own| input_from(&own, phase, question))
    })
}

/// A far larger record takes long to cut down, and the first moves of its game are seldom the best.
pub(super) fn can_serve(record: &Record, question: Question) -> bool {
    (question.n..=question.n.saturating_mul(2).max(256)).contains(&record.n)
        && question.pops_join(record.n)
}

/// The question's input from a `record` that is heavy in `phase`.
pub(super) fn input_from(record: &Record, phase: Phase, question: Question) -> Vec<u32> {
    let (mut keys, workload) = (record.keys(), question.problem.workload());
    if phase != Phase::Extract && record.n == question.n {
        return keys;
    }
    workload.make_heap(&mut keys);
    workload.cost_of(&mut keys, &|tape| {
        let mut len = tape.len();
        while len as u64 > question.n {
            len = workload.heap.pop(tape, len);
        }
    });
    keys.truncate(question.n as usize);
    // With ties, an unbuilt array may build another heap, and the keys that are left may be too large.
    if question.problem.has_ties() {
        rank(&mut keys);
        if question.phase() == Phase::Extract {
            return keys;
        }
    }
    question.unbuilt(keys)
}
