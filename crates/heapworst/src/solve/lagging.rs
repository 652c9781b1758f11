//! The lagging heap as an input: what it is predicted to cost, and the array that builds it.

use super::maximum::{Solution, Want};
use super::{Bound, Problem, Solver};
use crate::construct::lagging;
use crate::game::Build;
use crate::generate::Source;
use crate::{CONSTRUCTION_LIMIT, Cost, Phase, Result};

impl Problem {
    /// How many of the smallest keys take turns in the last slots.
    pub(super) fn laggards(self) -> u64 {
        // Only comparisons are lost in a family that is not full.
        if self.cost() == Cost::Swaps { 1 } else { self.scope().arity }
    }

    /// Whether it is the best that we know for a binary heap that is filled by pushes. They make it
    /// from ascending keys with the laggards last, which needs no memory.
    pub(super) fn lags_by_pushes(self) -> bool {
        let theory = self.theory();
        (self.model().arity(), self.phase(), theory.build_game())
            == (2, Phase::All, Some(Build::Insertion))
            && theory.extract.is_some_and(|extract| extract.lagging_loss.is_some())
    }

    /// Its cost, unless that needs a real run, or a theorem gives a heavier heap.
    pub(super) fn lagging_bound(self, n: u64, upper: u128) -> Option<Bound> {
        // Its keys are distinct, even where the problem allows equal ones.
        let (theory, scope) = (self.theory(), self.with_ties(false).scope());
        let build = match theory.build_game() {
            // A laggard stops at its first test, and every other key climbs to the root.
            _ if self.lags_by_pushes() && n > self.laggards() => {
                let tests = if self.cost() == Cost::Swaps { 0 } else { self.laggards() };
                Some(self.upper(n - self.laggards(), Phase::Build)? + u128::from(tests))
            }
            _ if scope.arity == 2 => return None,
            // It can attain its limit on any heap.
            Some(Build::Classic) => self.upper(n, Phase::Build),
            _ => None,
        };
        let extract = theory.extract.and_then(|extract| {
            Some(extract.sum_of_limits(scope, n, 1) - extract.lagging_loss?(scope, n))
        });
        Some(Bound::proved(self.phase(), build, extract).widened(upper))
    }
}

impl Solver<'_> {
    /// A bracket has no lower end where its input is too large to make.
    pub(super) fn lagging_solution(self, n: u64, bound: Bound, want: Want) -> Result<Solution> {
        if self.problem.lags_by_pushes() {
            let source = Source::Rotated(self.problem.laggards());
            return Ok(Solution { bound, source: Some(source) });
        }
        if n > CONSTRUCTION_LIMIT {
            let open = Bound::bracketed(self.problem.phase(), None, bound.upper());
            return Ok(Solution { bound: bound.exact().map_or(open, |_| bound), source: None });
        }
        let keys = (want == Want::Input).then(|| self.lagging_input(n as usize)).transpose()?;
        Ok(Solution { bound, source: keys.map(|keys| Source::Stored(keys.into())) })
    }

    pub(super) fn lagging_input(self, n: usize) -> Result<Vec<u32>> {
        let (problem, lag) = (self.problem, self.problem.laggards() as usize - 1);
        let mut keys = lagging(problem.model().shape(), lag, n, self.watch)?;
        if problem.phase() != Phase::Extract {
            problem.unbuild(&mut keys);
        }
        Ok(keys)
    }
}
