//! A problem's exhaustive searches, and their size limits.

use std::ops::ControlFlow;

use super::{Problem, Solver};
use crate::error::check_limit;
use crate::game::{Build, Extract};
use crate::search::replay::{self, Replay};
use crate::search::{self, brute};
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
    /// The largest size that [`search`](Self::search) takes.
    pub fn search_limit(self, goal: Goal) -> u64 {
        let query = self.query(0, goal);
        let Some(game) = query.game() else {
            return Replay::new(query).map_or(brute::limit(query), |_| replay::limit(query));
        };
        let (worst, best) = match game.extract {
            Extract::Classic => (33, 27),
            Extract::BottomUp => (29, 27),
            Extract::FullDescent => (27, 27),
            Extract::TwoAtATime => (21, 17),
        };
        match (game.phase, goal) {
            (Phase::Build, _) => 33,
            (Phase::All, _)
                if game.build == Build::Insertion && game.extract != Extract::Classic =>
            {
                14
            }
            (Phase::All, Goal::Worst) if game.build == Build::Insertion => 18,
            (_, Goal::Worst) => worst,
            (_, Goal::Best) => best,
        }
    }

    /// The largest size that [`census`](Self::census) takes.
    pub fn census_limit(self) -> u64 {
        match self.query(0, Goal::Worst).census_game() {
            None => brute::limit(self.query(0, Goal::Worst)),
            Some(game) if game.phase == Phase::Build => 31,
            Some(game) if game.extract == Extract::TwoAtATime => 19,
            Some(_) => 21,
        }
    }

    /// The largest size that [`worst_census`](Self::worst_census) takes.
    pub fn worst_census_limit(self) -> u64 {
        let few_are_worst = self.query(0, Goal::Worst).census_game().is_some_and(|game| {
            (game.extract, game.cost) == (Extract::Classic, Cost::Comparisons)
                && game.phase != Phase::Build
        });
        if few_are_worst { 33 } else { self.census_limit() }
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
        self.solver().reporting_to(progress).search(n, goal)
    }

    /// The exact number of inputs at each cost.
    pub fn census(self, n: u64, progress: Progress) -> Result<Census> {
        self.solver().reporting_to(progress).census(n)
    }

    /// A census of the worst inputs alone, which reaches larger sizes.
    pub fn worst_census(self, n: u64, progress: Progress) -> Result<Census> {
        self.solver().reporting_to(progress).worst_census(n)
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
        self.solver().each_worst(n, visit)
    }
}

impl Solver<'_> {
    /// See [`Problem::search`].
    pub fn search(self, n: u64, goal: Goal) -> Result<Optimum> {
        let problem = self.problem;
        check_limit("this search", n, problem.search_limit(goal))?;
        let query = problem.query(n, goal);
        let found = match Replay::new(query).filter(|_| query.game().is_none() && n > 2) {
            // A good first guess only saves time: the walk goes on to its end.
            Some(replay) => {
                self.walked(&replay, self.enter(self.max_heap_keys(query.n)?)?, u64::MAX)?
            }
            None => self.enter(search::optimum(query, self.watch)?)?,
        };
        let (mut witness, counts) = (found.keys, found.counts);
        problem.model().order().mirror(&mut witness);
        Ok(Optimum { cost: counts.of(problem.phase()), witness, counts })
    }

    /// See [`Problem::census`].
    pub fn census(self, n: u64) -> Result<Census> {
        check_limit("a full census", n, self.problem.census_limit())?;
        search::census(self.problem.query(n, Goal::Worst), false, self.watch)
    }

    /// See [`Problem::worst_census`].
    pub fn worst_census(self, n: u64) -> Result<Census> {
        check_limit("a census of worst cases", n, self.problem.worst_census_limit())?;
        search::census(self.problem.query(n, Goal::Worst), true, self.watch)
    }

    /// See [`Problem::each_worst`].
    pub fn each_worst<T>(
        self,
        n: u64,
        mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> Result<Option<T>> {
        check_limit("a list of worst cases", n, self.problem.worst_census_limit())?;
        let visit = |keys: &[u32]| {
            if let Err(error) = self.watch.check() {
                return ControlFlow::Break(Err(error));
            }
            let mut keys = keys.to_vec();
            self.problem.model().order().mirror(&mut keys);
            visit(&keys).map_break(Ok)
        };
        search::each_worst(self.problem.query(n, Goal::Worst), visit, self.watch)?.transpose()
    }
}
