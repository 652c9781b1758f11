//! A heavy heap, with the later keys' turns undone on it.
//!
//! Undoing a replacement pulls a node down and puts a new largest key at the root. Once the same node
//! has been pulled a few times, its path holds only the newest keys, and every further pull looks the
//! same. `construct/cycles.rs` does the like for the loops that pop and push. So a short input is made,
//! and stretched to N.

use super::bound::Method;
use super::ends::Ends;
use super::question::Question;
use crate::construct::{Cycle, Stretched, Turns};
use crate::error::try_collect;
use crate::sort::{Shape, Step};
use crate::watch::Watch;
use crate::{Loop, Phase, Result};

/// Whether every heap and every pattern is tried. What the best one gains is a few comparisons, which
/// matter ever less as K grows.
pub(super) fn is_thorough(question: Question) -> bool {
    question.held() <= 256
}

/// A way to undo replacements.
#[derive(Clone, Copy)]
struct Pattern {
    /// The node at which the last later key ends.
    last: usize,
    /// The node at which every other later key ends.
    others: usize,
}

/// The sorts whose heaviest heap the turns may do well to leave, the likeliest first.
pub(super) fn sorts_to_start_from(question: Question) -> impl Iterator<Item = Question> {
    let (problem, k) = (question.problem, question.held());
    // A large heap that is heavy to fill may beat one that is heavy to empty only with pushes or with ties.
    let phases = match is_thorough(question) || problem.is_pushed() || problem.has_ties() {
        true => &[Phase::Extract, Phase::All, Phase::Build][..],
        false => &[Phase::Extract],
    };
    // A pop that goes back down a push's path costs most if that ends in a full family. A merge
    // can have one, by ending a few runs at once.
    let may_end_runs = problem.merge().is_some() && question.pops_and_pushes();
    let spare = if may_end_runs { (k - 1) % problem.model().arity() as u64 } else { 0 };
    [k].into_iter().chain((spare > 0).then_some(k - spare)).flat_map(move |n| {
        phases
            .iter()
            .map(move |&phase| Question { n, ..question.without_later_keys() }.in_phase(phase))
    })
}

/// Under a loop that pops and pushes, offers inputs whose turns leave `heap`.
pub(super) fn offer_cycles(
    question: Question,
    heap: &[u32],
    ends: &mut Ends,
    watch: Watch,
) -> Result<()> {
    let Some(kind @ (Loop::PopPush | Loop::PushPop)) = question.problem.loop_kind() else {
        return Ok(());
    };
    let (shape, ended) = (question.problem.model().shape(), question.held() as usize - heap.len());
    let turns = Turns { kind, shape, later: question.later(), ended };
    for cycle in [Cycle::default()].into_iter().chain(best_cycle(question, turns, heap, watch)?) {
        if let Some(input) = turns.undone(heap, &cycle, watch)? {
            offer(question, input, ends, watch)?;
        }
    }
    Ok(())
}

/// Offers inputs whose replacements would leave `heap`, until the ends meet. One of them may be the
/// heaviest under the other loops too.
pub(super) fn offer_replacements(
    question: Question,
    heap: &[u32],
    ends: &mut Ends,
    watch: Watch,
) -> Result<()> {
    for pattern in patterns(question) {
        if !ends.meet() && heap.len() as u64 == question.held() {
            offer(question, with_replacements(question, heap, pattern)?, ends, watch)?;
        }
    }
    Ok(())
}

/// Undoes the build of `input`, whose first keys are a heap, and offers it.
fn offer(question: Question, mut input: Stretched, ends: &mut Ends, watch: Watch) -> Result<()> {
    // With ties the unbuilt array may build another heap, but a heap always builds itself.
    if question.problem.has_ties() {
        ends.offer_stretched(input.clone(), Method::Construction, watch)?;
    }
    question.unbuild(&mut input.keys[..input.held]);
    ends.offer_stretched(input, Method::Construction, watch)
}

/// The pull that is likeliest to make the larger children lead to the deepest leaves: the highest on the
/// leftmost path that is off the last key's path.
fn turning(shape: Shape, k: usize) -> usize {
    let is_off_the_path = |&node: &usize| !shape.path(k).any(|above| above == node);
    shape.leftmost_path(1, k).find(is_off_the_path).unwrap_or(k)
}

/// The cycle whose turns cost the most, if that is more than those with no frontier do.
fn best_cycle(
    question: Question,
    turns: Turns,
    heap: &[u32],
    watch: Watch,
) -> Result<Option<Cycle>> {
    let cost = |cycle: &Cycle| match turns.undone(heap, cycle, watch)? {
        Some(input) => input.count_the_turns(question.problem.workload(), watch),
        None => Ok(None),
    };
    let mut best = (cost(&Cycle::default())?, None);
    for cycle in turns.cycles(heap.len()) {
        let cost = cost(&cycle)?;
        if cost > best.0 {
            best = (cost, Some(cycle));
        }
    }
    Ok(best.1)
}

/// The held `keys`, followed by keys that go no further than the root.
pub(super) fn idle_after(question: Question, mut keys: Vec<u32>) -> Stretched {
    let (held, copies) = (keys.len(), question.later() - 1);
    let largest = keys.iter().copied().max().unwrap_or(0);
    let (later, rise) = match question.problem.merge() {
        None => (held as u32 + 1, 1),
        // The later keys must follow the root in its run.
        Some(_) if question.problem.has_ties() => (largest, 0),
        Some(_) => {
            keys.iter_mut().filter(|key| **key == largest).for_each(|key| *key += 1);
            (largest, 1)
        }
    };
    keys.push(later);
    Stretched { keys, held, block: held..held + 1, copies, rise }
}

fn patterns(question: Question) -> impl Iterator<Item = Pattern> {
    let (shape, k): (Shape, _) = (question.problem.model().shape(), question.held() as usize);
    let leaf = shape.leftmost_path(1, k).last().unwrap_or(1);
    // A classic sift costs most if it ends at the first leaf. A bottom-up one does if it climbs back
    // to the root, once one pull has steered the larger children towards the deepest leaves.
    let mut repeated = vec![leaf];
    if question.problem.is_pushed() {
        // Pushes can remake a path of new keys only near the last slot, so the sifts may do better to
        // end in the last full family. A key that stays at the root leaves the pushes' heap as it is.
        repeated.extend([shape.first_child(shape.parent(k + 1)) - 1, 1]);
    }
    let likeliest = turning(shape, k);
    let steering = if is_thorough(question) { 1..=k } else { likeliest..=likeliest };
    let repeated = repeated.into_iter().map(|node| Pattern { last: node, others: node });
    repeated.chain(steering.map(|last| Pattern { last, others: 1 }))
}

/// The input whose replacements leave `heap`, with its first keys as a heap.
fn with_replacements(question: Question, heap: &[u32], pattern: Pattern) -> Result<Stretched> {
    let (shape, held) = (question.problem.model().shape(), heap.len());
    // That is enough to fill the path with new keys, and then to repeat a turn.
    let undone = question.later().min(shape.path(pattern.others).count() as u64 + 3) as usize;
    let mut keys = try_collect((0..held + undone).map(|at| heap.get(at).copied().unwrap_or(0)))?;
    for done in 0..undone {
        let end = if done == 0 { pattern.last } else { pattern.others };
        let turn = Step::Turn { later: held + undone - done, len: held };
        turn.undo(shape, &mut keys, end, (held + done + 1) as u32);
    }
    let copies = question.later() - undone as u64;
    Ok(Stretched { keys, held, block: held..held + 1, copies, rise: 1 })
}
