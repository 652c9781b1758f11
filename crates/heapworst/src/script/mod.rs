//! Scripts: any sequence of single operations on one heap.

mod counterexample;
mod finder;
mod runner;

use crate::Operation;
pub use counterexample::{Counterexample, Fault};
pub(crate) use runner::run;

/// What names the key that is to be removed or changed, in the place of its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Name {
    /// Its [label](Plan::labelled) alone.
    Label,
    /// Its place in the array, from 1.
    Position(usize),
    /// Its place among the keys that entered, from 1. Those are the first keys, and then that of each push or
    /// replacement. A key that is changed keeps its place.
    Arrival(usize),
}

/// A script's operations, and the array that they start from. The caller keeps the keys in a list: first
/// those of that array, and then those that each operation [takes](Operation::key_count). A key is known by
/// its index in that list, from 0, wherever it stands in the heap.
///
/// ```
/// use heapworst::Operation::{Change, Pop, Remove};
/// use heapworst::{Plan, Problem};
///
/// // Start from 1 5 2, change 5 to 0, remove 1, and pop.
/// let (keys, problem) = ([1, 5, 2, 5, 0, 1], Problem::new("go-heap".parse()?));
/// let plan = Plan::new(&[Change, Remove, Pop]).starting_with(3);
/// let run = problem.run_plan(plan, |a, b| keys[a].cmp(&keys[b]), |_| ())?;
/// assert!(run.heap.iter().map(|&key| keys[key]).eq([2]));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Plan<'a> {
    operations: &'a [Operation],
    first_keys: usize,
    labels: &'a [Option<u32>],
    names: &'a [(usize, Name)],
    fault: Option<Fault>,
}

impl<'a> Plan<'a> {
    /// These operations, on a heap that starts empty.
    pub fn new(operations: &'a [Operation]) -> Self {
        Self { operations, first_keys: 0, labels: &[], names: &[], fault: None }
    }

    /// The same operations, on an array of the first `count` keys. That costs nothing, and must be
    /// a heap unless the first operation is [`Operation::Heapify`].
    #[must_use]
    pub fn starting_with(self, count: usize) -> Self {
        Self { first_keys: count, ..self }
    }

    /// The same plan, whose first keys have these labels, as numbers. A key that is sought with a label finds
    /// only one with that label. A change's new key takes the old one's label, unless it has its own.
    #[must_use]
    pub fn labelled(self, labels: &'a [Option<u32>]) -> Self {
        Self { labels, ..self }
    }

    /// The same plan, in which the keys with these indices are sought by name. The indices must rise.
    #[must_use]
    pub fn naming(self, names: &'a [(usize, Name)]) -> Self {
        Self { names, ..self }
    }

    /// Its operations.
    pub fn operations(self) -> &'a [Operation] {
        self.operations
    }

    /// How many keys it starts with.
    pub fn first_keys(self) -> usize {
        self.first_keys
    }

    /// How many keys it takes in all.
    pub fn key_count(self) -> usize {
        let taken = self.operations.iter().map(|operation| operation.key_count());
        self.first_keys.saturating_add(taken.sum())
    }
}

/// What one [`Operation`] did. Keys are known by their index in the caller's list, as in a [`Plan`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The operation.
    pub operation: Operation,
    /// The key that it took in.
    pub added: Option<usize>,
    /// The root that a pop or a replacement took out.
    pub popped: Option<usize>,
    /// What it really cost.
    pub cost: u32,
    /// A cost that it cannot pass on a heap of this size, whatever the keys, if one is known.
    pub limit: Option<u32>,
    /// The key that it removed, changed or showed. Every outcome has this field, so it is kept small.
    found: Option<u32>,
}

impl Outcome {
    /// The key that a removal or a change took out.
    pub fn removed(self) -> Option<usize> {
        self.found.filter(|_| self.operation != Operation::Peek).map(|key| key as usize)
    }

    /// The root that a peek showed.
    pub fn peeked(self) -> Option<usize> {
        self.found.filter(|_| self.operation == Operation::Peek).map(|key| key as usize)
    }
}

/// What [`Problem::run_script`](crate::Problem::run_script) did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ScriptRun {
    /// One for each operation.
    pub outcomes: Vec<Outcome>,
    /// The indices of the keys that remain, in the heap's order.
    pub heap: Vec<usize>,
}

impl ScriptRun {
    /// What it really cost in all.
    pub fn total(&self) -> u128 {
        self.outcomes.iter().map(|outcome| u128::from(outcome.cost)).sum()
    }

    /// The sum of the operations' [limits](Outcome::limit). The script may be unable to reach it.
    pub fn upper(&self) -> Option<u128> {
        self.outcomes.iter().map(|outcome| outcome.limit.map(u128::from)).sum()
    }
}
