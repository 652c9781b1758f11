//! The paper's experiment: generate, really sort, and compare with the prediction.

use super::bound::Bound;
use crate::problem::merge;
use crate::sort::{Asking, is_permutation, unobserved};
use crate::watch::Watch;
use crate::{Counts, Input, Key, MayRepeat, Phase, Problem, Result};

/// The outcome of [`Solver::verify`](crate::Solver::verify).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// What was predicted.
    pub bound: Bound,
    /// What the real run cost.
    pub counted: Counts,
    /// Whether the input held each of `1..=N` once.
    pub is_permutation: bool,
    /// Whether the problem allows those keys: a permutation, or with ties any within `1..=N`.
    pub is_allowed: bool,
    /// Whether the sort left the keys in order. Top-k must leave the right K so, and a merge must
    /// give them all out so.
    pub is_sorted: bool,
    /// Whether each measured phase cost what was predicted.
    pub counts_agree: bool,
}

impl Verification {
    /// Whether every check held.
    pub fn passed(&self) -> bool {
        self.is_allowed && self.is_sorted && self.counts_agree
    }
}

/// Really sorts `input`, and holds it to `bound`.
pub(super) fn check(
    problem: Problem,
    input: &Input<MayRepeat>,
    bound: Bound,
    watch: Watch,
) -> Result<Verification> {
    let check = if u32::try_from(input.len()).is_ok() { check_as::<u32> } else { check_as::<u64> };
    check(problem, input, bound, watch)
}

fn check_as<K: Key>(
    problem: Problem,
    input: &Input<MayRepeat>,
    bound: Bound,
    watch: Watch,
) -> Result<Verification> {
    let mut keys = input.to_vec::<K>()?;
    let is_permutation = is_permutation(&keys, K::widen)?;
    let is_in_range = |key: &K| (1..=input.len()).contains(&key.widen());
    let is_allowed = is_permutation || (problem.has_ties() && keys.iter().all(is_in_range));
    let (counted, is_sorted) = match problem.merge() {
        Some(_) => merged(problem, input, &keys, watch)?,
        None => sorted(problem, &mut keys, watch)?,
    };
    let mut measured = [Phase::Build, Phase::Select, Phase::Extract]
        .into_iter()
        .filter(|&phase| problem.phase() == Phase::All || problem.phase() == phase);
    let counts_agree = measured.all(|phase| bound.share(phase) == Some(counted.of(phase)))
        && counted.of(problem.phase()) <= bound.upper();
    Ok(Verification { bound, counted, is_permutation, is_allowed, is_sorted, counts_agree })
}

/// What a real merge costs, and whether every key comes out in order.
fn merged<K: Key>(
    problem: Problem,
    input: &Input<MayRepeat>,
    keys: &[K],
    watch: Watch,
) -> Result<(Counts, bool)> {
    let runs =
        Vec::from_iter(input.runs().map(|run| &keys[run.start as usize - 1..run.end as usize - 1]));
    let (order, mut last, mut in_order) = (problem.model().order(), None::<K>, 0);
    let mut leave = |&key: &K| {
        in_order +=
            usize::from(last.replace(key).is_none_or(|last| order.orient(key.cmp(&last)).is_le()));
    };
    let counted = merge::run(problem, &runs, K::cmp, &mut unobserved, &mut leave, watch)?;
    Ok((counted, in_order == keys.len()))
}

/// What a real sort or top-k costs, and whether it leaves the right keys in order.
fn sorted<K: Key>(problem: Problem, keys: &mut [K], watch: Watch) -> Result<(Counts, bool)> {
    let counted = problem.run(keys, K::cmp, unobserved, Asking::ChildrenFirst, watch)?;
    let (kept, dropped) = keys.split_at(keys.len().min(problem.workload().capacity));
    let precedes = |a: &K, b: &K| problem.model().order().orient(a.cmp(b)).is_le();
    let is_sorted = kept.is_sorted_by(precedes)
        && dropped.iter().all(|key| precedes(&kept[kept.len() - 1], key));
    Ok((counted, is_sorted))
}

#[test]
fn a_wrong_prediction_fails() {
    let problem = Problem::default();
    let (input, wrong) = (problem.keys(12).unwrap(), problem.bound(13).unwrap());
    assert!(!check(problem, &input, wrong, Watch::NONE).unwrap().passed());
}
