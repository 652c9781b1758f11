//! What the library's observer saw of one real sort, step by step.

use heapworst::{Bound, Cost, Counts, Error, Event, Phase, Problem};
use serde_json::{Value, json};

use crate::{Keys, Result, indices};

pub(crate) struct Step {
    pub phase: Phase,
    pub node: usize,
    /// The keys in the heap as it begins.
    pub len: usize,
    /// The array as it begins, as indices of keys.
    pub before: Vec<usize>,
    pub events: Vec<Event>,
    pub cost: u32,
    /// The most that it could have cost, if that is known.
    pub limit: Option<u32>,
}

/// One real sort, step by step.
pub struct Recording {
    pub(crate) problem: Problem,
    pub(crate) spellings: Vec<String>,
    /// The steps of the measured phase.
    pub(crate) steps: Vec<Step>,
    pub(crate) after: Vec<usize>,
    has_ties: bool,
    counts: Counts,
    bound: Option<Bound>,
}

impl Recording {
    /// Really sorts `keys`, and keeps all that happened.
    pub fn of(problem: Problem, keys: &(impl Keys + ?Sized)) -> Result<Self> {
        let (mut steps, mut array) = (Vec::<Step>::new(), indices(keys)?);
        let equals_an_earlier = |key| (0..key).any(|earlier| keys.compare(earlier, key).is_eq());
        let has_ties = (0..array.len()).any(equals_an_earlier);
        let problem = problem.with_ties(problem.has_ties() || has_ties);
        let observer = |event| {
            if let Event::Step { phase, node, len, .. } = event {
                let limit = problem.step_limit(event);
                steps.push(Step {
                    phase,
                    node,
                    len,
                    before: array.clone(),
                    events: vec![],
                    cost: 0,
                    limit,
                });
            } else if let Some(step) = steps.last_mut() {
                step.cost += u32::from(Self::is_counted(problem, event));
                step.events.push(event);
                Self::apply(event, &mut array);
            }
        };
        let counts = problem.observe_by(&mut indices(keys)?, |&a, &b| keys.compare(a, b), observer);
        let is_measured =
            |step: &Step| problem.phase() == Phase::All || problem.phase() == step.phase;
        if let Some(later) =
            steps.iter().skip_while(|step| !is_measured(step)).find(|step| !is_measured(step))
        {
            array.clone_from(&later.before);
        }
        steps.retain(is_measured);
        let bound = match problem.bound(array.len() as u64) {
            Err(Error::NoBound { .. }) => None,
            bound => Some(bound?),
        };
        let spellings = (0..array.len()).map(|key| keys.spelling(key)).collect();
        Ok(Self { problem, spellings, steps, after: array, has_ties, counts, bound })
    }

    /// The problem that [`bound`](Self::bound) is for. It has ties if the keys have.
    pub fn problem(&self) -> Problem {
        self.problem
    }

    /// Whether any keys are equal.
    pub fn has_ties(&self) -> bool {
        self.has_ties
    }

    /// What the sort cost.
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
            let (kind, a, b) = Self::parts(event);
            count += u32::from(Self::is_counted(self.problem, event));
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

    pub(crate) fn is_counted(problem: Problem, event: Event) -> bool {
        match event {
            Event::Compare { .. } => problem.cost() == Cost::Comparisons,
            Event::Swap { .. } => problem.cost() == Cost::Swaps,
            _ => false,
        }
    }

    /// Makes the move that `event` reports, if it is one.
    pub(crate) fn apply(event: Event, array: &mut [usize]) {
        if let Event::Swap { a, b, .. } | Event::Retire { from: a, to: b, .. } = event {
            array.swap(a - 1, b - 1);
        }
    }

    /// An event's kind and its two positions.
    pub(crate) fn parts(event: Event) -> (&'static str, usize, usize) {
        match event {
            Event::Compare { a, b, .. } => ("compare", a, b),
            Event::Swap { a, b, .. } => ("swap", a, b),
            Event::Retire { from, to, .. } => ("retire", from, to),
            _ => ("other", 1, 1),
        }
    }

    pub(crate) fn is_worst_case(&self) -> Option<bool> {
        self.bound?.is_worst_case(self.counts.of(self.problem.phase()))
    }
}

impl Step {
    pub fn title(&self) -> String {
        match self.phase {
            Phase::Build if self.node == self.len && self.len > 1 => {
                format!("build: position {} climbs", self.node)
            }
            Phase::Build => format!("build: sift position {}", self.node),
            _ => format!("extract from {} keys", self.len),
        }
    }

    /// The positions that its sifts start at or move a key to.
    pub fn path(&self) -> Vec<usize> {
        let mut path = vec![self.node];
        for event in &self.events {
            if let Event::Swap { a, b, .. } = *event {
                // A bottom-up sift's climb takes back the end of its descent.
                if path.len() > 1 && path.ends_with(&[a, b]) {
                    path.truncate(path.len() - 1)
                } else {
                    path.extend(
                        [a, b].into_iter().filter(|at| !path.contains(at)).collect::<Vec<_>>(),
                    )
                }
            }
        }
        path
    }
}
