//! Keys that may come in the runs of a merge.

use std::cmp::Ordering;

use heapworst::{Counts, Problem, Solver};
use heapworst_messages::{ensure, set};
use heapworst_pictures::Keys;

use crate::{Error, Result};

/// Really merges `keys` if they come in runs of these `lengths`, and otherwise sorts them.
pub fn count(solver: Solver, keys: &mut [i64], lengths: Option<&[usize]>) -> Result<Counts> {
    let Some(lengths) = lengths else { return Ok(solver.count_by(keys, Ord::cmp)?) };
    Ok(solver.merge_by(&split(keys, lengths)?, Ord::cmp)?)
}

fn split<'a, T>(mut keys: &'a [T], lengths: &[usize]) -> Result<Vec<&'a [T]>> {
    let runs = Vec::from_iter(lengths.iter().map_while(|&len| keys.split_off(..len)));
    ensure!(
        runs.len() == lengths.len() && keys.is_empty(),
        "the runs' lengths do not add up to the number of keys",
        "make them the same"
    );
    Ok(runs)
}

/// [`Problem::check_runs_by`], which also tells whether the other order would take the runs. It passes keys that
/// are not in runs.
pub fn check<T>(
    problem: Problem,
    keys: &[T],
    lengths: Option<&[usize]>,
    compare: impl Fn(&T, &T) -> Ordering,
) -> Result<()> {
    let Some(runs) = lengths.map(|own| split(keys, own)).transpose()? else { return Ok(()) };
    let other = set("order", problem.model().order().opposite().name());
    problem.check_runs_by(&runs, &compare).map_err(|error| {
        match problem.check_runs_by(&runs, |a, b| compare(b, a)) {
            Ok(()) => Error::from(error).or(other),
            Err(_) => error.into(),
        }
    })
}

/// The same for keys that are known by their indices.
pub fn check_shown(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<()> {
    let indices = Vec::from_iter(0..keys.count() as u32);
    check(problem, &indices, keys.run_lengths(), |&a, &b| keys.compare(a as usize, b as usize))
}
