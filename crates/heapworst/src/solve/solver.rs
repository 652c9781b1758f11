//! A problem's work, with what its caller lends to it.

use std::cmp::Ordering;
use std::ops::ControlFlow;
use std::sync::atomic::AtomicBool;

use super::answer::answer;
use super::bound::Bound;
use super::ends::Effort;
use super::inputs;
use super::lightest::{self, Lightest};
use super::question::Question;
use super::searches::{self, Heavier, Optimum};
use super::standing::{self, Standing};
use super::typical::{self, Mean};
use super::verify::{self, Verification};
use crate::error::check_limit;
use crate::game::Game;
use crate::generate::Source;
use crate::problem::merge;
use crate::sort::{Asking, unobserved};
use crate::watch::{Progress, Watch};
use crate::{
    Census, Counts, Error, Event, Feature, Goal, HEAVIER_LIMIT, Input, MayRepeat, Operation, Order,
    Problem, Result, ScriptRun, script, search,
};

/// Does a [`Problem`]'s searches, constructions and sorts. Its caller may hear of their progress,
/// cancel them and limit their threads. It has no other state.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
/// use heapworst::{Error, Problem};
///
/// let cancelled = AtomicBool::new(false);
/// let give_up = |_, _| cancelled.store(true, Relaxed);
/// let solver = Problem::default().solver().reporting_to(&give_up).cancelled_by(&cancelled);
/// assert_eq!(solver.census(21), Err(Error::Cancelled));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Solver<'a> {
    problem: Problem,
    watch: Watch<'a>,
}

impl<'a> Solver<'a> {
    pub(super) fn new(problem: Problem) -> Self {
        Self { problem, watch: Watch::NONE }
    }

    /// The same solver, telling `progress` how far its work is.
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { watch: Watch { progress, ..self.watch }, ..self }
    }

    /// The same solver, whose work ends in [`Error::Cancelled`] soon
    /// after any thread sets `flag`.
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { watch: Watch { cancelled: Some(flag), ..self.watch }, ..self }
    }

    /// The same solver, whose searches use at most so many `threads`. With 0, the default, they use
    /// every core, or the `rayon` pool that they are called in. No thread outlives its call.
    #[must_use]
    pub fn on_threads(self, threads: usize) -> Self {
        Self { watch: Watch { threads, ..self.watch }, ..self }
    }

    /// Fails if it has been cancelled. Quick answers never look at the flag, so a caller that asks for
    /// many of them calls this in between.
    pub fn check_cancelled(self) -> Result<()> {
        self.watch.check()
    }

    /// What it solves.
    pub fn problem(self) -> Problem {
        self.problem
    }

    /// The same solver, for another problem. It keeps its progress listener, flag and threads.
    #[must_use]
    pub fn of(self, problem: Problem) -> Self {
        Self { problem, ..self }
    }

    /// See [`Problem::count_by`]. If it is cancelled, the keys are left in some order. It
    /// refuses a merge.
    pub fn count_by<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<Counts> {
        if self.problem.merge().is_some() {
            return Err(Error::NeedsRuns);
        }
        self.problem.model().check_arity()?;
        self.problem.run(keys, compare, unobserved, Asking::ChildrenFirst, self.watch)
    }

    /// See [`Problem::merge_by`].
    pub fn merge_by<T>(
        self,
        runs: &[impl AsRef<[T]>],
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<Counts> {
        merge::run(self.problem, runs, compare, &mut unobserved, &mut |_| (), self.watch)
    }

    /// See [`Problem::run_script`].
    pub fn run_script(
        self,
        operations: &[Operation],
        compare: impl FnMut(usize, usize) -> Ordering,
        observer: impl FnMut(Event),
    ) -> Result<ScriptRun> {
        self.run_plan(script::Plan::new(operations), compare, observer)
    }

    /// See [`Problem::run_plan`].
    pub fn run_plan(
        self,
        plan: script::Plan,
        mut compare: impl FnMut(usize, usize) -> Ordering,
        mut observer: impl FnMut(Event),
    ) -> Result<ScriptRun> {
        script::run(self.problem, plan, &mut compare, &mut observer, self.watch)
    }

    /// See [`Problem::bound`].
    pub fn bound(self, n: u64) -> Result<Bound> {
        answer(Question::new(self.problem, n)?, Effort::BothEnds, self.watch)?.bound()
    }

    /// See [`Problem::quick_bound`].
    pub fn quick_bound(self, n: u64) -> Result<Bound> {
        answer(Question::new(self.problem, n)?, Effort::UpperEnd, self.watch)?.bound()
    }

    /// See [`Problem::budget`].
    pub fn budget(self, n: u64) -> Result<u128> {
        let upper = |way: Problem| Ok(self.of(way.with_ties(true)).quick_bound(n)?.upper());
        self.problem
            .ways()?
            .into_iter()
            .try_fold(0, |most, way| upper(way).map(|own: u128| own.max(most)))
    }

    /// How a real `cost` of `n` keys compares with the maximum. It fails if the cost is over the upper end,
    /// which cannot happen to an input that the problem covers.
    ///
    /// ```
    /// let standing = heapworst::Problem::default().solver().standing(500, 7950)?;
    /// assert_eq!((standing.slack, standing.is_worst_case), (3, Some(false)));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn standing(self, n: u64, cost: u128) -> Result<Standing> {
        standing::of(Question::new(self.problem, n)?, cost, self.watch)
    }

    /// See [`Problem::input`].
    pub fn input(self, n: u64) -> Result<Input> {
        if self.problem.has_ties() {
            return Err(Error::NotDistinct);
        }
        Ok(self.bound_and_input(n)?.1)
    }

    /// See [`Problem::keys`].
    pub fn keys(self, n: u64) -> Result<Input<MayRepeat>> {
        Ok(self.bound_and_input(n)?.1)
    }

    /// [`bound`](Self::bound) and [`keys`](Self::keys), for the work of one.
    pub fn bound_and_keys(self, n: u64) -> Result<(Bound, Input<MayRepeat>)> {
        self.bound_and_input(n)
    }

    /// A shuffle of `1..=n`, which the problem's [seed](Problem::with_seed) fixes on every machine and in every
    /// release. A merge gets it cut into sorted runs of equal length, as near as `n` allows. Where the
    /// problem [takes heaps](Problem::takes_heaps), it is the heap that the shuffle builds.
    pub fn random(self, n: u64) -> Result<Input> {
        Ok(self.input_from(n, typical::input(Question::as_asked(self.problem, n))?))
    }

    /// The mean cost of [random](Self::random) keys.
    ///
    /// ```
    /// let solver = heapworst::Problem::default().solver();
    /// assert_eq!((solver.mean(4)?.value, solver.mean(4)?.samples), (6.5, None));
    /// assert!(solver.mean(1000)?.error > 0.0);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn mean(self, n: u64) -> Result<Mean> {
        Ok(self.means(&[self.problem], n)?[0])
    }

    /// [`mean`](Self::mean) for each of these `problems`, with less work than one by one.
    pub fn means(self, problems: &[Problem], n: u64) -> Result<Vec<Mean>> {
        typical::means(problems, n, self.watch)
    }

    /// Does `work` with a solver for each of these `problems`, on all its threads.
    pub fn for_each<R: Send>(
        self,
        problems: &[Problem],
        work: impl Fn(Solver) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let quiet = self.reporting_to(&|_, _| ()).on_threads(1);
        self.watch.share_all(problems.iter(), |&problem| work(quiet.of(problem)))
    }

    /// Generates the input of size `n`, checks it, really runs the workload on it, and compares each
    /// phase with [`bound`](Self::bound).
    ///
    /// ```
    /// let outcome = heapworst::Problem::default().solver().verify(500)?;
    /// assert!(outcome.passed());
    /// assert_eq!(outcome.counted.total(), 7953);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn verify(self, n: u64) -> Result<Verification> {
        let (bound, input) = self.bound_and_keys(n)?;
        verify::check(self.problem, &input, bound, self.watch)
    }

    /// See [`Problem::lightest`].
    pub fn lightest(self, n: u64) -> Result<Lightest> {
        if !self.problem.is_the_papers() {
            return Err(Error::NoLightest);
        }
        let question = Question::as_asked(self.problem, n);
        let (keys, cost, status) = lightest::find(question, self.watch)?;
        Ok(Lightest { input: self.input_from(n, Source::Stored(keys.into())), cost, status })
    }

    /// Finds the greatest or least cost by exhaustive search, with an input that has it.
    ///
    /// ```
    /// use heapworst::{Goal, Problem};
    ///
    /// assert_eq!(Problem::default().solver().search(13, Goal::Worst)?.cost, 66);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn search(self, n: u64, goal: Goal) -> Result<Optimum> {
        self.check_searchable("this search", n, self.problem.search_limit(goal))?;
        let question = Question::as_asked(self.problem, n);
        searches::optimum(question, goal, self.watch)
    }

    /// Tries to beat the lower end of [`bound`](Self::bound), by a local search from its input. One unit of
    /// `effort` takes a few seconds. The same `seed` and effort find the same input on every machine.
    ///
    /// ```
    /// let problem = heapworst::Problem::new("bottom-up".parse::<heapworst::Model>()?.with_arity(20)?);
    /// let found = problem.solver().heavier(40, 1, 7)?;
    /// assert!(found.bound.attained() > found.before.attained());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn heavier(self, n: u64, effort: u64, seed: u64) -> Result<Heavier> {
        check_limit("a local search", n, HEAVIER_LIMIT)?;
        searches::heavier(Question::as_asked(self.problem, n), effort, seed, self.watch)
    }

    /// The exact number of inputs at each cost.
    pub fn census(self, n: u64) -> Result<Census> {
        self.check_searchable("a full census", n, self.problem.census_limit())?;
        search::census(self.problem.query(n, Goal::Worst), false, self.watch)
    }

    /// A [`census`](Self::census) of the worst cases alone, which may reach larger sizes.
    pub fn worst_census(self, n: u64) -> Result<Census> {
        self.check_searchable("a census of worst cases", n, self.problem.worst_census_limit())?;
        search::census(self.problem.query(n, Goal::Worst), true, self.watch)
    }

    /// See [`Problem::each_worst`].
    pub fn each_worst<T>(
        self,
        n: u64,
        visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> Result<Option<T>> {
        self.check_searchable("a list of worst cases", n, self.problem.worst_census_limit())?;
        searches::each_worst(self.problem, n, visit, self.watch)
    }

    /// See [`hereditary_heaps`](crate::hereditary_heaps). They are the classic sort's, whatever this
    /// solver's problem is.
    pub fn hereditary_heaps(self) -> Result<Vec<Game>> {
        search::hereditary(self.watch)
    }

    pub(crate) fn watched(self, watch: Watch<'a>) -> Self {
        Self { watch, ..self }
    }

    fn check_searchable(self, what: &'static str, n: u64, limit: u64) -> Result<()> {
        check_limit(what, n, limit).and_then(|()| self.problem.check(n))
    }

    fn bound_and_input<Kind>(self, n: u64) -> Result<(Bound, Input<Kind>)> {
        let question = Question::new(self.problem, n)?;
        let (bound, source) = match self.problem.seed() {
            Some(_) if self.problem.merge().is_some() => {
                return Err(self.problem.model().lacks(Feature::Seed));
            }
            Some(seed) => {
                let source = inputs::seeded(question, seed, self.watch)?;
                (self.bound(n)?, source)
            }
            None => inputs::heaviest(question, self.watch)?,
        };
        Ok((bound, self.input_from(n, source)))
    }

    fn input_from<Kind>(self, n: u64, source: Source) -> Input<Kind> {
        Input::new(n, source, self.problem.model().order() == Order::Min)
    }
}
