//! One step of a real run, and its events.

use heapworst::{Cost, Event, Loop, Phase, Problem};

#[derive(Debug)]
pub struct Step {
    pub title: String,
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

/// Collects the steps that an observer is told of.
pub struct Recorder {
    pub problem: Problem,
    pub steps: Vec<Step>,
    pub array: Vec<usize>,
}

impl Recorder {
    /// What a later key does.
    fn turn(&self) -> &'static str {
        match (self.problem.loop_kind(), self.problem.merge()) {
            (Some(Loop::PushPop), _) => "is pushed, before a pop",
            (Some(Loop::PopPush), Some(_)) => "is pushed, after a pop",
            (_, Some(_)) => "replaces the root",
            _ => "meets the root",
        }
    }

    pub fn observe(&mut self, event: Event, limit: Option<u32>) {
        if let Event::Step { phase, node, len, .. } = event {
            let title = match phase {
                Phase::Build if node == len && len > 1 => format!("build: position {node} climbs"),
                Phase::Build => format!("build: sift position {node}"),
                Phase::Select => format!("select: position {node} {}", self.turn()),
                _ => format!("extract from {len} keys"),
            };
            let before = self.array.clone();
            self.steps.push(Step {
                title,
                phase,
                node,
                len,
                before,
                events: vec![],
                cost: 0,
                limit,
            });
        } else if let Some(step) = self.steps.last_mut() {
            step.cost += u32::from(is_counted(self.problem.cost(), event));
            step.events.push(event);
            apply(event, &mut self.array);
        }
    }
}

pub fn is_counted(cost: Cost, event: Event) -> bool {
    match event {
        Event::Compare { .. } => cost == Cost::Comparisons,
        Event::Swap { .. } => cost == Cost::Swaps,
        _ => false,
    }
}

/// An event's kind and its two positions.
pub fn parts(event: Event) -> (&'static str, usize, usize) {
    match event {
        Event::Compare { a, b, .. } => ("compare", a, b),
        Event::Swap { a, b, .. } => ("swap", a, b),
        Event::Retire { from, to, .. } => ("retire", from, to),
        Event::Enter { from, to, .. } => ("enter", from, to),
        _ => ("other", 1, 1),
    }
}

/// Makes the move that `event` reports, if it is one.
pub fn apply(event: Event, array: &mut [usize]) {
    if let ("swap" | "retire" | "enter", a, b) = parts(event) {
        array.swap(a - 1, b - 1);
    }
}

impl Step {
    /// The positions that its sifts start at or move a key to.
    pub fn path(&self) -> Vec<usize> {
        let mut path = vec![if self.phase == Phase::Select { 1 } else { self.node }];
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
