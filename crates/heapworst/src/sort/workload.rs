//! What a heap can do, and the workloads that are written once on top of that.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::{Asking, Cost, Counts, Event, Operation, Ops, Phase, Shape, Tape, TieRule};
use crate::Result;
use crate::watch::Watch;

/// What a heap does, as a max-heap in the first `len` positions of a tape. What is known about
/// its cost is apart from this, in `theory/`.
pub(crate) trait Heap: Sync {
    /// Turns any keys into a heap, announcing each step.
    fn heapify(&self, tape: &mut dyn Ops, len: usize);

    /// Restores the heap after a new key took the root's place.
    fn replace(&self, tape: &mut dyn Ops, len: usize);

    /// Takes in the key at `len`.
    fn push(&self, tape: &mut dyn Ops, len: usize) {
        tape.climb(len, 1);
    }

    /// Retires the root to `len ≥ 2`, and returns how many keys remain.
    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        tape.retire(1, len);
        self.replace(tape, len - 1);
        len - 1
    }

    /// Its tree with `arity` children a node, if it has one. Every heap has a binary one.
    fn shape(&self, arity: usize) -> Option<Shape> {
        (arity == 2).then_some(Shape::BINARY)
    }

    /// Whether it serves as a queue, which takes in and gives out single keys at any time.
    fn is_a_queue(&self) -> bool {
        true
    }

    /// Whether its own build is nothing but pushes.
    fn builds_by_pushes(&self) -> bool {
        false
    }

    /// Whether every implementation moves its keys alike, so that swaps can be counted.
    fn has_fixed_swaps(&self) -> bool {
        false
    }
}

/// A heap, and what is done with it and counted.
#[derive(Clone, Copy)]
pub(crate) struct Workload {
    pub heap: &'static dyn Heap,
    pub shape: Shape,
    pub ties: TieRule,
    pub cost: Cost,
    /// Whether it is filled by pushes, and not by its own build.
    pub is_pushed: bool,
    /// The most keys that it holds. Each later one may replace the root.
    pub capacity: usize,
    pub asking: Asking,
    /// Whether a script's replacement first compares the key with the root, to spare the sift.
    pub tests_the_root: bool,
}

impl Workload {
    pub fn run<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
        watch: Watch,
    ) -> Result<Counts> {
        let (n, mut len) = (keys.len(), keys.len().min(self.capacity));
        let mut tape = self.tape(keys, compare, observe);
        if self.is_pushed || self.heap.builds_by_pushes() {
            // Unlike the other builds, this one takes as long as the extraction.
            for node in 2..=len {
                watch.check()?;
                push_each(self.heap, &mut tape, node..=node);
            }
        } else {
            self.heap.heapify(&mut tape, len);
        }
        let build = tape.take_tally(self.cost).into();
        for later in len + 1..=n {
            watch.pass(later - len, n)?;
            self.turn(&mut tape, later, len);
        }
        let select = tape.take_tally(self.cost).into();
        while len > 1 {
            watch.pass(n - len, n)?;
            tape.step(Phase::Extract, 1, len);
            len = self.heap.pop(&mut tape, len);
        }
        Ok(Counts { build, select, extract: tape.take_tally(self.cost).into() })
    }

    fn tape<T, C, O>(self, keys: &mut [T], compare: C, observe: O) -> Tape<'_, T, C, O> {
        let mut tape = Tape::new(keys, (self.shape, self.ties), compare, observe);
        tape.asking = self.asking;
        tape
    }

    fn fill(self, tape: &mut dyn Ops, len: usize) {
        if self.is_pushed {
            push_each(self.heap, tape, 2..=len)
        } else {
            self.heap.heapify(tape, len)
        }
    }

    /// A later key's turn. The key at `later` replaces the root of the heap of `len` keys, if it is
    /// less.
    #[inline]
    pub fn turn(self, tape: &mut dyn Ops, later: usize, len: usize) {
        tape.step(Phase::Select, later, len);
        if tape.less(later, 1, false) {
            tape.retire(1, later);
            self.heap.replace(tape, len);
        }
    }

    /// One operation of a script on a heap of `len` keys, which the key at `next` may join.
    pub fn operate<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
        operation: Operation,
        len: &mut usize,
        next: usize,
    ) -> u64 {
        let mut tape = self.tape(keys, compare, observe);
        match operation {
            Operation::Push => {
                *len += 1;
                tape.step(Phase::Build, *len, *len);
                tape.enter(next, *len);
                self.heap.push(&mut tape, *len);
            }
            Operation::Pop => {
                tape.step(Phase::Extract, 1, *len);
                if *len == 1 {
                    tape.retire(1, 1)
                } else {
                    _ = self.heap.pop(&mut tape, *len)
                }
                *len -= 1;
            }
            Operation::Replace => {
                tape.step(Phase::Select, next, *len);
                let may_sink = !self.tests_the_root || tape.less(next, 1, false);
                tape.retire(1, next);
                if may_sink {
                    self.heap.replace(&mut tape, *len);
                }
            }
        }
        tape.take_tally(self.cost)
    }

    /// [`run`](Self::run) to the end.
    pub fn observe<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
    ) -> Counts {
        // Only a watch can stop a run.
        self.run(keys, compare, observe, Watch::NONE).unwrap_or_default()
    }

    /// Really sorts generated keys.
    pub fn count(self, keys: &mut [u32]) -> Counts {
        self.observe(keys, u32::cmp, unobserved)
    }

    /// Really runs all but the extraction.
    pub fn take_in(self, keys: &mut [u32]) -> Counts {
        let (n, len) = (keys.len(), keys.len().min(self.capacity));
        let mut tape = self.tape(keys, u32::cmp, unobserved);
        self.fill(&mut tape, len);
        let build = tape.take_tally(self.cost).into();
        (len + 1..=n).for_each(|later| self.turn(&mut tape, later, len));
        Counts { build, select: tape.take_tally(self.cost).into(), extract: 0 }
    }

    /// Runs the build alone.
    pub fn make_heap(self, keys: &mut [u32]) {
        let len = keys.len().min(self.capacity);
        self.cost_of(keys, &|tape| self.fill(tape, len));
    }

    /// Really does some `work` of the caller's choice, and counts it.
    pub fn cost_of(self, keys: &mut [u32], work: &dyn Fn(&mut dyn Ops)) -> u64 {
        let mut tape = self.tape(keys, u32::cmp, unobserved);
        work(&mut tape);
        tape.take_tally(self.cost)
    }
}

/// Williams's build: pushes the key at each of `nodes` in turn.
pub(crate) fn push_each(heap: &dyn Heap, tape: &mut dyn Ops, nodes: RangeInclusive<usize>) {
    for node in nodes {
        tape.step(Phase::Build, node, node);
        heap.push(tape, node);
    }
}

/// Unlike a closure it has one type, so the sifts that it observes are compiled once.
pub(crate) fn unobserved(_: Event) {}
