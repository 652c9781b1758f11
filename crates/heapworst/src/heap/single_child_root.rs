//! GSL's heap, which gives slot `k` of a 0-based array the children `2k` and `2k + 1`.
//!
//! So the first slot's children are itself and the second, and the rest is a classic heap.

use super::classic::Classic;
use crate::sort::{Heap, Ops, Shape};

pub(crate) struct SingleChildRoot;

impl Heap for SingleChildRoot {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        Classic.heapify(tape, len);
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        Classic.replace(tape, len);
    }

    fn shape(&self, arity: usize) -> Option<Shape> {
        (arity == 2).then_some(Shape { arity, first: 1 })
    }

    fn has_fixed_swaps(&self) -> bool {
        true
    }

    fn is_a_queue(&self) -> bool {
        false
    }
}
