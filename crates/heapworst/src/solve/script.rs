//! Running any sequence of pushes, pops and replacements on a heap that starts empty.

use std::cmp::Ordering;

use super::Problem;
use crate::error::try_vec;
use crate::sort::Step;
use crate::watch::Watch;
use crate::{Error, Event, Operation, Result};

/// What one [`Operation`] did. Keys are known by their index, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// The operation.
    pub operation: Operation,
    /// The key that it took in.
    pub added: Option<usize>,
    /// The key that it took out.
    pub popped: Option<usize>,
    /// What it really cost.
    pub cost: u32,
    /// The most that it could have cost, whatever the keys, if that is known.
    pub limit: Option<u32>,
}

/// What [`Problem::run_script`] did.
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

    /// The sum of the limits. The script may be unable to reach it.
    pub fn upper(&self) -> Option<u128> {
        self.outcomes.iter().map(|outcome| outcome.limit.map(u128::from)).sum()
    }
}

pub(super) fn run(
    problem: Problem,
    operations: &[Operation],
    compare: &mut dyn FnMut(usize, usize) -> Ordering,
    observer: &mut dyn FnMut(Event),
    watch: Watch,
) -> Result<ScriptRun> {
    let pushed = problem.as_script()?;
    let model = pushed.model();
    if operations.contains(&Operation::Pop) {
        // The queue's pop may leave swaps without a meaning, though the sort's does not.
        pushed.with_cost(problem.cost())?;
    }
    if operations.contains(&Operation::Replace) {
        model.check_replace()?;
    }
    let count = operations.iter().filter(|&&operation| operation != Operation::Pop).count();
    let mut array = try_vec(0, count as u64)?;
    array.iter_mut().zip(0..).for_each(|(slot, index)| *slot = index);
    let blank =
        Outcome { operation: Operation::Pop, added: None, popped: None, cost: 0, limit: None };
    let mut outcomes = try_vec(blank, operations.len() as u64)?;
    let (theory, scope, workload) = (pushed.theory(), pushed.scope(), pushed.workload());
    let (mut len, mut taken) = (0, 0);
    for (index, (&operation, outcome)) in operations.iter().zip(&mut outcomes).enumerate() {
        watch.pass(index, operations.len())?;
        if len == 0 && operation != Operation::Push {
            return Err(Error::EmptyHeap { operation: operation.name(), number: index + 1 });
        }
        let added = (operation != Operation::Pop).then_some(taken);
        let popped = (operation != Operation::Push).then(|| array[0]);
        taken += usize::from(added.is_some());
        let limit = match operation {
            Operation::Push => theory.step_limit(scope, Step::Climb { node: len + 1 }),
            Operation::Pop => theory.step_limit(scope, Step::Pop { len }),
            Operation::Replace => theory.turn_limit(scope, len as u64),
        };
        let oriented = |&a: &usize, &b: &usize| model.order().orient(compare(a, b));
        let cost =
            workload.operate(&mut array, oriented, &mut *observer, operation, &mut len, taken);
        *outcome = Outcome { operation, added, popped, cost: cost as u32, limit };
    }
    array.truncate(len);
    Ok(ScriptRun { outcomes, heap: array })
}
