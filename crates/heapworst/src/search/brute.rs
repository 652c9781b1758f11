//! Really sorting every permutation or weak ordering, for the questions that the game does not answer.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Continue};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::Query;
use crate::Result;
use crate::sort::{permute_from, value_sets};
use crate::watch::Watch;

const MOST_KEYS: usize = 12;

/// The largest size that takes about a minute.
pub(crate) fn limit(query: Query) -> u64 {
    if query.has_ties { 10 } else { MOST_KEYS as u64 }
}

/// Each set of keys, with each choice of the first three.
fn starts(Query { n, has_ties, .. }: Query) -> Vec<Vec<u32>> {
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

/// Visits the cost of each input that begins as `start` does. Extraction takes only heaps.
fn each_cost<T>(
    query: Query,
    mut start: Vec<u32>,
    visit: &mut impl FnMut(u32, &[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    permute_from(&mut start, 3, &mut |keys| {
        let copy = &mut [0; MOST_KEYS][..keys.len()];
        copy.copy_from_slice(keys);
        if query.takes_heaps() {
            query.workload.make_heap(copy);
            if copy != keys {
                return Continue(());
            }
        }
        visit(query.workload.count(copy).of(query.phase) as u32, keys)
    })
}

/// For each cost, the number of inputs and the first of them.
fn tally(query: Query, watch: Watch) -> Result<BTreeMap<u32, (u128, Vec<u32>)>> {
    let (starts, done) = (starts(query), AtomicU64::new(0));
    let tally_one = |start: &Vec<u32>| {
        let mut by_cost = BTreeMap::new();
        let _ = each_cost::<()>(query, start.clone(), &mut |cost, keys| {
            by_cost.entry(cost).or_insert_with(|| (0, keys.to_vec())).0 += 1;
            Continue(())
        });
        watch.report(done.fetch_add(1, Relaxed) + 1, starts.len() as u64).map(|()| by_cost)
    };
    let mut all = BTreeMap::new();
    let parts: Vec<_> = starts.par_iter().map(tally_one).collect::<Result<_>>()?;
    for (cost, (inputs, first)) in parts.into_iter().flatten() {
        all.entry(cost).or_insert((0, first)).0 += inputs;
    }
    Ok(all)
}

pub(super) fn histogram(query: Query, watch: Watch) -> Result<BTreeMap<u32, u128>> {
    Ok(tally(query, watch)?.into_iter().map(|(cost, (inputs, _))| (cost, inputs)).collect())
}

pub(crate) fn optimum(query: Query, watch: Watch) -> Result<Vec<u32>> {
    let best = tally(query, watch)?.into_iter().min_by_key(|&(cost, _)| query.goal.rank(cost));
    Ok(best.map(|(_, (_, keys))| keys).unwrap_or_default())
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
