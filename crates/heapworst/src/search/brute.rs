//! Really sorting every permutation or weak ordering, or merging every set of runs, for the questions
//! that the game does not answer.

use std::cell::Cell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Continue};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::{Query, dealings};
use crate::sort::{permute_from, permute_promising, value_sets};
use crate::watch::Watch;
use crate::{Phase, Result};

const MOST_KEYS: usize = 12;
/// So few keys are done before a thread has started.
const TOO_FEW_TO_SHARE: usize = 7;

/// Does `work` on each start, and returns the results in the starts' order.
fn on_each_start<R: Send>(
    query: Query,
    watch: Watch,
    work: impl Fn(usize, Vec<u32>) -> R + Sync,
) -> Result<Vec<R>> {
    let watch = if query.n <= TOO_FEW_TO_SHARE { Watch { threads: 1, ..watch } } else { watch };
    watch.share_all(starts(query).into_iter().enumerate(), |(place, start)| Ok(work(place, start)))
}

/// Each set of keys, with each choice of the first three.
fn starts(query: Query) -> Vec<Vec<u32>> {
    if query.workload.is_merge {
        return dealings::starts(query);
    }
    let Query { n, has_ties, .. } = query;
    (0..n.min(3)).fold(value_sets(n, has_ties).collect(), |starts, slot| {
        let choices = starts.iter().flat_map(|start| {
            let others =
                (slot..n).filter(move |&other| !start[slot..other].contains(&start[other]));
            others.map(move |other| {
                let mut keys = start.clone();
                keys.swap(slot, other);
                keys
            })
        });
        choices.collect()
    })
}

/// What `keys` really cost, unless the query takes only heaps and they are none.
fn cost(query: Query, keys: &[u32]) -> Option<u32> {
    let copy = &mut [0; MOST_KEYS][..keys.len()];
    copy.copy_from_slice(keys);
    if query.takes_heaps() {
        query.workload.make_heap(copy);
        if copy != keys {
            return None;
        }
    }
    Some(query.workload.count(copy).of(query.phase) as u32)
}

/// Visits the cost of each input that begins as `start` does.
fn each_cost<T>(
    query: Query,
    mut start: Vec<u32>,
    visit: &mut impl FnMut(u32, &[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    if query.workload.is_merge {
        return dealings::each_from(query, &start, &mut |keys| {
            visit(query.workload.count_merge(keys).of(query.phase) as u32, keys)
        });
    }
    permute_from(&mut start, 3, &mut |keys| {
        cost(query, keys).map_or(Continue(()), |cost| visit(cost, keys))
    })
}

/// For each cost, the number of inputs and the first of them.
fn tally(query: Query, watch: Watch) -> Result<BTreeMap<u32, (u128, Vec<u32>)>> {
    let parts = on_each_start(query, watch, |_, start| {
        let mut by_cost = BTreeMap::new();
        let _ = each_cost::<()>(query, start, &mut |cost, keys| {
            by_cost.entry(cost).or_insert_with(|| (0, keys.to_vec())).0 += 1;
            Continue(())
        });
        by_cost
    })?;
    let mut all = BTreeMap::new();
    for (cost, (inputs, first)) in parts.into_iter().flatten() {
        all.entry(cost).or_insert((0, first)).0 += inputs;
    }
    Ok(all)
}

pub(super) fn histogram(query: Query, watch: Watch) -> Result<BTreeMap<u32, u128>> {
    Ok(tally(query, watch)?.into_iter().map(|(cost, (inputs, _))| (cost, inputs)).collect())
}

/// The first input that is nearest to the goal.
pub(super) fn optimum(query: Query, watch: Watch) -> Result<Vec<u32>> {
    let best = tally(query, watch)?.into_iter().min_by_key(|&(cost, _)| query.goal.rank(cost));
    Ok(best.map(|(_, (_, keys))| keys).unwrap_or_default())
}

/// What is known of a maximum before it is searched for.
#[derive(Clone, Copy)]
pub(crate) struct Known {
    /// Some input costs this much.
    pub lower: u128,
    /// None costs more than this.
    pub upper: u128,
    /// And none costs more than this in the extraction.
    pub extraction: Option<u128>,
}

/// The input that [`optimum`] gives for the greatest cost. This skips those that cannot be it, and
/// is not for merges.
pub(crate) fn heaviest(query: Query, known: Known, watch: Watch) -> Result<Vec<u32>> {
    let first_to_attain_upper = AtomicUsize::new(usize::MAX);
    let bests = on_each_start(query, watch, |place, mut start| {
        let (mut best, wanted) = (None, Cell::new(known.lower));
        let is_promising = |prefix: &[u32]| {
            place < first_to_attain_upper.load(Relaxed)
                && most_after(query, known, prefix).is_none_or(|most| most >= wanted.get())
        };
        let _ = permute_promising::<()>(&mut start, 3, &is_promising, &mut |keys| {
            let cost = cost(query, keys).map(u128::from);
            if let Some(cost) = cost.filter(|&cost| cost >= wanted.get()) {
                best = Some((cost, keys.to_vec()));
                wanted.set(cost + 1);
                if cost == known.upper {
                    first_to_attain_upper.fetch_min(place, Relaxed);
                }
            }
            Continue(())
        });
        best
    })?;
    let first_best = bests.into_iter().flatten().min_by_key(|&(cost, _)| Reverse(cost));
    Ok(first_best.map(|(_, keys)| keys).unwrap_or_default())
}

/// The most that an input can cost if it begins with `prefix`, where that tells anything.
fn most_after(query: Query, known: Known, prefix: &[u32]) -> Option<u128> {
    let Query { workload, theory, scope, phase, n, .. } = query;
    let (len, held) = (prefix.len(), n.min(workload.capacity));
    // Any other build waits for all its keys.
    let has_begun = len >= held || workload.is_pushed || workload.heap.builds_by_pushes();
    if !has_begun || phase == Phase::Extract {
        return None;
    }
    let copy = &mut [0; MOST_KEYS][..len];
    copy.copy_from_slice(prefix);
    let mut most = workload.take_in(copy);
    if len < held {
        let limit = theory.build?.limit;
        most.build += limit(scope, held as u64) - limit(scope, len as u64);
    }
    if n > held {
        most.select +=
            (n - len.max(held)) as u128 * u128::from(theory.turn_limit(scope, held as u64)?);
    }
    if phase == Phase::All {
        most.extract = known.extraction?;
    }
    Some(most.of(phase))
}

pub(super) fn each_worst<T>(
    query: Query,
    mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    watch: Watch,
) -> Result<Option<T>> {
    let most = histogram(query, watch)?.into_keys().last();
    let mut visit =
        |cost, keys: &[u32]| if Some(cost) == most { visit(keys) } else { Continue(()) };
    for start in starts(query) {
        watch.check()?;
        if let ControlFlow::Break(value) = each_cost(query, start, &mut visit) {
            return Ok(Some(value));
        }
    }
    Ok(None)
}

#[test]
fn skipping_inputs_finds_the_same_one() {
    use crate::{Goal, Model, Problem};

    let phases = [Phase::All, Phase::Build, Phase::Select, Phase::Extract];
    let choices =
        itertools::iproduct!(Model::all(), phases, [false, true], [false, true], [2, 3, 5, 9]);
    for (model, phase, has_ties, is_pushed, k) in choices {
        let problem = Problem::new(model).with_phase(phase).with_ties(has_ties);
        let Ok(problem) = problem.with_push(is_pushed).and_then(|own| own.with_top(k)) else {
            continue;
        };
        let n = if has_ties { 6 } else { 7 };
        let query = problem.query(n, Goal::Worst);
        let plain = optimum(query, Watch::NONE).unwrap();
        let most = cost(query, &plain).unwrap().into();
        let limit = query.theory.extract.map(|own| own.sum_of_limits(query.scope, k.min(n), 1));
        for (lower, upper) in [(0, u128::MAX), (most, most)] {
            let known = Known { lower, upper, extraction: limit };
            assert_eq!(heaviest(query, known, Watch::NONE).unwrap(), plain, "{problem:?}");
        }
    }
}
