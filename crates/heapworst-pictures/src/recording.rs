//! What the library's observer saw of one real sort, step by step.

use heapworst::{Bound, Counts, Error, Event, Operation, Phase, Problem, Solver, Standing};
use serde::Serialize;
use serde_json::Value;

use crate::error::{Result, require};
use crate::keys::{Keys, first_array, indices, runs};
use crate::layout::label;
use crate::step::{Recorder, Step, is_counted, parts};

/// One real run, step by step.
#[derive(Debug)]
pub struct Recording {
    pub(crate) problem: Problem,
    pub(crate) spellings: Vec<String>,
    /// The steps of the measured phase.
    pub(crate) steps: Vec<Step>,
    pub(crate) after: Vec<usize>,
    pub(crate) is_script: bool,
    /// The array before any step.
    first_array: Vec<usize>,
    /// A merge's runs, and the keys as they came out of it.
    pub(crate) merge: Option<(Vec<Vec<usize>>, Vec<usize>)>,
    has_ties: bool,
    counts: Counts,
    standing: Option<Standing>,
}

#[derive(Serialize)]
struct StepFields {
    phase: &'static str,
    node: usize,
    len: usize,
    cost: u32,
    limit: Option<u32>,
    events: Vec<EventFields>,
}

#[derive(Serialize)]
struct EventFields {
    kind: &'static str,
    a: usize,
    b: usize,
    count: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    sinks: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    is_tie: Option<bool>,
}

impl Recording {
    /// Really sorts or merges `keys`, and keeps all that happened.
    pub fn of(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        Self::by(problem.solver(), keys)
    }

    /// [`of`](Self::of) the solver's problem. That solver works out the [`standing`](Self::standing).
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

    pub(crate) fn without_standing(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        let mut recorder = Recorder { problem, steps: vec![], array: first_array(problem, keys)? };
        let observer = |event| recorder.observe(event, problem.step_limit(event));
        let (runs, compare) = (runs(problem, keys)?, |&a: &usize, &b: &usize| keys.compare(a, b));
        let counts = match &runs {
            Some(runs) => problem.observe_merge_by(runs, compare, observer)?,
            None => problem.observe_by(&mut indices(keys)?, compare, observer),
        };
        let mut recording = Self::new(problem, keys, recorder);
        recording.merge = runs.map(|runs| (runs, recording.roots_in_turn()));
        let is_measured = |step: &Step| [Phase::All, step.phase].contains(&problem.phase());
        let from_first = recording.steps.iter().skip_while(|step| !is_measured(step));
        if let Some(later) = from_first.into_iter().find(|step| !is_measured(step)) {
            recording.after.clone_from(&later.before);
        }
        recording.steps.retain(is_measured);
        Ok(Self { counts, ..recording })
    }

    /// The root as each step after the build begins, and at the end.
    fn roots_in_turn(&self) -> Vec<usize> {
        let steps = self.steps.iter().filter(|step| step.phase != Phase::Build);
        steps.map(|step| &step.before).chain([&self.after]).map(|array| array[0]).collect()
    }

    /// Really runs a script that takes `keys` in turn, and keeps all that happened.
    pub fn of_script(
        problem: Problem,
        operations: &[Operation],
        keys: &(impl Keys + ?Sized),
    ) -> Result<Self> {
        let taken = operations.iter().filter(|&&operation| operation != Operation::Pop).count();
        require(taken == keys.count(), "each push and replace needs one key")?;
        let mut recorder = Recorder { problem, steps: vec![], array: indices(keys)? };
        let run = problem.run_script(
            operations,
            |a, b| keys.compare(a, b),
            |event| recorder.observe(event, None),
        )?;
        for (step, done) in recorder.steps.iter_mut().zip(run.outcomes) {
            let key = |sign, key: Option<usize>| {
                key.map_or(String::new(), |key| format!("{sign}{}", label(&keys.spelling(key))))
            };
            step.title = format!(
                "{}{}{}",
                done.operation.name(),
                key(" ", done.added),
                key(" → ", done.popped)
            );
            step.limit = done.limit;
        }
        Ok(Self { is_script: true, ..Self::new(problem, keys, recorder) })
    }

    fn new(
        problem: Problem,
        keys: &(impl Keys + ?Sized),
        Recorder { steps, array, .. }: Recorder,
    ) -> Self {
        let equals_an_earlier = |key| (0..key).any(|earlier| keys.compare(earlier, key).is_eq());
        let has_ties = (0..keys.count()).any(equals_an_earlier);
        Self {
            problem: problem.with_ties(problem.has_ties() || has_ties),
            spellings: (0..keys.count()).map(|key| keys.spelling(key)).collect(),
            first_array: steps.first().map_or(&array, |step| &step.before).clone(),
            merge: None,
            steps,
            after: array,
            is_script: false,
            has_ties,
            counts: Counts::default(),
            standing: None,
        }
    }

    /// The problem that [`bound`](Self::bound) is for. It has ties if the keys have.
    pub fn problem(&self) -> Problem {
        self.problem
    }

    /// The index of the key at each position, before any step. That is the keys' own order, except
    /// in a merge, which has its runs' first keys first.
    pub fn first_array(&self) -> &[usize] {
        &self.first_array
    }

    /// Whether any keys are equal.
    pub fn has_ties(&self) -> bool {
        self.has_ties
    }

    /// What a sort cost. A script's costs are in its steps.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// How a sort's cost compares with the maximum, if a bound is known.
    pub fn standing(&self) -> Option<Standing> {
        self.standing
    }

    /// The most that a sort could have cost, if a bound is known. This works it out in full, as
    /// [`Problem::bound`] does.
    pub fn bound(&self) -> Option<Bound> {
        self.standing.and_then(|_| self.problem.bound(self.spellings.len() as u64).ok())
    }

    /// A list of the steps, each with its events and their running count.
    pub fn steps(&self) -> impl Serialize + use<> {
        let mut count = 0;
        let mut event = |&event: &Event| {
            let (kind, a, b) = parts(event);
            count += u32::from(is_counted(self.problem.cost(), event));
            let (sinks, is_tie) = match event {
                Event::Compare { sinks, is_tie, .. } => (Some(sinks), Some(is_tie)),
                _ => (None, None),
            };
            EventFields { kind, a, b, count, sinks, is_tie }
        };
        Vec::from_iter(self.steps.iter().map(
            |&Step { phase, node, len, cost, limit, ref events, .. }| {
                let events = events.iter().map(&mut event).collect();
                StepFields { phase: phase.name(), node, len, cost, limit, events }
            },
        ))
    }

    /// [`steps`](Self::steps) as a JSON value.
    pub fn steps_json(&self) -> Value {
        serde_json::to_value(self.steps()).unwrap_or_default()
    }

    pub(crate) fn start(&self) -> &[usize] {
        self.steps.first().map_or(&self.after, |step| &step.before)
    }

    pub(crate) fn is_worst_case(&self) -> Option<bool> {
        self.standing?.is_worst_case.filter(|_| !self.spellings.is_empty())
    }
}
