//! A heavy heap, with the later keys' turns undone on it.
//!
//! Undoing a replacement pulls a node down and puts a new largest key at the root. Once the same node
//! has been pulled a few times, its path holds only the newest keys, and every further pull looks the
//! same. `construct/cycles.rs` does the like for the loops that pop and push. So a short input is made,
//! and stretched to N.

use super::{Next, unbuild};
use crate::construct::{Cycle, Stretched, Turns};
use crate::error::try_collect;
use crate::solve::context::{Context, too_large_to_make};
use crate::solve::ends::{Ends, Recipe};
use crate::solve::question::Question;
use crate::solve::tuning::Effort;
use crate::sort::{Shape, Step};
use crate::{Loop, Phase, Result};

/// The phases of a sort for which a heap may be heavy, the likeliest first.
const HEAPS: [Phase; 3] = [Phase::Extract, Phase::All, Phase::Build];

/// A way to undo replacements: the heap to start from, and where each later key ended in it.
#[derive(Clone, Copy)]
struct Pattern {
    /// The heap that the turns leave is the one that is heaviest in this phase of a sort.
    heavy_in: Phase,
    /// The node at which the last later key ends.
    last: usize,
    /// The node at which every other later key ends.
    others: usize,
}

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    context.watch.check()?;
    match question.problem.loop_kind() {
        Some(kind @ (Loop::PopPush | Loop::PushPop)) => {
            offer_cycles(context, question, kind, ends)?
        }
        _ => offer_patterns(context, question, ends)?,
    }
    // Undoing turns may leave a heap that is cheaper to build, and the build alone needs none undone.
    if question.phase() == Phase::Build && !ends.meet() {
        let idle = with_idle_turns(context, question)?;
        ends.offer_any(context.stretched_lower_end(question, idle.into())?);
    }
    Ok(Next::stop_if(ends.meet()))
}

/// The input alone, for a question that a theorem has answered.
pub(super) fn make(context: Context, question: Question) -> Result<Recipe> {
    let mut ends = Ends::of(question);
    run(context.baseline(question), question, &mut ends)?;
    let lower = ends.into_answer(question)?.lower;
    lower.map(|lower| lower.recipe).ok_or_else(|| too_large_to_make(question))
}

/// The heap of `len` keys that is heaviest in a phase of their sort.
fn heavy_heap(context: Context, question: Question, len: u64, phase: Phase) -> Result<Vec<u32>> {
    let sort = Question { n: len, ..question.without_later_keys() }.in_phase(phase);
    let mut heap = context.ask_for_keys(sort)?;
    sort.problem.workload().make_heap(&mut heap);
    Ok(heap)
}

/// Undoes the build of `input`, whose first keys are a heap, and offers it.
fn offer(
    context: Context,
    question: Question,
    mut input: Stretched,
    ends: &mut Ends,
) -> Result<()> {
    unbuild(question.problem, &mut input.keys[..input.held]);
    ends.offer_any(context.stretched_lower_end(question, input.into())?);
    Ok(())
}

fn offer_patterns(context: Context, question: Question, ends: &mut Ends) -> Result<()> {
    for alike in patterns(question, context.effort).chunk_by(|a, b| a.heavy_in == b.heavy_in) {
        let heap = heavy_heap(context, question, question.held(), alike[0].heavy_in)?;
        for &pattern in alike {
            offer(context, question, with_replacements(question, &heap, pattern)?, ends)?;
            if ends.meet() {
                return Ok(());
            }
        }
    }
    Ok(())
}

/// The pull that is likeliest to make the larger children lead to the deepest leaves: the highest on the
/// leftmost path that is off the last key's path.
fn turning(shape: Shape, k: usize) -> usize {
    let is_off_the_path = |&node: &usize| !shape.path(k).any(|above| above == node);
    shape.leftmost_path(1, k).find(is_off_the_path).unwrap_or(k)
}

fn offer_cycles(context: Context, question: Question, kind: Loop, ends: &mut Ends) -> Result<()> {
    let (workload, k) = (question.problem.workload(), question.held());
    // A pop that goes back down a push's path costs most if that ends in a full family. A merge
    // can have one, by ending a few runs at once.
    let spare = if workload.is_merge { (k - 1) % workload.shape.arity as u64 } else { 0 };
    let heaps = if question.problem.is_pushed() { &HEAPS[..] } else { &HEAPS[..1] };
    for ended in [0].into_iter().chain((spare > 0).then_some(spare)) {
        let turns =
            Turns { kind, shape: workload.shape, later: question.later(), ended: ended as usize };
        let mut cycles = vec![Cycle::default()];
        for &phase in heaps {
            let heap = heavy_heap(context, question, k - ended, phase)?;
            if phase == heaps[0] {
                cycles.extend(best_cycle(context, question, turns, &heap)?);
            }
            for cycle in &cycles {
                if let Some(input) = turns.undone(&heap, cycle, context.watch)? {
                    offer(context, question, input, ends)?;
                }
                if ends.meet() {
                    return Ok(());
                }
            }
        }
    }
    Ok(())
}

/// The cycle whose turns cost the most, if that is more than those with no frontier do.
fn best_cycle(
    context: Context,
    question: Question,
    turns: Turns,
    heap: &[u32],
) -> Result<Option<Cycle>> {
    let cost = |cycle: &Cycle| match turns.undone(heap, cycle, context.watch)? {
        Some(input) => input.count_the_turns(question.problem.workload(), context.watch),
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

/// The held keys' own input, followed by keys that go no further than the root.
fn with_idle_turns(context: Context, question: Question) -> Result<Stretched> {
    let mut keys = context.ask_for_keys(question.without_later_keys())?;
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
    Ok(Stretched { keys, held, block: held..held + 1, copies, rise })
}

fn patterns(question: Question, effort: Effort) -> Vec<Pattern> {
    /// The top four levels of a binary heap.
    const NEAR_THE_ROOT: usize = 15;
    let (shape, k): (Shape, _) = (question.problem.model().shape(), question.held() as usize);
    let leftmost = Vec::from_iter(shape.leftmost_path(1, k));
    let leaf = leftmost[leftmost.len() - 1];
    // A classic sift costs most if it ends at the first leaf. A bottom-up one does if it climbs back
    // to the root, once one pull has steered the larger children towards the deepest leaves.
    let mut repeated = vec![leaf];
    if question.problem.is_pushed() {
        // Pushes can remake a path of new keys only near the last slot, so the sifts may do better to
        // end in the last full family. A key that stays at the root leaves the pushes' heap as it is.
        repeated.extend([shape.first_child(shape.parent(k + 1)) - 1, 1]);
    }
    let on_each = |heaps: &[Phase], turning: &[usize]| {
        let repeated = repeated.iter().map(|&node| (node, node));
        let ends = Vec::from_iter(repeated.chain(turning.iter().map(|&last| (last, 1))));
        let on =
            |&heavy_in| ends.iter().map(move |&(last, others)| Pattern { heavy_in, last, others });
        Vec::from_iter(heaps.iter().flat_map(on))
    };
    let all = on_each(
        &HEAPS,
        &Vec::from_iter((1..=k.min(NEAR_THE_ROOT)).chain(leftmost.iter().copied())),
    );
    if effort.patterns > 0 {
        return all.into_iter().take(effort.patterns).collect();
    }
    // Only pushes cost so much that a heap which is heavy to fill may beat one which is heavy to empty.
    let heaps = if question.problem.is_pushed() { &HEAPS[..] } else { &HEAPS[..1] };
    on_each(heaps, &[turning(shape, k)])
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
