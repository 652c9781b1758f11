//! Choosing the best that is known for a problem: a theorem, a search or a bracket.

use super::{Bound, Order, Problem};
use crate::formula::{build_limit, proved_extract_max, sum_of_step_limits};
use crate::generate::Source;
use crate::{CONSTRUCTION_LIMIT, Counts, Error, Goal, Input, Phase, Result};

impl Problem {
    /// The bound, with the input that attains it unless that is too large to make.
    pub(super) fn solve(self, n: u64) -> Result<(Bound, Option<Source>)> {
        if let Some((bound, source)) = self.proved(n) {
            return Ok((bound, Some(source)));
        }
        let (method, cost) = (self.model().method(), self.cost());
        let extract = proved_extract_max(method.extract, cost, n);
        let extract = extract.unwrap_or_else(|| sum_of_step_limits(method.extract, n, 1));
        let upper = Counts::new(build_limit(method.build, cost, n), extract).of(self.phase());
        if n > CONSTRUCTION_LIMIT {
            return Ok((Bound::bracketed(self.phase(), None, upper), None));
        }
        let mut keys = match n {
            ..=12 => crate::search::optimum(self.query(n, Goal::Worst), &|_, _| ())?,
            _ => crate::worst_input(n)?.to_vec()?,
        };
        let counts = method.sort(cost, &mut keys.clone(), u32::cmp, |_| ());
        if self.phase() == Phase::Extract {
            method.make_heap(&mut keys);
        }
        let bound = match n {
            ..=12 => Bound::searched(self.phase(), counts),
            _ => Bound::bracketed(self.phase(), Some(counts), upper),
        };
        Ok((bound, Some(Source::Stored(keys.into()))))
    }

    pub(super) fn solve_with_input(self, n: u64) -> Result<(Bound, Input)> {
        let (bound, source) = self.solve(n)?;
        let what = "an input that no formula gives";
        let source = source.ok_or(Error::TooLarge { what, n, limit: CONSTRUCTION_LIMIT })?;
        Ok((bound, Input::new(n, source, self.model().order() == Order::Min)))
    }
}
