//! Really running a script, and holding each operation to its limit.

use std::cmp::Ordering;

use super::finder::Finder;
use super::{Outcome, Plan, ScriptRun};
use crate::error::{check_limit, try_vec};
use crate::sort::{Ops, Step, Workload};
use crate::theory::{Scope, Theory};
use crate::watch::Watch;
use crate::{Error, Event, Model, Operation, Phase, Problem, Result};

/// A build of more keys could cost more than an [`Outcome`] holds.
const MOST_TO_HEAPIFY: u64 = 100_000_000;

pub fn run(
    problem: Problem,
    plan: Plan,
    compare: &mut dyn FnMut(usize, usize) -> Ordering,
    observer: &mut dyn FnMut(Event),
    watch: Watch,
) -> Result<ScriptRun> {
    let (queue, operations) = (problem.as_script()?, plan.operations);
    check_abilities(queue, operations)?;
    check_limit("a script", plan.key_count() as u64, u32::MAX.into())?;
    let mut array = try_vec(0, plan.key_count() as u64)?;
    array.iter_mut().zip(0..).for_each(|(slot, index)| *slot = index);
    let order = queue.model().order();
    let mut runner = Runner {
        plan,
        finder: Finder::new(plan, compare)?,
        touched: vec![],
        model: queue.model(),
        workload: Workload { is_pushed: problem.is_pushed(), ..queue.observed_workload() },
        theory: queue.theory(),
        build_theory: if problem.is_pushed() { queue.theory() } else { queue.model().theory() },
        scope: queue.scope(),
        compare: &mut |a, b| order.orient(compare(a, b)),
        observer,
        watch,
        array,
        len: plan.first_keys,
        taken: plan.first_keys,
    };
    if operations.first() != Some(&Operation::Heapify) {
        runner.check_the_start()?;
    }
    let mut outcomes = try_vec(blank(Operation::Pop), operations.len() as u64)?;
    for (index, (&operation, outcome)) in operations.iter().zip(&mut outcomes).enumerate() {
        watch.pass(index, operations.len())?;
        *outcome = runner.operate(operation, index + 1)?;
        if let Some(finder) = &mut runner.finder {
            finder.follow(*outcome, &runner.array[..runner.len], &runner.touched);
        }
        runner.touched.clear();
    }
    runner.array.truncate(runner.len);
    Ok(ScriptRun { outcomes, heap: runner.array })
}

/// Refuses what the library lacks, before any work is done.
fn check_abilities(queue: Problem, operations: &[Operation]) -> Result<()> {
    let model = queue.model();
    model.check_arity()?;
    for operation in Operation::ALL.iter().filter(|own| operations.contains(own)) {
        match operation {
            // The queue's pop may leave swaps without a meaning, though the sort's does not.
            Operation::Pop => _ = queue.with_cost(queue.cost())?,
            Operation::Replace => model.check_replace()?,
            Operation::Remove => _ = model.removing()?,
            Operation::Change => _ = model.changing()?,
            Operation::Push | Operation::Heapify | Operation::Peek => {}
        }
    }
    Ok(())
}

fn blank(operation: Operation) -> Outcome {
    Outcome { operation, added: None, popped: None, found: None, cost: 0, limit: None }
}

struct Runner<'a> {
    plan: Plan<'a>,
    finder: Option<Finder<'a>>,
    /// The positions that keys have moved to in this operation.
    touched: Vec<usize>,
    model: Model,
    workload: Workload,
    theory: Theory,
    /// That of the build which `heapify` runs. `theory` has the pushes' in its place.
    build_theory: Theory,
    scope: Scope,
    /// The keys' order, as a max-heap sees it.
    compare: &'a mut dyn FnMut(usize, usize) -> Ordering,
    observer: &'a mut dyn FnMut(Event),
    watch: Watch<'a>,
    /// The heap, then the keys that are done with, and then the rest, each still at its own index.
    array: Vec<usize>,
    len: usize,
    /// How many keys have been taken. So it is also the position of the last of them.
    taken: usize,
}

impl Runner<'_> {
    fn check_the_start(&mut self) -> Result<()> {
        for child in 2..=self.len {
            let parent = self.workload.shape.parent(child);
            if (self.compare)(parent - 1, child - 1).is_lt() {
                return Err(Error::StartsOutOfOrder { parent, child, order: self.model.order() });
            }
        }
        Ok(())
    }

    /// `number` is the operation's, from 1.
    fn operate(&mut self, operation: Operation, number: usize) -> Result<Outcome> {
        if self.len == 0
            && matches!(operation, Operation::Pop | Operation::Replace | Operation::Peek)
        {
            return Err(Error::EmptyHeap { operation: operation.name(), number });
        }
        let sought = self.taken;
        self.taken += operation.key_count();
        let (workload, theory, scope) = (self.workload, self.theory, self.scope);
        let (len, last, mut done) = (self.len, self.taken, blank(operation));
        match operation {
            Operation::Push => {
                done.added = Some(last - 1);
                done.limit = theory.step_limit(scope, Step::Climb { node: len + 1 });
                done.cost = self.counted(&|tape| workload.push(tape, last, len));
                self.len += 1;
            }
            Operation::Pop => {
                done.popped = Some(self.array[0]);
                done.limit = theory.step_limit(scope, Step::Pop { len });
                done.cost = self.counted(&|tape| workload.pop(tape, len));
                self.len -= 1;
            }
            Operation::Replace => {
                (done.added, done.popped) = (Some(last - 1), Some(self.array[0]));
                done.limit = theory.turn_limit(scope, len as u64);
                done.cost = self.counted(&|tape| workload.take_turn(tape, last, len));
            }
            Operation::Remove => {
                let (node, key) = self.find(operation, number, sought)?;
                let repair = self.plan.fault.map_or(self.model.removing()?, |own| own.repair());
                done.found = Some(key as u32);
                done.limit = theory.removal_limit(scope, repair, len as u64);
                done.cost = self.counted(&|tape| workload.remove(tape, repair, node, len));
                self.len -= 1;
            }
            Operation::Change => {
                let (node, key) = self.find(operation, number, sought)?;
                let changing = self.model.changing()?;
                let repair = changing.repair(|| (self.compare)(key, last - 1).is_lt());
                let limit = |repair| theory.repair_limit(scope, repair, len as u64);
                (done.added, done.found) = (Some(last - 1), Some(key as u32));
                done.limit = limit(repair).max(changing.other().and_then(limit));
                done.cost = self.counted(&|tape| workload.change(tape, repair, [node, last], len));
            }
            Operation::Heapify => {
                check_limit("a script's heapify", len as u64, MOST_TO_HEAPIFY)?;
                let build = self.build_theory.build;
                done.limit = build.map(|build| (build.limit)(scope, len as u64) as u32);
                done.cost = self.heapify()?;
            }
            Operation::Peek => {
                (done.found, done.limit) = (Some(self.array[0] as u32), Some(0));
                (self.observer)(Event::Step { phase: Phase::Select, node: 1, len });
            }
        }
        Ok(done)
    }

    /// The first position whose key is the one that `sought` names, and that key. It is not counted.
    fn find(&self, operation: Operation, number: usize, sought: usize) -> Result<(usize, usize)> {
        let node = self.finder.as_ref().and_then(|finder| finder.find(sought, self.len));
        let node =
            node.ok_or(Error::MissingKey { operation: operation.name(), number, key: sought })?;
        Ok((node, self.array[node - 1]))
    }

    fn counted(&mut self, work: &dyn Fn(&mut dyn Ops)) -> u32 {
        let compare = |&a: &usize, &b: &usize| (self.compare)(a, b);
        let observer = |event| {
            if let Event::Swap { a, b }
            | Event::Retire { from: a, to: b }
            | Event::Enter { from: a, to: b } = event
            {
                self.touched.extend([a, b]);
            }
            (self.observer)(event);
        };
        self.workload.counted(&mut self.array, compare, observer, work) as u32
    }

    /// The observer sees the whole build as one step, as it does any other operation.
    fn heapify(&mut self) -> Result<u32> {
        let (workload, len, watch) = (self.workload, self.len, self.watch);
        (self.observer)(Event::Step { phase: Phase::Build, node: 1, len });
        let observer = |event| {
            if !matches!(event, Event::Step { .. }) {
                (self.observer)(event);
            }
        };
        let compare = |&a: &usize, &b: &usize| (self.compare)(a, b);
        let fill = |tape: &mut dyn Ops| _ = workload.fill(tape, len, watch);
        let cost = workload.counted(&mut self.array, compare, observer, &fill);
        self.touched.extend((1..len).filter(|_| self.finder.is_some()));
        // Only the watch can have stopped the build.
        watch.check().map(|()| cost as u32)
    }
}
