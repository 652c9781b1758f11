//! The keys that a picture shows.

use std::cmp::Ordering;
use std::fmt::Display;

use heapworst::{Error, Problem};
use heapworst_messages::{Result, ask, ensure};

/// The most keys in a [`Tree::marked`](crate::Tree::marked) or a [`Recording`](crate::Recording).
pub const MOST_KEYS: usize = 1023;

/// The keys to be shown, each known by its index from 0.
pub trait Keys {
    /// How many there are.
    fn count(&self) -> usize;
    /// How the keys at two indices compare.
    fn compare(&self, a: usize, b: usize) -> Ordering;
    /// A key as its owner writes it. No picture takes it for markup, whatever it holds.
    fn spelling(&self, index: usize) -> String;
    /// A key as the text of a JSON value. That is a string, unless this is overridden.
    fn json_text(&self, index: usize) -> String {
        serde_json::Value::from(self.spelling(index)).to_string()
    }
    /// The text that goes with a key, and is never compared.
    fn label(&self, _index: usize) -> Option<String> {
        None
    }
    /// For a merge, how many keys each run has. The keys come run after run.
    fn run_lengths(&self) -> Option<&[usize]> {
        None
    }
}

impl<T: Ord + Display> Keys for [T] {
    fn count(&self) -> usize {
        self.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self[a].cmp(&self[b])
    }

    fn spelling(&self, index: usize) -> String {
        self[index].to_string()
    }
}

/// The index of each key, if they are few enough to show.
pub(crate) fn indices(keys: &(impl Keys + ?Sized)) -> Result<Vec<usize>> {
    let n = keys.count();
    ensure!(n <= MOST_KEYS, "{n} keys are too many to show", format!("use up to {MOST_KEYS}"));
    Ok(Vec::from_iter(0..n))
}

/// Fails for a model whose array is no tree.
pub fn ensure_drawable(problem: Problem) -> Result<()> {
    let name = problem.model().name();
    ensure!(
        problem.model().is_a_plain_heap(),
        "{name} has no pictures or traces, since its array does not show its tree",
        ask("count").adding("for what your keys cost")
    );
    Ok(())
}

/// The indices of each run's keys, if the problem is a merge.
pub(crate) fn runs(
    problem: Problem,
    keys: &(impl Keys + ?Sized),
) -> Result<Option<Vec<Vec<usize>>>> {
    if problem.merge().is_none() {
        return Ok(None);
    }
    let (mut all, lengths) =
        (indices(keys)?.into_iter(), keys.run_lengths().ok_or(Error::NeedsRuns)?);
    let runs = Vec::from_iter(lengths.iter().map(|&len| all.by_ref().take(len).collect()));
    problem.check_runs_by(&runs, |&a, &b| keys.compare(a, b))?;
    Ok(Some(runs))
}

/// The keys' indices in the array before any step. A merge has the first keys of its [`runs`] first.
pub(crate) fn first_array(
    keys: &(impl Keys + ?Sized),
    runs: Option<&[Vec<usize>]>,
) -> Result<Vec<usize>> {
    let Some(runs) = runs else { return indices(keys) };
    let rests = runs.iter().flat_map(|run| &run[1..]).copied();
    Ok(runs.iter().map(|run| run[0]).chain(rests).collect())
}
