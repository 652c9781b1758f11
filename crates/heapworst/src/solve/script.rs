//! Running any sequence of pushes, pops and replacements on a heap that starts empty.

use std::cmp::Ordering;

use super::Problem;
use crate::error::try_vec;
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

impl Problem {
    /// Really runs `operations` on an empty heap. Each push or replacement takes the next key, and
    /// `compare` orders keys by their indices.
    ///
    /// `observer` sees an array of all the keys, whose first positions are the heap. A push is a
    /// step of the build, a pop of the extraction, and a replacement of the selection.
    ///
    /// ```
    /// use heapworst::Operation::{Pop, Push, Replace};
    ///
    /// let (problem, keys) = (heapworst::Problem::new("heapq".parse()?), [5, 2, 9]);
    /// let run = problem.run_script(&[Push, Push, Replace, Pop], |a, b| keys[a].cmp(&keys[b]), |_| ())?;
    /// assert!(run.outcomes.iter().filter_map(|done| done.popped).map(|key| keys[key]).eq([2, 5]));
    /// assert_eq!(run.total(), 2);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn run_script(
        self,
        operations: &[Operation],
        mut compare: impl FnMut(usize, usize) -> Ordering,
        mut observer: impl FnMut(Event),
    ) -> Result<ScriptRun> {
        self.script(operations, &mut compare, &mut observer)
    }

    fn script(
        self,
        operations: &[Operation],
        compare: &mut dyn FnMut(usize, usize) -> Ordering,
        observer: &mut dyn FnMut(Event),
    ) -> Result<ScriptRun> {
        let model = self.model().as_queue();
        let pushed = Self { model, ..self }.with_ties(true).with_push(true)?;
        if operations.contains(&Operation::Pop) {
            // The queue's pop may leave swaps without a meaning, though the sort's does not.
            pushed.with_cost(self.cost())?;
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
            if len == 0 && operation != Operation::Push {
                return Err(Error::EmptyHeap { operation: operation.name(), number: index + 1 });
            }
            let added = (operation != Operation::Pop).then_some(taken);
            let popped = (operation != Operation::Push).then(|| array[0]);
            taken += usize::from(added.is_some());
            let size = len as u64;
            let limit = match operation {
                Operation::Push => {
                    theory.build.map(|build| (build.step_limit)(scope, size + 1, size + 1))
                }
                Operation::Pop if len == 1 => Some(0),
                Operation::Pop => theory.extract.map(|extract| (extract.step_limit)(scope, size)),
                Operation::Replace if workload.tests_the_root => pushed.select_limit(size),
                Operation::Replace => theory.replace_limit.map(|limit| limit(scope, size)),
            };
            let oriented = |&a: &usize, &b: &usize| model.order().orient(compare(a, b));
            let cost =
                workload.operate(&mut array, oriented, &mut *observer, operation, &mut len, taken);
            *outcome = Outcome { operation, added, popped, cost: cost as u32, limit };
        }
        array.truncate(len);
        Ok(ScriptRun { outcomes, heap: array })
    }
}
