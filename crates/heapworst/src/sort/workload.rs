//! What a heap can do, and the workloads that are written once on top of that.

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use super::{Asking, Cost, Counts, Event, Ops, Phase, Repair, Shape, Tape, TieRule, Turn};
use crate::Result;
use crate::error::{check_limit, try_vec};
use crate::watch::Watch;

/// What a heap does, as a max-heap in the first `len` positions of a tape. What is known about
/// its cost is apart from this, in `theory/`.
pub(crate) trait Heap: Sync {
    /// Turns any keys into a heap, announcing each step.
    fn heapify(&self, tape: &mut dyn Ops, len: usize);

    /// Restores the heap after a new key took the root's place.
    fn replace(&self, tape: &mut dyn Ops, len: usize);

    /// Moves a misplaced key down from any `node`, and returns where it ends.
    fn sift(&self, tape: &mut dyn Ops, node: usize, len: usize) -> usize {
        tape.sink(node, len)
    }

    /// How it removes a key, unless a library's row says otherwise.
    fn removing(&self) -> Repair {
        Repair::SinkOrClimb
    }

    /// Takes in the key at `len`.
    fn push(&self, tape: &mut dyn Ops, len: usize) {
        tape.climb_in(len);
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

    /// Whether it merges runs, by replacing its root. Every queue can.
    fn merges(&self) -> bool {
        self.is_a_queue()
    }

    /// How many [notes](Ops::notes) it keeps for each key. With none, its array is all its state.
    fn notes_a_key(&self) -> usize {
        0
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
    /// The heap that a turn's single operations follow. A library's sort may take another way.
    pub queue: &'static dyn Heap,
    pub shape: Shape,
    pub ties: TieRule,
    /// Whether a pushed key goes on past an equal parent, though no other climbing key does.
    pub pushes_on: bool,
    pub cost: Cost,
    /// Whether it is filled by pushes, and not by its own build.
    pub is_pushed: bool,
    /// The most keys that it holds. Each later one has a turn.
    pub capacity: usize,
    pub turn: Turn,
    /// Whether its keys come in sorted runs, for [`merge`](Self::merge).
    pub is_merge: bool,
    pub asking: Asking,
}

impl Workload {
    pub fn run<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
        watch: Watch,
    ) -> Result<Counts> {
        let (n, len) = (keys.len(), keys.len().min(self.capacity));
        let mut tape = self.tape(keys, compare, observe);
        self.fill(&mut tape, len, watch)?;
        let build = tape.take_tally(self.cost).into();
        for later in len + 1..=n {
            watch.pass(later - len, n)?;
            self.take_turn(&mut tape, later, len);
        }
        let select = tape.take_tally(self.cost).into();
        self.empty(&mut tape, len, watch)?;
        Ok(Counts { build, select, extract: tape.take_tally(self.cost).into() })
    }

    pub(super) fn tape<T, C, O>(self, keys: &mut [T], compare: C, observe: O) -> Tape<'_, T, C, O> {
        let mut tape = Tape::new(keys, (self.shape, self.ties), compare, observe);
        (tape.asking, tape.pushes_on) = (self.asking, self.pushes_on);
        tape
    }

    /// Makes a heap of the first `len` keys.
    pub fn fill(self, tape: &mut dyn Ops, len: usize, watch: Watch) -> Result<()> {
        if self.heap.notes_a_key() > 0 {
            check_limit("a run of this model", len as u64, u32::MAX.into())?;
            *tape.notes() = try_vec(0, len as u64 * self.heap.notes_a_key() as u64)?;
        }
        if !self.is_pushed && !self.heap.builds_by_pushes() {
            self.heap.heapify(tape, len);
            return Ok(());
        }
        // Unlike the other builds, this one takes as long as the extraction.
        (2..=len)
            .try_for_each(|node| watch.check().map(|()| push_each(self.heap, tape, node..=node)))
    }

    /// One step of the extraction. Returns how many keys remain.
    #[inline(always)]
    pub(super) fn extract(self, tape: &mut dyn Ops, len: usize) -> usize {
        tape.step(Phase::Extract, 1, len);
        self.heap.pop(tape, len)
    }

    /// Empties the heap of the first `len` keys.
    #[inline(always)]
    pub(super) fn empty(self, tape: &mut dyn Ops, mut len: usize, watch: Watch) -> Result<()> {
        let n = tape.len();
        while len > 1 {
            watch.pass(n - len, n)?;
            len = self.extract(tape, len);
        }
        Ok(())
    }

    /// Really does some `work` of the caller's choice, and counts it.
    pub fn counted<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
        work: &dyn Fn(&mut dyn Ops),
    ) -> u64 {
        let mut tape = self.tape(keys, compare, observe);
        work(&mut tape);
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
        _ = self.fill(&mut tape, len, Watch::NONE);
        let build = tape.take_tally(self.cost).into();
        (len + 1..=n).for_each(|later| self.take_turn(&mut tape, later, len));
        Counts { build, select: tape.take_tally(self.cost).into(), extract: 0 }
    }

    /// Runs the build alone.
    pub fn make_heap(self, keys: &mut [u32]) {
        let len = keys.len().min(self.capacity);
        self.cost_of(keys, &|tape| _ = self.fill(tape, len, Watch::NONE));
    }

    /// [`counted`](Self::counted) on generated keys.
    pub fn cost_of(self, keys: &mut [u32], work: &dyn Fn(&mut dyn Ops)) -> u64 {
        self.counted(keys, u32::cmp, unobserved, work)
    }
}

/// Williams's build: pushes the key at each of `nodes` in turn.
pub(crate) fn push_each(heap: &dyn Heap, tape: &mut dyn Ops, nodes: RangeInclusive<usize>) {
    for node in nodes {
        tape.step(Phase::Build, node, node);
        heap.push(tape, node);
    }
}

/// The observer that does nothing. Unlike a closure it has one type, so the sifts that it observes are
/// compiled once.
pub(crate) fn unobserved(_: Event) {}
