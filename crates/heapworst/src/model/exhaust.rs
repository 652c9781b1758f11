//! A problem's exhaustive searches, and their size limits.

use std::ops::ControlFlow;

use super::Problem;
use crate::error::check_limit;
use crate::search::{self, Query};
use crate::sort::Method;
use crate::{Census, Counts, Goal, Phase, Progress, Result};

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
    fn query(self, n: u64, goal: Goal) -> Query {
        Query { method: Method::CLASSIC, phase: self.phase(), goal, n: n as usize }
    }

    /// The largest size that [`search`](Self::search) takes.
    pub fn search_limit(self, goal: Goal) -> u64 {
        if goal == Goal::Worst || self.phase() == Phase::Build { 33 } else { 23 }
    }

    /// The largest size that [`census`](Self::census) takes.
    pub fn census_limit(self) -> u64 {
        if self.phase() == Phase::Build { 31 } else { 21 }
    }

    /// The largest size that [`worst_census`](Self::worst_census) takes.
    pub fn worst_census_limit(self) -> u64 {
        33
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
        let mut witness = search::optimum(self.query(n, goal), progress)?;
        let counts = self.count_by(&mut witness.clone(), Ord::cmp);
        if self.phase() == Phase::Extract {
            Method::CLASSIC.build(&mut witness);
        }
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
        visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> Result<Option<T>> {
        check_limit("a list of worst cases", n, self.worst_census_limit())?;
        search::each_worst(self.query(n, Goal::Worst), visit)
    }
}
