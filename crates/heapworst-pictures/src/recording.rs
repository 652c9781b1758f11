//! What the library's observer saw of one real sort, step by step.

use heapworst::{Bound, Counts, Error, Event, Operation, Phase, Problem};
use serde_json::{Value, json};

use crate::step::{Recorder, Step, is_counted, parts};
use crate::tree::label;
use crate::{Keys, Result, indices};

/// One real run, step by step.
pub struct Recording {
    pub(crate) problem: Problem,
    pub(crate) spellings: Vec<String>,
    /// The steps of the measured phase.
    pub(crate) steps: Vec<Step>,
    pub(crate) after: Vec<usize>,
    pub(crate) is_script: bool,
    has_ties: bool,
    counts: Counts,
    bound: Option<Bound>,
}

impl Recording {
    /// Really sorts `keys`, and keeps all that happened.
    pub fn of(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        let mut recorder = Recorder { cost: problem.cost(), steps: vec![], array: indices(keys)? };
        let observer = |event| recorder.observe(event, problem.step_limit(event));
        let counts = problem.observe_by(&mut indices(keys)?, |&a, &b| keys.compare(a, b), observer);
        let mut recording = Self::new(problem, keys, recorder);
        let is_measured = |step: &Step| [Phase::All, step.phase].contains(&problem.phase());
        let from_first = recording.steps.iter().skip_while(|step| !is_measured(step));
        if let Some(later) = from_first.into_iter().find(|step| !is_measured(step)) {
            recording.after.clone_from(&later.before);
        }
        recording.steps.retain(is_measured);
        let bound = match recording.problem.bound(keys.count() as u64) {
            Err(Error::NoBound { .. }) => None,
            bound => Some(bound?),
        };
        bound.map(|bound| bound.slack(counts.of(problem.phase()))).transpose()?;
        Ok(Self { counts, bound, ..recording })
    }

    /// Really runs a script that takes `keys` in turn, and keeps all that happened.
    pub fn of_script(
        problem: Problem,
        operations: &[Operation],
        keys: &(impl Keys + ?Sized),
    ) -> Result<Self> {
        let taken = operations.iter().filter(|&&operation| operation != Operation::Pop).count();
        crate::require(taken == keys.count(), "each push and replace needs one key")?;
        let mut recorder = Recorder { cost: problem.cost(), steps: vec![], array: indices(keys)? };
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
            steps,
            after: array,
            is_script: false,
            has_ties,
            counts: Counts::default(),
            bound: None,
        }
    }

    /// The problem that [`bound`](Self::bound) is for. It has ties if the keys have.
    pub fn problem(&self) -> Problem {
        self.problem
    }

    /// Whether any keys are equal.
    pub fn has_ties(&self) -> bool {
        self.has_ties
    }

    /// What a sort cost. A script's costs are in its steps.
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// The most that it could have cost, if a bound is known.
    pub fn bound(&self) -> Option<Bound> {
        self.bound
    }

    /// A list of the steps, each with its events and their running count.
    pub fn steps_json(&self) -> Value {
        let mut count = 0;
        let mut event = |&event: &Event| {
            let (kind, a, b) = parts(event);
            count += u32::from(is_counted(self.problem.cost(), event));
            let mut fields = json!({"kind": kind, "a": a, "b": b, "count": count});
            if let Event::Compare { sinks, is_tie, .. } = event {
                (fields["sinks"], fields["is_tie"]) = (sinks.into(), is_tie.into());
            }
            fields
        };
        let step = |step: &Step| {
            json!({
                "phase": step.phase.name(), "node": step.node, "len": step.len, "cost": step.cost,
                "limit": step.limit, "events": Vec::from_iter(step.events.iter().map(&mut event)),
            })
        };
        self.steps.iter().map(step).collect()
    }

    pub(crate) fn start(&self) -> &[usize] {
        self.steps.first().map_or(&self.after, |step| &step.before)
    }

    pub(crate) fn is_worst_case(&self) -> Option<bool> {
        let cost = self.counts.of(self.problem.phase());
        self.bound?.is_worst_case(cost).filter(|_| !self.spellings.is_empty())
    }
}
