//! One step of a real run, and its events.

use heapworst::{Cost, Event, Phase, Problem};

/// An event of any kind, a comparison too, and the heap's length after it. It is no move of the game.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    pub event: Event,
    pub heap_len: usize,
    /// The key that it took out of the heap, or turned away.
    pub leaving: Option<usize>,
}

#[derive(Debug)]
pub struct Step {
    /// What it is, as a trace says it, and as the shorter caption of a figure does.
    pub title: String,
    pub caption: String,
    pub phase: Phase,
    /// The position at which it begins. In a turn, that is the later key's.
    pub node: usize,
    /// The keys in the heap as it begins, counting one that it pushes.
    pub len: usize,
    /// The array as it begins, as indices of keys.
    pub before: Vec<usize>,
    pub moves: Vec<Move>,
    pub cost: u32,
    /// A cost that it cannot pass, whatever the keys are, if one is known.
    pub limit: Option<u32>,
}

/// Collects the steps that an observer is told of.
pub struct Recorder {
    pub problem: Problem,
    pub steps: Vec<Step>,
    pub array: Vec<usize>,
}

impl Recorder {
    pub fn observe(&mut self, event: Event, limit: Option<u32>) {
        if let Event::Step { phase, node, len, .. } = event {
            let (title, caption, before) = (String::new(), String::new(), self.array.clone());
            let moves = vec![];
            self.steps.push(Step {
                title,
                caption,
                phase,
                node,
                len,
                before,
                moves,
                cost: 0,
                limit,
            });
            return;
        }
        let Some(step) = self.steps.last_mut() else { return };
        let len = step.len_after();
        let (heap_len, leaving) = match event {
            Event::Enter { to, .. } => (to, None),
            Event::Retire { from, to, .. } => (len.min(to - 1), Some(self.array[from - 1])),
            // Top-k's test against the root is the only comparison with a key beyond the heap.
            Event::Compare { a, sinks: false, .. } if a > len && self.problem.top().is_some() => {
                (len, Some(self.array[a - 1]))
            }
            _ => (len, None),
        };
        step.cost += u32::from(is_counted(self.problem.cost(), event));
        step.moves.push(Move { event, heap_len, leaving });
        apply(event, &mut self.array);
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

/// Swaps the keys that `event` moves, if it moves any.
pub fn apply(event: Event, array: &mut [usize]) {
    if let ("swap" | "retire" | "enter", a, b) = parts(event) {
        array.swap(a - 1, b - 1);
    }
}

impl Step {
    /// The keys in the heap as it ends.
    pub fn len_after(&self) -> usize {
        self.moves.last().map_or(self.len, |last| last.heap_len)
    }

    /// The keys that it takes out, or turns away.
    pub fn leaving(&self) -> impl Iterator<Item = usize> {
        self.moves.iter().filter_map(|own| own.leaving)
    }

    /// The positions that its sifts start at or move a key to.
    pub fn path(&self) -> Vec<usize> {
        // A later key comes from beyond the heap, and starts at the root.
        let mut path = vec![if self.node > self.len { 1 } else { self.node }];
        for own in &self.moves {
            if let Event::Swap { a, b, .. } = own.event {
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
