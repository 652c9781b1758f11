//! What a heap can do, and the sort that is written once on top of that.

use std::cmp::Ordering;

use super::{Cost, Counts, Event, Ops, Phase, Shape, Tape, TieRule};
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

    fn shape(&self) -> Shape {
        Shape::BINARY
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
    pub ties: TieRule,
    pub cost: Cost,
}

impl Workload {
    pub fn shape(self) -> Shape {
        self.heap.shape()
    }

    pub fn run<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
        watch: Watch,
    ) -> Result<Counts> {
        let mut len = keys.len();
        let mut tape = Tape::new(keys, (self.shape(), self.ties), compare, observe);
        self.heap.heapify(&mut tape, len);
        let build = tape.take_tally(self.cost);
        while len > 1 {
            watch.check()?;
            tape.step(Phase::Extract, 1, len);
            len = self.heap.pop(&mut tape, len);
        }
        Ok(Counts::new(build, tape.take_tally(self.cost)))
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

    /// Runs the build alone.
    pub fn make_heap(self, keys: &mut [u32]) {
        let len = keys.len();
        self.cost_of(keys, &|tape| self.heap.heapify(tape, len));
    }

    /// Really does some `work` of the caller's choice, and counts it.
    pub fn cost_of(self, keys: &mut [u32], work: &dyn Fn(&mut dyn Ops)) -> u64 {
        let mut tape = Tape::new(keys, (self.shape(), self.ties), u32::cmp, unobserved);
        work(&mut tape);
        tape.take_tally(self.cost)
    }
}

/// Unlike a closure it has one type, so the sifts that it observes are compiled once.
pub(crate) fn unobserved(_: Event) {}
