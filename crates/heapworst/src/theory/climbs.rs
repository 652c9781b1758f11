//! Not every key can climb far: a bound on a bottom-up extraction of distinct keys from a binary
//! heap. `docs/models.md` has the argument.

use super::{ExtractTheory, Scope};
use crate::tree::lg;

pub(super) fn upper(theory: &ExtractTheory, n: u64, maxima: &[u128]) -> u128 {
    let stepwise = theory.stepwise(Scope::PAPERS, n, maxima);
    if n <= 4 || n < maxima.len() as u64 {
        return stepwise;
    }
    // Half of the keys that leave first start at inner nodes, and each promotion of one of them
    // to a depth of `stride` or more spares the sinking key one test.
    let leaving = n.div_ceil(2) / theory.stride * theory.stride;
    let deeper_than = |depth: u32| u128::from((leaving / 2 + 1).saturating_sub(2 << depth));
    let spared: u128 = (theory.stride as u32..lg(n)).map(deeper_than).sum();
    let rest = n - leaving;
    stepwise
        .min(theory.sum_of_limits(Scope::PAPERS, n, rest) - spared + upper(theory, rest, maxima))
}

#[cfg(test)]
mod tests {
    use super::super::extract::{BOTTOM_UP, FULL_DESCENT, TWO_AT_A_TIME};
    use super::*;
    use crate::{Goal, MAX_SIZE, Phase, Problem};

    /// `U(n)` term by term, as the page writes it.
    fn documented(theory: &ExtractTheory, n: u64) -> i64 {
        let s = theory.stride;
        let limits = |rest: u64| -> i64 {
            let lens = (rest + 1..=n).rev().step_by(s as usize);
            lens.map(|len| i64::from((theory.step_limit)(Scope::PAPERS, len))).sum()
        };
        if n < 5 {
            return limits(1);
        }
        let t = (0..=n.div_ceil(2)).rfind(|t| t % s == 0).unwrap();
        let spared: i64 = (1..=t / 2).map(|i| (i64::from(i.ilog2()) - s as i64).max(0)).sum();
        limits(n - t) - spared + documented(theory, n - t)
    }

    #[test]
    fn what_is_subtracted_is_the_documented_sum() {
        for theory in [&BOTTOM_UP, &FULL_DESCENT, &TWO_AT_A_TIME] {
            for n in (0..1100).chain([65_535, 65_536, 100_001]) {
                assert_eq!(upper(theory, n, &[]) as i64, documented(theory, n), "N = {n}");
            }
        }
    }

    #[test]
    fn the_argument_alone_holds_at_every_searched_size_and_beats_the_steps() {
        for name in ["bottom-up", "full-descent", "two-at-a-time"] {
            let problem = Problem::new(name.parse().unwrap()).with_phase(Phase::Extract);
            let theory = problem.model().theory().extract.unwrap();
            for n in 0..=problem.search_limit(Goal::Worst) {
                assert!(upper(theory, n, &[]) >= problem.bound(n).unwrap().exact().unwrap());
            }
            for n in (32..3000).chain([MAX_SIZE]) {
                assert!(upper(theory, n, &[]) < theory.sum_of_limits(Scope::PAPERS, n, 1));
            }
        }
    }
}
