//! Scripts: any sequence of single operations on one heap.

mod counterexample;
mod runner;

use std::fmt;

use crate::Operation;
pub use counterexample::{Counterexample, Fault};
pub(super) use runner::run;

/// Tells whether a key of the heap, which is the third argument, is the one that the second names.
type Finder<'a> = &'a dyn Fn(Operation, usize, usize) -> bool;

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
#[derive(Clone, Copy)]
pub struct Plan<'a> {
    operations: &'a [Operation],
    first_keys: usize,
    finder: Option<Finder<'a>>,
    fault: Option<Fault>,
}

impl<'a> Plan<'a> {
    /// These operations, on a heap that starts empty.
    pub fn new(operations: &'a [Operation]) -> Self {
        Self { operations, first_keys: 0, finder: None, fault: None }
    }

    /// The same operations, on an array of the first `count` keys. That costs nothing, and must be
    /// a heap unless the first operation is [`Operation::Heapify`].
    #[must_use]
    pub fn starting_with(self, count: usize) -> Self {
        Self { first_keys: count, ..self }
    }

    /// The same plan, with another test than equality for the key that is to be removed or changed.
    /// `is_meant(operation, sought, key)` is asked of each `key` in the array's order, until it holds.
    #[must_use]
    pub fn finding_by(self, is_meant: &'a dyn Fn(Operation, usize, usize) -> bool) -> Self {
        Self { finder: Some(is_meant), ..self }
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

impl fmt::Debug for Plan<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = out.debug_struct("Plan");
        fields.field("operations", &self.operations).field("first_keys", &self.first_keys);
        fields.finish_non_exhaustive()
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
    /// Every outcome has this field, so it is kept small.
    removed: Option<u32>,
}

impl Outcome {
    /// The key that a removal or a change took out.
    pub fn removed(self) -> Option<usize> {
        self.removed.map(|key| key as usize)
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
