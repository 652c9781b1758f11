//! Really sorting every permutation, for the questions that the game does not answer.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Continue};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::{Progress, Query};
use crate::Phase;
use crate::sort::permute_from;

pub(crate) const MOST_KEYS: usize = 12;

/// The keys `1..=n`, with each choice of the first three.
fn starts(n: usize) -> Vec<Vec<u32>> {
    (0..n.min(3)).fold(vec![Vec::from_iter(1..=n as u32)], |starts, slot| {
        let choices = starts.iter().flat_map(|start| {
            (slot..n).map(move |other| {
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
        if query.phase == Phase::Extract {
            query.method.make_heap(copy);
            if copy != keys {
                return Continue(());
            }
        }
        visit(query.method.sort(query.cost, copy, u32::cmp, |_| ()).of(query.phase) as u32, keys)
    })
}

/// For each cost, the number of inputs and the first of them.
fn tally(query: Query, progress: Progress) -> BTreeMap<u32, (u128, Vec<u32>)> {
    let (starts, done) = (starts(query.n), AtomicU64::new(0));
    let tally_one = |start: &Vec<u32>| {
        let mut by_cost = BTreeMap::new();
        let _ = each_cost::<()>(query, start.clone(), &mut |cost, keys| {
            by_cost.entry(cost).or_insert_with(|| (0, keys.to_vec())).0 += 1;
            Continue(())
        });
        progress(done.fetch_add(1, Relaxed) + 1, starts.len() as u64);
        by_cost
    };
    let mut all = BTreeMap::new();
    for (cost, (inputs, first)) in starts.par_iter().flat_map_iter(tally_one).collect::<Vec<_>>() {
        all.entry(cost).or_insert((0, first)).0 += inputs;
    }
    all
}

pub(super) fn histogram(query: Query, progress: Progress) -> BTreeMap<u32, u128> {
    tally(query, progress).into_iter().map(|(cost, (inputs, _))| (cost, inputs)).collect()
}

pub(super) fn optimum(query: Query, progress: Progress) -> Vec<u32> {
    let best = tally(query, progress).into_iter().min_by_key(|&(cost, _)| query.goal.rank(cost));
    best.map(|(_, (_, keys))| keys).unwrap_or_default()
}

pub(super) fn each_worst<T>(
    query: Query,
    mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
) -> Option<T> {
    let most = histogram(query, &|_, _| ()).into_keys().last()?;
    let mut visit = |cost, keys: &[u32]| if cost == most { visit(keys) } else { Continue(()) };
    starts(query.n)
        .into_iter()
        .try_for_each(|start| each_cost(query, start, &mut visit))
        .break_value()
}
