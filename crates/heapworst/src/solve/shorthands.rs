//! A [`Problem`]'s questions, asked of a [`Solver`] that nobody watches.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use super::bound::Bound;
use super::lightest::Lightest;
use super::solver::Solver;
use super::verify::Verification;
use crate::problem::merge;
use crate::watch::Watch;
use crate::{Counts, Event, Input, MayRepeat, Operation, Plan, Problem, Result, ScriptRun};

impl Problem {
    /// A solver that reports to nobody and is never cancelled.
    pub fn solver<'a>(self) -> Solver<'a> {
        Solver::new(self)
    }

    /// The most that `n` keys can cost, or two numbers between which that lies.
    ///
    /// It takes O(1) time where a theorem or a stored search gives the maximum. Otherwise it may take as
    /// long as [`input`](Self::input), because the lower number is what that input costs.
    pub fn bound(self, n: u64) -> Result<Bound> {
        self.solver().bound(n)
    }

    /// The number to put in a test. No run on `n` keys costs more, even with equal keys, in any of the
    /// problem's [`ways`](Self::ways). It makes no large input, so it is quick at any size.
    ///
    /// ```
    /// let queue = heapworst::Problem::new("java-pq".parse()?);
    /// assert_eq!(queue.budget(1000)?, queue.with_push(true)?.budget(1000)?);
    /// assert_eq!(queue.with_push(false)?.budget(1000)?, 17_927);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn budget(self, n: u64) -> Result<u128> {
        self.solver().budget(n)
    }

    /// [`bound`](Self::bound) without making an input of over 33 keys. It has the same [`Bound::upper`], but
    /// a lower end only where a formula gives one, or where the heap is small enough to be searched.
    ///
    /// ```
    /// let bound = heapworst::Problem::new("libstdc++".parse()?).quick_bound(1_000_000)?;
    /// assert_eq!(bound.attained(), None);
    /// assert!(bound.upper() < 32_000_000);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn quick_bound(self, n: u64) -> Result<Bound> {
        self.solver().quick_bound(n)
    }

    /// The heaviest input that we can make, which costs [`Bound::attained`]. For a sort's
    /// [`Phase::Extract`](crate::Phase::Extract) it is a heap.
    ///
    /// Where a formula gives the keys, as for the classic sort, they are computed on demand. Otherwise they
    /// are made now, and `n` is limited to [`CONSTRUCTION_LIMIT`](crate::CONSTRUCTION_LIMIT). In top-k and
    /// a merge that limit is on K instead. A problem with ties has no permutation, but has
    /// [`keys`](Self::keys).
    pub fn input(self, n: u64) -> Result<Input> {
        self.solver().input(n)
    }

    /// [`input`](Self::input) for any problem. With ties, keys may repeat.
    pub fn keys(self, n: u64) -> Result<Input<MayRepeat>> {
        self.solver().keys(n)
    }

    /// The input of distinct keys with the fewest comparisons that we can construct for the
    /// classic sort, for `n` up to [`CONSTRUCTION_LIMIT`](crate::CONSTRUCTION_LIMIT).
    ///
    /// ```
    /// use heapworst::{Problem, Status};
    ///
    /// let lightest = Problem::default().lightest(12)?;
    /// assert_eq!((lightest.cost, lightest.status), (41, Status::Searched));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn lightest(self, n: u64) -> Result<Lightest> {
        self.solver().lightest(n)
    }

    /// Really merges `runs`, and counts each phase. The pop at a run's end is part of the extraction.
    ///
    /// It first [checks the runs](Self::check_runs_by). That calls `compare` too, and is not counted.
    ///
    /// ```
    /// let problem = heapworst::Problem::new("java-pq".parse()?).with_merge(2)?;
    /// assert_eq!(problem.merge_by(&[[1, 3, 5], [2, 4, 6]], Ord::cmp)?.total(), 5);
    /// assert!(problem.merge_by(&[[1, 3, 5], [2, 6, 4]], Ord::cmp).is_err());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn merge_by<T>(
        self,
        runs: &[impl AsRef<[T]>],
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<Counts> {
        self.solver().merge_by(runs, compare)
    }

    /// [`merge_by`](Self::merge_by), telling `observer` of everything that the merge does. It sees an
    /// array of the runs' first keys, followed by the rest of each run.
    pub fn observe_merge_by<T>(
        self,
        runs: &[impl AsRef<[T]>],
        compare: impl FnMut(&T, &T) -> Ordering,
        mut observer: impl FnMut(Event),
    ) -> Result<Counts> {
        merge::run(self, runs, compare, &mut observer, &mut |_| (), Watch::NONE)
    }

    /// Fails unless this is a merge of so many runs, and each has keys in the order in which the heap
    /// gives them out.
    pub fn check_runs_by<T>(
        self,
        runs: &[impl AsRef<[T]>],
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<()> {
        merge::check(self, runs, compare)
    }

    /// Really runs `operations` on an empty heap. Each [takes](Operation::key_count) the next keys, and
    /// `compare` orders keys by their indices. Finding a key to remove or change calls it too, and is
    /// not counted.
    ///
    /// `observer` sees an array of all the keys, whose first positions are the heap. Each operation is one
    /// step, in a [`Phase`](crate::Phase): `Build` for a push or a heapify, `Extract` for a pop or a removal,
    /// and `Select` for a replacement or a change. Their limits are in the outcomes.
    ///
    /// ```
    /// use heapworst::Operation::{Pop, Push, Replace};
    ///
    /// let (problem, keys) = (heapworst::Problem::new("heapq".parse()?), [5, 2, 9]);
    /// let run = problem.run_script(&[Push, Push, Replace, Pop], |a, b| keys[a].cmp(&keys[b]), |_| ())?;
    /// assert!(run.outcomes.iter().filter_map(|done| done.popped).map(|key| keys[key]).eq([2, 5]));
    /// assert_eq!(run.total(), 2);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn run_script(
        self,
        operations: &[Operation],
        compare: impl FnMut(usize, usize) -> Ordering,
        observer: impl FnMut(Event),
    ) -> Result<ScriptRun> {
        self.solver().run_script(operations, compare, observer)
    }

    /// [`run_script`](Self::run_script) for a [`Plan`], which may start from a given array.
    pub fn run_plan(
        self,
        plan: Plan,
        compare: impl FnMut(usize, usize) -> Ordering,
        observer: impl FnMut(Event),
    ) -> Result<ScriptRun> {
        self.solver().run_plan(plan, compare, observer)
    }

    /// The paper's experiment. See [`Solver::verify`].
    pub fn verify(self, n: u64) -> Result<Verification> {
        self.solver().verify(n)
    }

    /// The bytes that [`Solver::verify`] allocates for the keys: 4⅛ a key below 2^32.
    pub fn verify_memory(self, n: u64) -> u128 {
        let width = if u32::try_from(n).is_ok() { 4 } else { 8 };
        // A seeded input is held twice.
        let notes = self.model.heap().notes_a_key() as u128 * u128::from(self.held(n));
        u128::from(n) * (width + 4 * u128::from(self.seed.is_some()))
            + u128::from(n / 8)
            + 4 * notes
    }

    /// Shows `visit` each worst case, and returns the value with which it breaks, if it does. In a
    /// merge, a 0 stands between two runs.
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
