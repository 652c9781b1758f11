//! Dutton's weak heap. Its nodes count from 0 here, and node 0, the root, has node 1 as its only child.
//!
//! Each other node has a bit in the notes, which says which of its children is the left one. A key is at
//! least as large as those in its right subtree.

use crate::Phase;
use crate::sort::{Heap, Ops};

pub(crate) struct Weak;

/// Leaves the larger of two keys `above`. If that came from `node`, its subtrees change sides.
fn join(tape: &mut dyn Ops, above: usize, node: usize) {
    if tape.less(above + 1, node + 1, tape.tie_rule().sinks_on) {
        tape.swap(above + 1, node + 1);
        tape.notes()[node] ^= 1;
    }
}

impl Heap for Weak {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        // No bit above `node` is set yet, so this finds the nearest ancestor that has it on the right.
        for node in (1..len).rev() {
            tape.step(Phase::Build, node + 1, len);
            join(tape, node >> (node.trailing_zeros() + 1), node);
        }
    }

    /// Joins the root with each node of the leftmost path, from the bottom up.
    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        let (bits, mut beyond) = (tape.notes(), 1);
        while beyond < len {
            beyond = 2 * beyond + bits[beyond] as usize;
        }
        (1..=beyond.ilog2()).for_each(|up| join(tape, 0, beyond >> up));
    }

    fn is_a_queue(&self) -> bool {
        false
    }

    fn notes_a_key(&self) -> usize {
        1
    }
}
