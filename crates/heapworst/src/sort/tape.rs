//! The only way that a workload touches keys, so that nothing goes uncounted.

use std::cmp::Ordering;

use super::sift::{self, Asking, Rules};
use super::{Cost, Event, Phase, Shape, TieRule};
use crate::tree::Nodes;

/// What a heap may do. Keys move by swaps alone, so a comparator that panics loses none.
///
/// A heap calls these through `dyn`, once for a whole sift. So heaps are compiled once, while the
/// sifts' loops are compiled for each type of key.
pub(crate) trait Ops {
    fn len(&self) -> usize;
    fn shape(&self) -> Shape;
    fn tie_rule(&self) -> TieRule;
    /// What a heap remembers beside its keys. They are zeros until it is filled.
    fn notes(&mut self) -> &mut Vec<u32>;
    /// Announces a step.
    fn step(&mut self, phase: Phase, node: usize, len: usize);
    /// One comparison: whether the key at `a` is less, or `at_tie` if they are equal.
    fn less(&mut self, a: usize, b: usize, at_tie: bool) -> bool;
    /// One swap within a sift.
    fn swap(&mut self, a: usize, b: usize);
    /// The swap that takes a key out of the heap. It is not part of a sift.
    fn retire(&mut self, from: usize, to: usize);
    /// The swap that brings a key to the heap's new last position. It is not part of a sift.
    fn enter(&mut self, from: usize, to: usize);

    /// See [`sift::sink`].
    fn sink(&mut self, node: usize, len: usize) -> usize;
    /// See [`sift::descend`].
    fn descend(&mut self, node: usize, len: usize) -> usize;
    /// See [`sift::climb`].
    fn climb(&mut self, node: usize, top: usize) -> usize;
    /// The climb of a key that is pushed, or that took another's place.
    fn climb_in(&mut self, node: usize) -> usize;

    /// The classic pop, as one call through `dyn Ops` rather than two.
    fn retire_and_sink(&mut self, len: usize) {
        self.retire(1, len);
        self.sink(1, len - 1);
    }

    /// The bottom-up sift, in Floyd's form. Wegener's makes the same comparisons, but moves keys otherwise.
    fn descend_and_climb(&mut self, node: usize, len: usize) -> usize {
        let leaf = self.descend(node, len);
        self.climb(leaf, node)
    }
}

/// Counted one at a time, so `u64` outlasts any real run.
#[derive(Clone, Copy, Default)]
struct Tally {
    comparisons: u64,
    swaps: u64,
}

/// The keys with their comparator. It counts each comparison and swap, and tells the observer.
pub(super) struct Tape<'a, T, C, O> {
    keys: Nodes<'a, T>,
    rules: Rules,
    pub asking: Asking,
    /// Whether a pushed key goes on past an equal parent, whatever the rules say.
    pub pushes_on: bool,
    compare: C,
    observe: O,
    tally: Tally,
    pub notes: Vec<u32>,
}

impl<'a, T, C, O> Tape<'a, T, C, O> {
    pub fn new(keys: &'a mut [T], rules: Rules, compare: C, observe: O) -> Self {
        let (asking, tally, notes) = (Asking::ChildrenFirst, Tally::default(), vec![]);
        Self { keys: Nodes(keys), rules, asking, pushes_on: false, compare, observe, tally, notes }
    }

    /// Runs a sift on a copy of the tape that the compiler can keep in registers. The copy ends at
    /// `len`, so the sift's own test of that is also the bounds check.
    #[inline(always)]
    fn locally<R>(
        &mut self,
        len: usize,
        sift: impl FnOnce(&mut Tape<T, &mut C, &mut O>) -> R,
    ) -> R {
        let mut local =
            Tape::new(&mut self.keys.0[..len], self.rules, &mut self.compare, &mut self.observe);
        local.tally = self.tally;
        let result = sift(&mut local);
        self.tally = local.tally;
        result
    }

    /// It is seldom wanted, so it stays out of the other sifts' way.
    #[cold]
    fn sink_parent_first(&mut self, node: usize, len: usize) -> usize
    where
        Self: Ops,
    {
        sift::sink_parent_first(self, self.rules, node, len)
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

    fn shape(&self) -> Shape {
        self.rules.0
    }

    fn tie_rule(&self) -> TieRule {
        self.rules.1
    }

    fn notes(&mut self) -> &mut Vec<u32> {
        &mut self.notes
    }

    #[inline]
    fn step(&mut self, phase: Phase, node: usize, len: usize) {
        (self.observe)(Event::Step { phase, node, len });
    }

    #[inline]
    fn less(&mut self, a: usize, b: usize, at_tie: bool) -> bool {
        self.tally.comparisons += 1;
        let ordering = (self.compare)(&self.keys[a], &self.keys[b]);
        let sinks = if at_tie { ordering.is_le() } else { ordering.is_lt() };
        (self.observe)(Event::Compare { a, b, sinks, is_tie: ordering.is_eq() });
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

    fn enter(&mut self, from: usize, to: usize) {
        self.keys.swap(from, to);
        (self.observe)(Event::Enter { from, to });
    }

    fn climb_in(&mut self, node: usize) -> usize {
        let rules = self.rules;
        self.rules.1.climbs_on |= self.pushes_on;
        let end = self.climb(node, 1);
        self.rules = rules;
        end
    }

    // The commonest rules get copies of their own, which divide by shifting and test no flags.
    #[inline(always)]
    fn sink(&mut self, node: usize, len: usize) -> usize {
        const PLAIN: Rules = (Shape::BINARY, TieRule::LEFT);
        match self.rules {
            _ if self.asking == Asking::ParentFirst => self.sink_parent_first(node, len),
            PLAIN => self.locally(len, |tape| sift::sink_binary(tape, PLAIN, node, len)),
            rules if rules.0.arity == 2 => {
                self.locally(len, |tape| sift::sink_binary(tape, rules, node, len))
            }
            rules => self.locally(len, |tape| sift::sink(tape, rules, node, len)),
        }
    }

    fn descend(&mut self, node: usize, len: usize) -> usize {
        match self.rules {
            (Shape::BINARY, ties) => {
                self.locally(len, |tape| sift::descend(tape, (Shape::BINARY, ties), node, len))
            }
            rules => self.locally(len, |tape| sift::descend(tape, rules, node, len)),
        }
    }

    fn climb(&mut self, node: usize, top: usize) -> usize {
        match self.rules {
            (Shape::BINARY, ties) => {
                self.locally(node, |tape| sift::climb(tape, (Shape::BINARY, ties), node, top))
            }
            rules => self.locally(node, |tape| sift::climb(tape, rules, node, top)),
        }
    }
}
