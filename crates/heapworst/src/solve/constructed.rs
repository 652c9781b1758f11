//! The best of several constructions. Nothing is claimed for one but what a real sort counts.
//!
//! For a large heap, `sorts.rs` does not come here for a sort that `predicted.rs` covers.

use super::predicted::{laggards, lagging_keys};
use super::question::Question;
use crate::construct::{
    Blocks, DETOURS_PAY, below_the_favoured, greedy, grow, sparse_twos, two_valued, with_detours,
};
use crate::error::{try_collect, try_vec};
use crate::game::{Build, Extract};
use crate::random::Random;
use crate::sort::Shape;
use crate::tree::lg;
use crate::watch::Watch;
use crate::{Goal, Phase, Result, records};

/// Where keys climb past equal ones, one key in so many is a 2, and the others are 1s.
/// The best share falls as the heap grows.
const PERIODS_OF_TWOS: [usize; 3] = [8, 16, 32];

/// Hears one candidate at a time, so that few are in memory at once.
type Offer<'a> = &'a mut dyn FnMut(Vec<u32>) -> Result<()>;

/// Offers inputs with equal keys if the question allows them, and otherwise inputs without.
pub(super) fn each(question: Question, watch: Watch, offer: Offer) -> Result<()> {
    watch.check()?;
    if question.problem.has_ties() {
        with_ties(question, offer)
    } else if counts_pushes(question) {
        pushed(question, watch, offer)
    } else if question.problem.model().arity() > 2 {
        wide(question, watch, offer)
    } else {
        binary(question, watch, offer)
    }
}

/// Whether a pop's key descends to a leaf and then climbs back.
fn pops_climb(question: Question) -> bool {
    question.problem.theory().extract_game().is_some_and(|extract| extract != Extract::Classic)
}

/// Whether the pushes that fill the heap are measured. They outweigh any choice of heap.
fn counts_pushes(question: Question) -> bool {
    question.problem.theory().build_game() == Some(Build::Insertion)
        && question.phase() == Phase::All
}

/// Keys of one value or two.
fn with_ties(question: Question, offer: Offer) -> Result<()> {
    let (workload, n) = (question.problem.workload(), question.n as usize);
    offer(try_vec(1, question.n)?)?;
    // The sifts lose about `depth` comparisons each, and a share 2^−depth of them lose lg N.
    let best = lg(lg(question.n).into());
    for depth in best.saturating_sub(1).max(1)..=best + 1 {
        offer(two_valued(workload, n, below_the_favoured(workload, n, depth))?)?;
    }
    if !pops_climb(question) || counts_pushes(question) {
        return Ok(());
    }
    if !workload.ties.climbs_on {
        return numbers_of_ones(workload.shape, n)
            .try_for_each(|ones| offer(question.unbuilt(two_valued(workload, n, ones)?)));
    }
    // Equal keys make every climb long already, so only a classic build has more to give.
    let build = question.problem.theory().build_game();
    if matches!(build, Some(Build::Classic | Build::OddPrefix)) && question.phase() == Phase::All {
        PERIODS_OF_TWOS.into_iter().try_for_each(|period| offer(sparse_twos(n, period)?))?;
    }
    Ok(())
}

/// How many 1s to try in a heap of two values: as many as lie below the top of a complete subtree.
///
/// Each level that this subtree lacks takes one comparison off every climb, and each 1 that sinks
/// loses a whole climb. So about one key in every `depth` should be a 1.
fn numbers_of_ones(shape: Shape, n: usize) -> impl Iterator<Item = usize> {
    let most = 4 * n / shape.path(n).count().max(4);
    let sizes = Vec::from_iter(shape.leftmost_path(1, most).skip(2).map(|first| first - 2));
    sizes.into_iter().rev().take(3)
}

/// Keys that nearly all climb to the root as they are pushed.
fn pushed(question: Question, watch: Watch, offer: Offer) -> Result<()> {
    let (problem, n) = (question.problem, question.n as usize);
    match (problem.theory().extract_game(), problem.model().arity()) {
        (Some(Extract::BottomUp), 2) if DETOURS_PAY.contains(&n) => {
            offer(question.unbuilt(with_detours(n, watch)?))
        }
        // The last key takes part in this descent, so one laggard keeps its family full.
        (Some(Extract::FullDescent), _) => offer(rotated(n, 1)?),
        (_, 2) => offer(rotated(n, laggards(problem) as usize)?),
        _ => offer(rotated(n, laggards(problem) as usize)?)
            .and_then(|()| wide(question, watch, offer)),
    }
}

/// For more than two children.
fn wide(question: Question, watch: Watch, offer: Offer) -> Result<()> {
    let n = question.n as usize;
    let mut shuffled = rotated(n, 0)?;
    Random(1).shuffle(&mut shuffled);
    question.problem.workload().make_heap(&mut shuffled);
    offer(question.unbuilt(shuffled))?;
    offer(rotated(n, 0)?)?;
    offer(question.unbuilt(descending(n)?))?;
    offer(lagging_keys(question.in_phase(Phase::All), watch)?)?;
    if pops_climb(question) && !counts_pushes(question) {
        offer(question.unbuilt(greedy(question.problem.model().shape(), n, watch)?))?;
    }
    Ok(())
}

/// Heaps that are grown by playing the paper's game: from the next smaller record, and past the records
/// from a few keys too.
fn binary(question: Question, watch: Watch, offer: Offer) -> Result<()> {
    let (problem, n) = (question.problem.with_phase(Phase::Extract), question.n as usize);
    let Some(extract) = problem.theory().extract_game() else { return offer(descending(n)?) };
    let mut grow_from = |start: Option<&[u32]>| {
        offer(question.unbuilt(grow(start, Blocks::likeliest(n, extract), Goal::Worst, watch)?))
    };
    let (smaller, larger): (Vec<_>, _) = records::series(problem, Goal::Worst)
        .filter(|own| question.pops_join(own.n))
        .partition(|own| own.n < question.n);
    // A record has not prepared for the blocks, so its lead lasts only for a level or so.
    if let Some(record) = smaller.last().filter(|own| own.n >= question.n / 2) {
        grow_from(Some(&record.keys()))?;
    }
    if larger.is_empty() { grow_from(None) } else { Ok(()) }
}

/// Ascending keys, but with so many `laggards` last. Pushing them makes a lagging heap.
fn rotated(n: usize, laggards: usize) -> Result<Vec<u32>> {
    let mut keys = try_collect((0..n as u32).map(|key| key + 1))?;
    keys.rotate_left(n.min(laggards));
    Ok(keys)
}

fn descending(n: usize) -> Result<Vec<u32>> {
    try_collect((0..n as u32).rev().map(|key| key + 1))
}
