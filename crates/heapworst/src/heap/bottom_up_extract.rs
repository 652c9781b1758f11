//! A classic heap whose pop alone is bottom-up, since the last key is likely to sink far.

use super::bottom_up::BottomUp;
use super::classic::Classic;
use crate::sort::{Heap, Ops, Shape};

pub(crate) struct BottomUpExtract;

impl Heap for BottomUpExtract {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        Classic.heapify(tape, len);
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        Classic.replace(tape, len);
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        BottomUp.pop(tape, len)
    }

    fn shape(&self, arity: usize) -> Option<Shape> {
        Some(Shape::with_arity(arity))
    }
}
