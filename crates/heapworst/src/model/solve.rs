//! Choosing the best that is known for a problem: a theorem, a search or a bracket.

use super::contest::{constructed, enter, searched};
use super::witnesses::witnesses;
use super::{Bound, Order, Problem};
use crate::error::{check_limit, check_size};
use crate::formula::{build_limit, extract_limit, proved_extract_max};
use crate::generate::Source;
use crate::search::Query;
use crate::sort::Method;
use crate::{CONSTRUCTION_LIMIT, Cost, Counts, Error, Goal, Input, Phase, Result, Status};

const UNSOLVED: &str = "an input that no formula gives";

/// What [`Problem::lightest`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lightest {
    /// The input. For [`Phase::Extract`] it is a heap.
    pub input: Input,
    /// What a real sort of it costs.
    pub cost: u128,
    /// Whether no input costs less. If it is [`Status::Bracketed`], that is not proved.
    pub status: Status,
}

impl Problem {
    /// [`bound`](Self::bound) in O(log N) time: a bracket comes without its lower end.
    ///
    /// ```
    /// let bound = heapworst::Problem::new("libstdc++".parse()?).quick_bound(1_000_000)?;
    /// assert_eq!(bound.attained(), None);
    /// assert!(bound.upper() < 32_000_000);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn quick_bound(self, n: u64) -> Result<Bound> {
        Ok(self.solve(n, false)?.0)
    }

    /// The bound, with the input that attains it. A bracket has one only if `may_construct`.
    pub(super) fn solve(self, n: u64, may_construct: bool) -> Result<(Bound, Option<Source>)> {
        check_size(n)?;
        if let Some((bound, source)) = self.proved(n) {
            return Ok((bound, Some(source)));
        }
        let (phase, query) = (self.phase(), self.query(n.min(CONSTRUCTION_LIMIT), Goal::Worst));
        let (bound, keys) = if let Some(keys) = searched(query) {
            let entry = enter(query, keys)?;
            (Bound::searched(phase, entry.counts), entry.keys)
        } else if may_construct && n <= CONSTRUCTION_LIMIT {
            let entry = constructed(query)?;
            (Bound::bracketed(phase, Some(entry.counts), upper(query, n)), entry.keys)
        } else {
            return Ok((Bound::bracketed(phase, None, upper(query, n)), None));
        };
        Ok((bound, Some(Source::Stored(keys.into()))))
    }

    pub(super) fn solve_with_input(self, n: u64) -> Result<(Bound, Input)> {
        let (bound, source) = self.solve(n, true)?;
        let source =
            source.ok_or(Error::TooLarge { what: UNSOLVED, n, limit: CONSTRUCTION_LIMIT })?;
        Ok((bound, self.input_from(n, source)))
    }

    fn input_from(self, n: u64, source: Source) -> Input {
        Input::new(n, source, self.model().order() == Order::Min)
    }

    /// The input of distinct keys with the fewest comparisons that we can construct for the
    /// classic sort, for `n` up to [`CONSTRUCTION_LIMIT`].
    ///
    /// ```
    /// use heapworst::{Problem, Status};
    ///
    /// let lightest = Problem::default().lightest(12)?;
    /// assert_eq!((lightest.cost, lightest.status), (41, Status::Searched));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn lightest(self, n: u64) -> Result<Lightest> {
        if self.model().method() != Method::CLASSIC || self.cost() != Cost::Comparisons {
            return Err(Error::NoLightest);
        }
        check_limit(UNSOLVED, n, CONSTRUCTION_LIMIT)?;
        // Every input is a heap, on which the build makes its least: one comparison for each child.
        let query = Query { phase: Phase::Extract, ..self.query(n, Goal::Best) };
        let (heap, status) = match searched(query) {
            Some(heap) => (heap, Status::Searched),
            None => (constructed(query)?.keys, Status::Bracketed),
        };
        let entry = enter(query, heap)?;
        Ok(Lightest {
            input: self.input_from(n, Source::Stored(entry.keys.into())),
            cost: entry.counts.of(self.phase()),
            status: if self.phase() == Phase::Build { Status::Proved } else { status },
        })
    }
}

fn upper(query: Query, n: u64) -> u128 {
    let Query { method, cost, .. } = query;
    let extract = proved_extract_max(method.extract, cost, n).unwrap_or_else(|| {
        let count = |heap: &[u32]| method.sort(cost, &mut heap.to_vec(), u32::cmp, |_| ()).extract;
        let known = witnesses(Query { phase: Phase::Extract, ..query }).map(count);
        extract_limit(method.extract, n, &Vec::from_iter(known))
    });
    Counts::new(build_limit(method.build, cost, n), extract).of(query.phase)
}
