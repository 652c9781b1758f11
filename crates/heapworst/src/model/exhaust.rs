//! A problem's exhaustive searches, and their size limits.

use std::ops::ControlFlow;

use super::Problem;
use crate::error::check_limit;
use crate::search::{self, Query, brute};
use crate::sort::{Build, Extract};
use crate::{Census, Cost, Counts, Goal, Phase, Progress, Result};

/// What [`Problem::search`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Optimum {
    /// The greatest or least cost of the problem's phase.
    pub cost: u128,
    /// An input with that cost. For [`Phase::Extract`] it is a heap.
    pub witness: Vec<u32>,
    /// Both phases of a real sort of the witness, or of an array that builds it.
    pub counts: Counts,
}

impl Problem {
    pub(super) fn query(self, n: u64, goal: Goal) -> Query {
        let (method, cost, phase) = (self.model().method(), self.cost(), self.phase());
        Query { method, cost, phase, goal, n: n as usize }
    }

    /// The largest size that [`search`](Self::search) takes.
    pub fn search_limit(self, goal: Goal) -> u64 {
        let query = self.query(0, goal);
        match (query.method.build, query.method.extract, query.phase) {
            _ if query.search_is_brute() => brute::MOST_KEYS as u64,
            (_, _, Phase::Build) => 33,
            (Build::Insertion, _, Phase::All) if goal == Goal::Worst => 18,
            (_, Extract::Classic, _) if goal == Goal::Worst => 33,
            (_, Extract::TwoAtATime, _) if goal == Goal::Worst => 21,
            (_, Extract::TwoAtATime, _) => 17,
            (_, Extract::BottomUp, _) if goal == Goal::Worst => 29,
            _ => 27,
        }
    }

    /// The largest size that [`census`](Self::census) takes.
    pub fn census_limit(self) -> u64 {
        match self.phase() {
            _ if self.query(0, Goal::Worst).census_is_brute() => brute::MOST_KEYS as u64,
            Phase::Build => 31,
            _ if self.model().method().extract == Extract::TwoAtATime => 19,
            _ => 21,
        }
    }

    /// The largest size that [`worst_census`](Self::worst_census) takes.
    pub fn worst_census_limit(self) -> u64 {
        let query = self.query(0, Goal::Worst);
        let few_are_worst =
            query.method.extract == Extract::Classic && query.cost == Cost::Comparisons;
        if few_are_worst && query.phase != Phase::Build && !query.census_is_brute() {
            33
        } else {
            self.census_limit()
        }
    }

    /// Finds the greatest or least cost by exhaustive search, with an input that has it.
    ///
    /// ```
    /// use heapworst::{Goal, Problem};
    ///
    /// assert_eq!(Problem::default().search(13, Goal::Worst, &|_, _| ())?.cost, 66);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn search(self, n: u64, goal: Goal, progress: Progress) -> Result<Optimum> {
        check_limit("this search", n, self.search_limit(goal))?;
        let query = self.query(n, goal);
        let mut witness = search::optimum(query, progress)?;
        let counts = query.method.sort(query.cost, &mut witness.clone(), u32::cmp, |_| ());
        if self.phase() == Phase::Extract {
            query.method.make_heap(&mut witness);
        }
        self.model().order().mirror(&mut witness);
        Ok(Optimum { cost: counts.of(self.phase()), witness, counts })
    }

    /// The exact number of inputs at each cost.
    pub fn census(self, n: u64, progress: Progress) -> Result<Census> {
        check_limit("a full census", n, self.census_limit())?;
        search::census(self.query(n, Goal::Worst), false, progress)
    }

    /// A census of the worst inputs alone, which reaches larger sizes.
    pub fn worst_census(self, n: u64, progress: Progress) -> Result<Census> {
        check_limit("a census of worst cases", n, self.worst_census_limit())?;
        search::census(self.query(n, Goal::Worst), true, progress)
    }

    /// Shows `visit` each worst input, and returns the value with which it breaks, if it does.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use heapworst::{Phase, Problem};
    ///
    /// let mut heaps = vec![];
    /// Problem::default().with_phase(Phase::Extract).each_worst(7, |heap| {
    ///     heaps.push(heap.to_vec());
    ///     ControlFlow::<()>::Continue(())
    /// })?;
    /// assert_eq!(heaps.len(), 4);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn each_worst<T>(
        self,
        n: u64,
        mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> Result<Option<T>> {
        check_limit("a list of worst cases", n, self.worst_census_limit())?;
        search::each_worst(self.query(n, Goal::Worst), |keys| {
            let mut keys = keys.to_vec();
            self.model().order().mirror(&mut keys);
            visit(&keys)
        })
    }
}
