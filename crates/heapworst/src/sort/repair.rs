//! The ways in which libraries restore a heap after one key was removed or changed.
//!
//! A key that takes another's place may belong higher or lower, so a right way must try both.

use super::{Heap, Ops};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Repair {
    /// The key sinks. If it did not move, it climbs.
    SinkOrClimb,
    /// The key sinks, and is always tested for a climb from where it ends.
    SinkThenClimb,
    /// The key climbs. If it did not move, it sinks.
    ClimbOrSink,
    /// The key climbs, and whichever key then has its place sinks.
    ClimbThenSink,
    /// The same, and a removed key that was the last is still tested against its parent.
    ClimbThenSinkEvenIfLast,
    /// The key climbs, and then sinks from where it ends.
    ClimbAndSinkOn,
    /// One comparison with the key that left says which way it goes.
    AskTheOldKey,
    /// One comparison with its parent says so. A climb then repeats that comparison.
    AskTheParent,
    /// A removed key is lifted to the root without a comparison, and popped.
    LiftAndPop,
    /// The key climbs, and nothing else is tried. It is right only if the key is known to have risen.
    Climb,
    /// The key sinks, and nothing else is tried. It is right only if the key is known to have fallen.
    Sink,
}

/// How a library repairs its heap after a key was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Changing {
    /// The heap finds out which way the key must go.
    By(Repair),
    /// It has a call for each of two such ways. The first is run, and the limit covers both.
    ByEither(Repair, Repair),
    /// The caller knows, as one who chooses between a textbook's increase-key and decrease-key does.
    Directed,
}

impl Changing {
    pub fn repair(self, has_risen: impl FnOnce() -> bool) -> Repair {
        match self {
            Self::By(repair) | Self::ByEither(repair, _) => repair,
            Self::Directed if has_risen() => Repair::Climb,
            Self::Directed => Repair::Sink,
        }
    }

    /// The way that its user may have called instead.
    pub fn other(self) -> Option<Repair> {
        if let Self::ByEither(_, other) = self { Some(other) } else { None }
    }
}

impl dyn Heap {
    /// Retires the key at `node` to the position `len`, whose key takes its place.
    pub fn remove(&self, tape: &mut dyn Ops, repair: Repair, node: usize, len: usize) {
        if repair == Repair::LiftAndPop && len > 1 {
            let shape = tape.shape();
            for below in shape.path(node).take_while(|&below| below > 1) {
                tape.swap(shape.parent(below), below);
            }
            self.pop(tape, len);
        } else if node == len {
            if repair == Repair::ClimbThenSinkEvenIfLast && len > 1 {
                tape.less(tape.shape().parent(len), len, false);
            }
            tape.retire(len, len);
        } else {
            self.change(tape, repair, node, len, len - 1);
        }
    }

    /// Swaps the key at `node` with the one at `from`, which is beyond the heap of `len` keys.
    pub fn change(&self, tape: &mut dyn Ops, repair: Repair, node: usize, from: usize, len: usize) {
        tape.retire(node, from);
        let parent = tape.shape().parent(node);
        match repair {
            Repair::SinkOrClimb => {
                if self.sift(tape, node, len) == node {
                    tape.climb_in(node);
                }
            }
            Repair::SinkThenClimb => {
                let end = self.sift(tape, node, len);
                tape.climb_in(end);
            }
            Repair::ClimbOrSink => {
                if tape.climb_in(node) == node {
                    self.sift(tape, node, len);
                }
            }
            Repair::ClimbThenSink | Repair::ClimbThenSinkEvenIfLast => {
                tape.climb_in(node);
                self.sift(tape, node, len);
            }
            Repair::ClimbAndSinkOn => {
                let end = tape.climb_in(node);
                self.sift(tape, end, len);
            }
            Repair::AskTheOldKey if tape.less(from, node, false) => _ = tape.climb_in(node),
            Repair::AskTheParent if node > 1 && tape.less(parent, node, false) => {
                tape.climb_in(node);
            }
            Repair::Climb => _ = tape.climb_in(node),
            Repair::AskTheOldKey | Repair::AskTheParent | Repair::LiftAndPop | Repair::Sink => {
                self.sift(tape, node, len);
            }
        }
    }
}
