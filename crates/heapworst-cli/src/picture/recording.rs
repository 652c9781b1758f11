//! What the library's observer saw of one real sort, step by step.

use anyhow::Result;
use heapworst::{Bound, Cost, Counts, Event, Phase, Problem};

use crate::input::Keys;

pub struct Step {
    pub phase: Phase,
    pub node: usize,
    /// The keys in the heap as it begins.
    pub len: usize,
    /// The array as it begins, as indices of keys.
    pub before: Vec<usize>,
    pub events: Vec<Event>,
    pub cost: u32,
    /// The most that it could have cost.
    pub limit: u32,
}

pub struct Recording {
    pub problem: Problem,
    /// The steps of the measured phase.
    pub steps: Vec<Step>,
    pub after: Vec<usize>,
    pub counts: Counts,
    pub bound: Bound,
}

impl Recording {
    pub fn of(problem: Problem, keys: &Keys) -> Result<Self> {
        let (mut steps, mut array) = (Vec::<Step>::new(), keys.indices()?);
        let observer = |event| {
            if let Event::Step { phase, node, len, .. } = event {
                let limit = problem.step_limit(event).unwrap_or(0);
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
        let counts =
            problem.observe_by(&mut keys.indices()?, |&a, &b| keys.compare(a, b), observer);
        let is_measured =
            |step: &Step| problem.phase() == Phase::All || problem.phase() == step.phase;
        if let Some(later) =
            steps.iter().skip_while(|step| !is_measured(step)).find(|step| !is_measured(step))
        {
            array.clone_from(&later.before);
        }
        steps.retain(is_measured);
        Ok(Self { problem, steps, after: array, counts, bound: problem.bound(keys.len() as u64)? })
    }

    pub fn is_counted(problem: Problem, event: Event) -> bool {
        match event {
            Event::Compare { .. } => problem.cost() == Cost::Comparisons,
            Event::Swap { .. } => problem.cost() == Cost::Swaps,
            _ => false,
        }
    }

    /// Makes the move that `event` reports, if it is one.
    pub fn apply(event: Event, array: &mut [usize]) {
        if let Event::Swap { a, b, .. } | Event::Retire { from: a, to: b, .. } = event {
            array.swap(a - 1, b - 1);
        }
    }

    /// An event's kind and its two positions.
    pub fn parts(event: Event) -> (&'static str, usize, usize) {
        match event {
            Event::Compare { a, b, .. } => ("compare", a, b),
            Event::Swap { a, b, .. } => ("swap", a, b),
            Event::Retire { from, to, .. } => ("retire", from, to),
            _ => ("other", 1, 1),
        }
    }

    pub fn is_worst_case(&self) -> Option<bool> {
        self.bound.is_worst_case(self.counts.of(self.problem.phase()))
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
