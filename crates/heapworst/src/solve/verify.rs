//! The paper's experiment: generate, really sort, and compare with the prediction.

use super::{Bound, Problem, Solver};
use crate::sort::{Event, is_permutation};
use crate::{Counts, Input, Key, MayRepeat, Phase, Result};

/// The outcome of [`Problem::verify`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// What was predicted.
    pub bound: Bound,
    /// What the sort really cost.
    pub counted: Counts,
    /// Whether the input held each of `1..=N` once.
    pub is_permutation: bool,
    /// Whether the problem allows those keys: a permutation, or with ties any within `1..=N`.
    pub is_allowed: bool,
    /// Whether the sort left the keys in order. Top-k must leave the right K so.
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

impl Problem {
    /// Generates the input of size `n`, checks it, really sorts it, and compares each phase with
    /// [`bound`](Self::bound). Now and then `progress` hears how many keys are in place.
    ///
    /// ```
    /// let outcome = heapworst::Problem::default().verify(500, |_| ())?;
    /// assert!(outcome.passed());
    /// assert_eq!(outcome.counted.total(), 7953);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn verify(self, n: u64, mut progress: impl FnMut(u64)) -> Result<Verification> {
        self.solver().verify_with(n, &mut progress)
    }

    /// The bytes that [`verify`](Self::verify) allocates for the keys: 4⅛ a key below 2^32.
    pub fn verify_memory(self, n: u64) -> u128 {
        let width = if u32::try_from(n).is_ok() { 4 } else { 8 };
        // A seeded input is held twice.
        u128::from(n) * (width + 4 * u128::from(self.seed.is_some())) + u128::from(n / 8)
    }
}

impl Solver<'_> {
    /// See [`Problem::verify`].
    pub fn verify(self, n: u64) -> Result<Verification> {
        self.verify_with(n, &mut |_| ())
    }

    fn verify_with(self, n: u64, progress: &mut dyn FnMut(u64)) -> Result<Verification> {
        let (bound, input) = self.solve_with_input(n)?;
        if u32::try_from(n).is_ok() {
            self.check::<u32>(&input, bound, progress)
        } else {
            self.check::<u64>(&input, bound, progress)
        }
    }

    fn check<K: Key>(
        self,
        input: &Input<MayRepeat>,
        bound: Bound,
        progress: &mut dyn FnMut(u64),
    ) -> Result<Verification> {
        let (problem, mut keys) = (self.problem, input.to_vec::<K>()?);
        let is_permutation = is_permutation(&keys, K::widen)?;
        let is_in_range = |key: &K| (1..=input.len()).contains(&key.widen());
        let is_allowed = is_permutation || (problem.has_ties() && keys.iter().all(is_in_range));
        let observe = |event| match event {
            Event::Step { phase: Phase::Extract, len, .. } if len % (1 << 16) < 2 => {
                progress(input.len() - len as u64)
            }
            Event::Step { phase: Phase::Select, node, len } if node % (1 << 16) == 0 => {
                progress((node - len) as u64)
            }
            _ => {}
        };
        let counted = problem.run(&mut keys, K::cmp, observe, self.watch)?;
        let mut measured = [Phase::Build, Phase::Select, Phase::Extract]
            .into_iter()
            .filter(|&phase| problem.phase() == Phase::All || problem.phase() == phase);
        let counts_agree = measured.all(|phase| bound.share(phase) == Some(counted.of(phase)))
            && counted.of(problem.phase()) <= bound.upper();
        let (kept, dropped) = keys.split_at(keys.len().min(problem.workload().capacity));
        let precedes = |a: &K, b: &K| problem.model().order().orient(a.cmp(b)).is_le();
        let is_sorted = kept.is_sorted_by(precedes)
            && dropped.iter().all(|key| precedes(&kept[kept.len() - 1], key));
        Ok(Verification { bound, counted, is_permutation, is_allowed, is_sorted, counts_agree })
    }
}

#[test]
fn a_wrong_prediction_fails() {
    let problem = Problem::default();
    let (input, wrong) = (problem.keys(12).unwrap(), problem.bound(13).unwrap());
    assert!(!problem.solver().check::<u32>(&input, wrong, &mut |_| ()).unwrap().passed());
}
