//! Merging a caller's own runs.

use std::cmp::Ordering;

use super::Problem;
use crate::sort::{Merge, Place};
use crate::watch::Watch;
use crate::{Counts, Error, Event, Result};

/// Checks the runs, and then really merges them. `leave` hears each key of the result.
pub(crate) fn run<T>(
    problem: Problem,
    runs: &[impl AsRef<[T]>],
    mut compare: impl FnMut(&T, &T) -> Ordering,
    observe: &mut dyn FnMut(Event),
    leave: &mut dyn FnMut(&T),
    watch: Watch,
) -> Result<Counts> {
    check(problem, runs, &mut compare)?;
    let (order, key) = (problem.model().order(), |Place { run, at }| &runs[run].as_ref()[at]);
    let merge = Merge {
        lengths: &Vec::from_iter(runs.iter().map(|run| run.as_ref().len())),
        compare: &mut |a, b| order.orient(compare(key(a), key(b))),
        observe,
        leave: &mut |place| leave(key(place)),
    };
    problem.observed_workload().merge(merge, watch)
}

/// See [`Problem::check_runs_by`].
pub(crate) fn check<T>(
    problem: Problem,
    runs: &[impl AsRef<[T]>],
    mut compare: impl FnMut(&T, &T) -> Ordering,
) -> Result<()> {
    let (k, order) = (problem.merge().ok_or(Error::NotAMerge)?, problem.model().order());
    problem.model().check_arity()?;
    if runs.len() as u64 != k {
        return Err(Error::WrongRuns { k, runs: runs.len() });
    }
    for (keys, run) in runs.iter().map(AsRef::as_ref).zip(1..) {
        if keys.is_empty() {
            return Err(Error::EmptyRun { run });
        }
        let rises = |pair: &[T]| order.orient(compare(&pair[0], &pair[1])).is_lt();
        if let Some(before) = keys.windows(2).position(rises) {
            return Err(Error::RunOutOfOrder { run, key: before + 2, order });
        }
    }
    Ok(())
}
