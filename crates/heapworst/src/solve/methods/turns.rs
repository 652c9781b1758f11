//! A heavy heap, with the later keys' turns undone on it.
//!
//! Undoing a turn pulls a node down and puts a new largest key at the root. Once the same node has
//! been pulled a few times, its path holds only the newest keys, and every further pull looks the
//! same. So a short input is made and really run, and a falling run of keys stretches it to N.

use super::{Next, unbuild};
use crate::error::try_collect;
use crate::generate::Source;
use crate::solve::context::Context;
use crate::solve::ends::{Ends, Lower, Recipe};
use crate::solve::question::Question;
use crate::solve::tuning::Effort;
use crate::sort::{Shape, Step};
use crate::{Counts, Phase, Result};

/// A way to undo the turns: the heap to start from, and where each later key ended in it.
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
    let (source, counts) = heaviest(context, question, ends.upper())?;
    ends.offer(Lower { shares: counts.into(), recipe: Recipe::Ready(source) });
    Ok(Next::stop_if(ends.meet()))
}

/// The input alone, for a question that a theorem has answered.
pub(super) fn make(context: Context, question: Question) -> Result<Source> {
    Ok(heaviest(context.baseline(question), question, Ends::of(question).upper())?.0)
}

/// The first of the heaviest inputs that the patterns give.
fn heaviest(context: Context, question: Question, upper: Option<u128>) -> Result<(Source, Counts)> {
    context.watch.check()?;
    let cost = |counts: Counts| counts.of(question.phase());
    let patterns = patterns(question, context.effort);
    let mut best = None::<(Source, Counts)>;
    for alike in patterns.chunk_by(|a, b| a.heavy_in == b.heavy_in) {
        let sort = question.without_later_keys().in_phase(alike[0].heavy_in);
        let mut heap = context.ask_for_keys(sort)?;
        sort.problem.workload().make_heap(&mut heap);
        for &pattern in alike {
            let (source, counts) = stretched(context, question, &heap, pattern)?;
            if Some(cost(counts)) == upper {
                return Ok((source, counts));
            }
            if best.as_ref().is_none_or(|&(_, best)| cost(counts) > cost(best)) {
                best = Some((source, counts));
            }
        }
    }
    // Undoing turns may leave a heap that is cheaper to build, and the build alone needs none undone.
    match best {
        Some(best) if question.phase() != Phase::Build => Ok(best),
        best => {
            let idle = with_idle_turns(context, question)?;
            Ok(best.filter(|best| cost(best.1) >= cost(idle.1)).unwrap_or(idle))
        }
    }
}

/// The held keys' own input, followed by larger keys, each of which stops at the root.
fn with_idle_turns(context: Context, question: Question) -> Result<(Source, Counts)> {
    let sort = question.without_later_keys();
    let keys = context.ask_for_keys(sort)?;
    let (workload, k) = (question.problem.workload(), sort.n);
    let each = workload.cost_of(&mut [1, 2], &|tape| workload.turn(tape, 2, 1));
    let mut counts = context.count(sort, &keys)?;
    counts.select = u128::from(question.later()) * u128::from(each);
    Ok((Source::Stretched { keys: keys.into(), k, raised_from: k as u32 + 1 }, counts))
}

fn patterns(question: Question, effort: Effort) -> Vec<Pattern> {
    const HEAPS: [Phase; 3] = [Phase::Extract, Phase::All, Phase::Build];
    /// The top four levels of a binary heap.
    const NEAR_THE_ROOT: usize = 15;
    let (shape, k): (Shape, _) = (question.problem.model().shape(), question.held() as usize);
    let leftmost = Vec::from_iter(shape.leftmost_path(1, k));
    let leaf = leftmost[leftmost.len() - 1];
    // A classic sift costs most if it ends at the first leaf. A bottom-up one does if it climbs back
    // to the root, once one pull has turned the larger children towards the deepest leaves.
    let on_each = |heaps: &[Phase], turning: &[usize]| {
        let ends =
            Vec::from_iter([(leaf, leaf)].into_iter().chain(turning.iter().map(|&last| (last, 1))));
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
    // The likeliest pull is the highest that is off the last key's path. Only pushes cost so much
    // that a heap which is heavy to fill may beat one which is heavy to empty.
    let is_off_the_path = |&node: &usize| !shape.path(k).any(|above| above == node);
    let turning = leftmost.iter().copied().find(is_off_the_path).unwrap_or(leaf);
    let heaps = if question.problem.is_pushed() { &HEAPS[..] } else { &HEAPS[..1] };
    on_each(heaps, &[turning])
}

/// The input whose turns leave `heap`, and its counts.
fn stretched(
    context: Context,
    question: Question,
    heap: &[u32],
    pattern: Pattern,
) -> Result<(Source, Counts)> {
    let (workload, k) = (question.problem.workload(), heap.len());
    let on_path = workload.shape.path(pattern.others).count();
    // That is enough to fill the path with new keys, and then to repeat a turn.
    let undone = question.later().min(on_path as u64 + 3) as usize;
    let mut keys = try_collect((0..k + undone).map(|at| heap.get(at).copied().unwrap_or(0)))?;
    for done in 0..undone {
        let end = if done == 0 { pattern.last } else { pattern.others };
        let turn = Step::Turn { later: k + undone - done, len: k };
        turn.undo(workload.shape, &mut keys, end, (k + done + 1) as u32);
    }
    // Each key of the falling run costs what the first later key does.
    let mut first = try_collect(keys[..=k].iter().copied())?;
    let each = workload.cost_of(&mut first, &|tape| workload.turn(tape, k + 1, k));
    unbuild(question.problem, &mut keys[..k]);
    let mut counts = context.count(question, &keys)?;
    counts.select += u128::from(question.n - keys.len() as u64) * u128::from(each);
    let raised_from = (keys.len() + 1).saturating_sub(on_path) as u32;
    Ok((Source::Stretched { keys: keys.into(), k: k as u64, raised_from }, counts))
}
