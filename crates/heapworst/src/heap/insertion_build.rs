//! A classic heap that is filled by pushes.

use super::classic::Classic;
use super::push_each;
use crate::sort::{Heap, Ops, Shape};

pub(crate) struct InsertionBuild;

impl Heap for InsertionBuild {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        push_each(self, tape, 2..=len);
    }

    fn builds_by_pushes(&self) -> bool {
        true
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        Classic.replace(tape, len);
    }

    fn has_fixed_swaps(&self) -> bool {
        true
    }

    fn shape(&self, arity: usize) -> Option<Shape> {
        Some(Shape::with_arity(arity))
    }
}
