//! Every sift goes down to a leaf along the larger children, then back up as far as needed.

use super::sift_inner_nodes;
use crate::sort::{Heap, Ops, Shape};

pub(crate) struct BottomUp;

impl Heap for BottomUp {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        sift_inner_nodes(tape, len, |tape, node| _ = tape.descend_and_climb(node, len));
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        tape.descend_and_climb(1, len);
    }

    fn sift(&self, tape: &mut dyn Ops, node: usize, len: usize) -> usize {
        tape.descend_and_climb(node, len)
    }

    fn shape(&self, arity: usize) -> Option<Shape> {
        Some(Shape::with_arity(arity))
    }
}
