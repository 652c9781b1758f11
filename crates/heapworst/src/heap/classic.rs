//! The textbook heap, and the paper's.

use super::sift_inner_nodes;
use crate::sort::{Asking, Heap, Ops, Shape, Turn, Workload};
use crate::{Cost, TieRule};

/// The comparisons of the paper's heapsort.
pub(crate) const SORT: Workload = Workload {
    heap: &Classic,
    queue: &Classic,
    shape: Shape::BINARY,
    is_pushed: false,
    capacity: usize::MAX,
    ties: TieRule::LEFT,
    cost: Cost::Comparisons,
    asking: Asking::ChildrenFirst,
    pushes_on: false,
    turn: Turn::PARTIAL_SORT,
    is_merge: false,
};

pub(crate) struct Classic;

impl Heap for Classic {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        sift_inner_nodes(tape, len, |tape, node| _ = tape.sink(node, len));
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        tape.sink(1, len);
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        tape.retire_and_sink(len);
        len - 1
    }

    fn has_fixed_swaps(&self) -> bool {
        true
    }

    fn shape(&self, arity: usize) -> Option<Shape> {
        Some(Shape::with_arity(arity))
    }
}
