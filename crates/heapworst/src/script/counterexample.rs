//! Short scripts on which a faulty removal shows.

use super::{Plan, run};
use crate::sort::{Repair, Shape, unobserved};
use crate::watch::Watch;
use crate::{Cost, Operation, Problem, Result};

/// What a faulty removal does with the last key, once that has taken the removed key's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// It sinks, and never climbs.
    SinkOnly,
    /// It climbs, and never sinks.
    ClimbOnly,
}

impl Fault {
    /// Both faults.
    pub const ALL: &[Self] = &[Self::SinkOnly, Self::ClimbOnly];

    /// `sink-only` or `climb-only`.
    pub fn name(self) -> &'static str {
        if self == Self::SinkOnly { "sink-only" } else { "climb-only" }
    }

    pub(super) fn repair(self) -> Repair {
        if self == Self::SinkOnly { Repair::Sink } else { Repair::Climb }
    }
}

/// Pushes and one removal, after which a heap with a [`Fault`] is broken, and pops in the wrong order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The keys to push. They are a heap in this order, so none of them moves.
    pub pushed: Vec<u32>,
    /// The key to remove. It is never the root, which a library may hand to its pop.
    pub removed: u32,
    /// The array that the library's own removal leaves.
    pub heap: Vec<u32>,
    /// The keys as pops then give them.
    pub popped: Vec<u32>,
    /// The array that the faulty removal leaves.
    pub faulty_heap: Vec<u32>,
    /// The keys as pops then give them.
    pub faulty_popped: Vec<u32>,
}

impl Problem {
    /// A short script that tells this heap's removal from one with `fault`. Both are really run.
    ///
    /// ```
    /// let found = heapworst::Problem::default().counterexample(heapworst::Fault::SinkOnly)?;
    /// assert_eq!(found.pushed.len(), 7);
    /// assert!(!found.faulty_popped.iter().rev().is_sorted());
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn counterexample(self, fault: Fault) -> Result<Counterexample> {
        let (problem, shape) = (self.with_cost(Cost::Comparisons)?, self.model().shape());
        // A key can climb only from below the root's children, and sink only from above a leaf.
        let node = if fault == Fault::SinkOnly { shape.first_child(2) } else { 2 };
        // The keys after `node` keep the misplaced one from being the last, which a pop would set
        // right. About two families of them are enough.
        let mut n = node;
        loop {
            n += 1;
            let mut pushed = lopsided(shape, n, fault);
            problem.model().order().mirror(&mut pushed);
            let removed = pushed[node - 1];
            let (heap, popped) = problem.remove_and_drain(&pushed, removed, None)?;
            let (faulty_heap, faulty_popped) =
                problem.remove_and_drain(&pushed, removed, Some(fault))?;
            if faulty_popped != popped {
                return Ok(Counterexample {
                    pushed,
                    removed,
                    heap,
                    popped,
                    faulty_heap,
                    faulty_popped,
                });
            }
        }
    }

    /// The array after the removal, and the keys as they are then popped.
    fn remove_and_drain(
        self,
        pushed: &[u32],
        removed: u32,
        fault: Option<Fault>,
    ) -> Result<(Vec<u32>, Vec<u32>)> {
        let (keys, n) = ([pushed, &[removed]].concat(), pushed.len());
        let script =
            [vec![Operation::Push; n], vec![Operation::Remove], vec![Operation::Pop; n - 1]];
        let script = script.concat();
        let [until_removal, whole] = [&script[..=n], &script].map(|operations| {
            let plan = Plan { fault, ..Plan::new(operations) };
            run(self, plan, &mut |a, b| keys[a].cmp(&keys[b]), &mut unobserved, Watch::NONE)
        });
        let heap = until_removal?.heap.into_iter().map(|key| keys[key]).collect();
        Ok((heap, whole?.outcomes.iter().filter_map(|done| Some(keys[done.popped?])).collect()))
    }
}

/// A max-heap of `1..=n` in which no two subtrees' keys overlap. The last key lies to the right of the
/// removed one, so the large keys are on the right if it is to climb, and on the left if it is to sink.
fn lopsided(shape: Shape, n: usize, fault: Fault) -> Vec<u32> {
    let (mut keys, mut pending, mut next) = (vec![0; n], vec![1], n as u32);
    while let Some(node) = pending.pop() {
        (keys[node - 1], next) = (next, next - 1);
        let first = shape.first_child(node);
        let children = first..(first + shape.arity).min(n + 1);
        match fault {
            Fault::SinkOnly => pending.extend(children),
            Fault::ClimbOnly => pending.extend(children.rev()),
        }
    }
    keys
}
