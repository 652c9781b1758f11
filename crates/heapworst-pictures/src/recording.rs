//! One real run, step by step, as `heapworst` reported it to an observer.

use heapworst::{Counts, Error, Operation, Outcome, Phase, Plan, Problem, Solver, Standing};
use heapworst_messages::{Result, ensure};

use crate::cast::Cast;
use crate::fields::JsonKeys;
use crate::keys::{Keys, MOST_KEYS, ensure_drawable, first_array, indices, runs};
use crate::step::{Recorder, Step};
use crate::{After, words};

/// Enough to push each key and to pop it.
const MOST_OPERATIONS: usize = 2 * MOST_KEYS + 2;

/// The workload that was run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    Sort,
    Top,
    Merge,
    Script,
}

impl Work {
    pub fn of(problem: Problem) -> Self {
        match (problem.top(), problem.merge()) {
            (Some(_), _) => Self::Top,
            (_, Some(_)) => Self::Merge,
            _ => Self::Sort,
        }
    }

    /// Whether the extracted keys end up in order in the array.
    pub fn is_in_place(self) -> bool {
        matches!(self, Self::Sort | Self::Top)
    }

    /// The word for the keys that leave the heap for no place in the array.
    pub fn fate(self) -> &'static str {
        match self {
            Self::Sort | Self::Top => "dropped",
            Self::Merge => "merged",
            Self::Script => "popped",
        }
    }
}

/// One real run, step by step.
#[derive(Debug)]
pub struct Recording {
    pub(crate) problem: Problem,
    pub(crate) work: Work,
    pub(crate) cast: Cast,
    pub(crate) json_keys: JsonKeys,
    /// Those of every phase, whichever is [measured](Self::measured).
    pub(crate) steps: Vec<Step>,
    /// How many keys the heap has before any step.
    pub(crate) first_len: usize,
    pub(crate) last_array: Vec<usize>,
    pub(crate) runs: Vec<Vec<usize>>,
    /// How many steps of a script make its first heap. `None` if it starts empty, and so builds by pushes.
    pub(crate) script_build: Option<usize>,
    /// The keys that a script removed or changed.
    removed: Vec<usize>,
    counts: Counts,
    standing: Option<Standing>,
}

impl Recording {
    /// Really runs the problem's sort, top-k or merge on `keys`, and keeps all that happened.
    pub fn of(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        Self::by(problem.solver(), keys)
    }

    /// Like [`of`](Self::of), for the problem of `solver`, which works out the [`standing`](Self::standing).
    pub fn by(solver: Solver, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        let recording = Self::without_standing(solver.problem(), keys)?;
        let Self { problem, counts, .. } = recording;
        let (n, cost) = (keys.count() as u64, counts.of(problem.phase()));
        let standing = match solver.of(problem).standing(n, cost) {
            Err(Error::NoBound { .. }) => None,
            standing => Some(standing?),
        };
        Ok(Self { standing, ..recording })
    }

    /// Like [`of`](Self::of), without the wait for a bound, which trees and figures do not show.
    pub fn without_standing(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        ensure_drawable(problem)?;
        let (runs, compare) = (runs(problem, keys)?, |&a: &usize, &b: &usize| keys.compare(a, b));
        let mut recorder =
            Recorder { problem, steps: vec![], array: first_array(keys, runs.as_deref())? };
        let observer = |event| recorder.observe(event, problem.step_limit(event));
        let counts = match &runs {
            Some(runs) => problem.observe_merge_by(runs, compare, observer)?,
            None => problem.observe_by(&mut indices(keys)?, compare, observer),
        };
        let cast = Cast::new(keys, |_| true);
        recorder.steps.iter_mut().for_each(|step| step.name(problem, &cast));
        let recording = Self::new(Work::of(problem), keys, cast, recorder);
        // The first key that is pushed is a heap by itself, and has no step.
        let first_len = recording.held().min(if problem.is_pushed() { 1 } else { usize::MAX });
        Ok(Self { counts, first_len, runs: runs.unwrap_or_default(), ..recording })
    }

    /// Really runs a script that takes `keys` in turn, and keeps all that happened.
    pub fn of_plan(problem: Problem, plan: Plan, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        words::ensure_keys_fit(plan, keys.count())?;
        let (problem, count) = (problem.with_phase(Phase::All), plan.operations().len());
        ensure!(
            count <= MOST_OPERATIONS,
            "{count} operations are too many to show",
            format!("use up to {MOST_OPERATIONS}")
        );
        let mut recorder = Recorder { problem, steps: vec![], array: indices(keys)? };
        let observer = |event| recorder.observe(event, None);
        let outcomes = problem.run_plan(plan, |a, b| keys.compare(a, b), observer)?.outcomes;
        let is_added = |key| outcomes.iter().any(|done| done.added == Some(key));
        let cast = Cast::new(keys, |key| key < plan.first_keys() || is_added(key));
        for (step, &done) in recorder.steps.iter_mut().zip(&outcomes) {
            step.title = words::operation(done, |key| cast.text(key));
            (step.caption, step.limit) = (step.title.clone(), done.limit);
        }
        let heapifies = outcomes.first().is_some_and(|first| first.operation == Operation::Heapify);
        Ok(Self {
            first_len: plan.first_keys(),
            script_build: (heapifies || plan.first_keys() > 0).then_some(heapifies.into()),
            removed: outcomes.into_iter().filter_map(Outcome::removed).collect(),
            ..Self::new(Work::Script, keys, cast, recorder)
        })
    }

    fn new(work: Work, keys: &(impl Keys + ?Sized), cast: Cast, recorder: Recorder) -> Self {
        let Recorder { problem, steps, array } = recorder;
        Self {
            problem: problem.with_ties(problem.has_ties() || cast.has_ties),
            work,
            cast,
            json_keys: JsonKeys::new(keys),
            steps,
            first_len: 0,
            last_array: array,
            runs: vec![],
            script_build: None,
            removed: vec![],
            counts: Counts::default(),
            standing: None,
        }
    }

    /// The problem that [`standing`](Self::standing) is for. It has ties if the keys have.
    pub fn problem(&self) -> Problem {
        self.problem
    }

    /// The index of the key at each position, before any step. That is the keys' own order, except
    /// in a merge, which has its runs' first keys first.
    pub fn first_array(&self) -> &[usize] {
        self.array_after(0).0
    }

    /// The indices of the keys as the measured steps leave them. That is the array of a sort or of
    /// top-k, and the heap of a script. For a merge it is the whole output.
    pub fn end(&self) -> Vec<usize> {
        if self.work == Work::Merge {
            let last = self.state_after(self.steps.len());
            return [last.out, last.heap].concat();
        }
        self.shown_after(self.done_at(After::End).unwrap_or_default()).0.to_vec()
    }

    /// Whether any keys are equal.
    pub fn has_ties(&self) -> bool {
        self.cast.has_ties
    }

    /// What a sort, top-k or a merge cost. A script's costs are in its steps.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// How the cost compares with the maximum. It is `None` for a script, where no bound is known, and for a
    /// recording made [`without_standing`](Self::without_standing).
    pub fn standing(&self) -> Option<Standing> {
        self.standing
    }

    /// The steps of the measured phase, each after its index among them all.
    pub(crate) fn measured(&self) -> impl Iterator<Item = (usize, &Step)> {
        self.steps.iter().enumerate().filter(|(_, step)| self.measures(step))
    }

    pub(crate) fn measures(&self, step: &Step) -> bool {
        [Phase::All, step.phase].contains(&self.problem.phase())
    }

    /// How many keys fill the heap, unless it is a script's.
    pub(crate) fn held(&self) -> usize {
        self.problem.capacity().unwrap_or(u64::MAX).min(self.last_array.len() as u64) as usize
    }

    /// Whether the keys that leave in `step` go to their final places in the array.
    pub(crate) fn sorts_in(&self, step: &Step) -> bool {
        self.work.is_in_place() && step.phase == Phase::Extract
    }

    /// Whether a key that leaves is a result, and was not merely removed or changed.
    pub(crate) fn is_given_out(&self, key: usize) -> bool {
        !self.removed.contains(&key)
    }

    /// The heap and its workload, for a picture.
    pub(crate) fn heading(&self) -> String {
        match self.work {
            Work::Script => words::heap_title(self.problem.model()),
            _ => words::title(self.problem),
        }
    }

    pub(crate) fn is_worst_case(&self) -> Option<bool> {
        self.standing?.is_worst_case.filter(|_| !self.last_array.is_empty())
    }
}
