//! The inputs of a merge: every way to deal sorted keys into runs, none of which is empty.

use std::ops::ControlFlow::{self, Continue};

use super::Query;
use crate::sort::{BETWEEN_RUNS, value_sets};

/// Each set of keys from the largest down, followed by each choice of the first key's run.
pub(super) fn starts(Query { n, has_ties, workload, .. }: Query) -> Vec<Vec<u32>> {
    let with_each_run = |keys: Vec<u32>| {
        (0..workload.capacity as u32)
            .map(move |run| keys.iter().rev().copied().chain([run]).collect())
    };
    value_sets(n, has_ties).flat_map(with_each_run).collect()
}

/// Visits each input that begins as `start` does, with [`BETWEEN_RUNS`] between its runs.
pub(super) fn each_from<T>(
    query: Query,
    start: &[u32],
    visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    let (keys, first_run) = (&start[..query.n], start[query.n] as usize);
    let mut runs = vec![vec![]; query.workload.capacity];
    runs[first_run].push(keys[0]);
    deal(&keys[1..], (keys[0], first_run), &mut runs, visit)
}

/// Deals `keys`. The one before them went to the run `last_run`.
fn deal<T>(
    keys: &[u32],
    (last_key, last_run): (u32, usize),
    runs: &mut [Vec<u32>],
    visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    if runs.iter().filter(|run| run.is_empty()).count() > keys.len() {
        return Continue(());
    }
    let Some((&key, rest)) = keys.split_first() else { return visit(&runs.join(&BETWEEN_RUNS)) };
    // Equal keys cannot be told apart, so they go to the runs in order.
    for run in if key == last_key { last_run } else { 0 }..runs.len() {
        runs[run].push(key);
        deal(rest, (key, run), runs, visit)?;
        runs[run].pop();
    }
    Continue(())
}
