//! The only way that a sort touches keys, so that nothing goes uncounted.

use std::cmp::Ordering;

use super::{Cost, Event, Phase};
use crate::tree::Nodes;

/// What a heapsort may do. Keys move by swaps alone, so a comparator that panics loses none.
pub(super) trait Ops {
    fn len(&self) -> usize;
    /// Announces a step.
    fn step(&mut self, phase: Phase, node: usize, len: usize);
    /// One comparison.
    fn less(&mut self, a: usize, b: usize) -> bool;
    /// One swap within a sift.
    fn swap(&mut self, a: usize, b: usize);
    /// The swap that takes a key out of the heap. It is not part of a sift.
    fn retire(&mut self, from: usize, to: usize);
}

/// Counted one at a time, so `u64` outlasts any real run.
#[derive(Clone, Copy, Default)]
struct Tally {
    comparisons: u64,
    swaps: u64,
}

pub(super) struct Tape<'a, T, C, O> {
    keys: Nodes<'a, T>,
    compare: C,
    observe: O,
    tally: Tally,
}

impl<'a, T, C, O> Tape<'a, T, C, O> {
    pub fn new(keys: &'a mut [T], compare: C, observe: O) -> Self {
        Self { keys: Nodes(keys), compare, observe, tally: Tally::default() }
    }

    /// The work done since the last call.
    pub fn take_tally(&mut self, cost: Cost) -> u64 {
        let tally = std::mem::take(&mut self.tally);
        if cost == Cost::Swaps { tally.swaps } else { tally.comparisons }
    }
}

impl<T, C: FnMut(&T, &T) -> Ordering, O: FnMut(Event)> Ops for Tape<'_, T, C, O> {
    fn len(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    fn step(&mut self, phase: Phase, node: usize, len: usize) {
        (self.observe)(Event::Step { phase, node, len });
    }

    #[inline]
    fn less(&mut self, a: usize, b: usize) -> bool {
        self.tally.comparisons += 1;
        let sinks = (self.compare)(&self.keys[a], &self.keys[b]).is_lt();
        (self.observe)(Event::Compare { a, b, sinks });
        sinks
    }

    #[inline]
    fn swap(&mut self, a: usize, b: usize) {
        self.tally.swaps += 1;
        self.keys.swap(a, b);
        (self.observe)(Event::Swap { a, b });
    }

    #[inline]
    fn retire(&mut self, from: usize, to: usize) {
        self.keys.swap(from, to);
        (self.observe)(Event::Retire { from, to });
    }
}
