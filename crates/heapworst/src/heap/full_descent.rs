//! libc++'s heap. A pop descends before the heap shrinks, so the last key takes part.

use super::classic::Classic;
use crate::sort::{Heap, Ops};

pub(crate) struct FullDescent;

impl Heap for FullDescent {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        Classic.heapify(tape, len);
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        Classic.replace(tape, len);
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        let leaf = tape.descend(1, len);
        tape.retire(leaf, len);
        if leaf < len {
            tape.climb(leaf, 1);
        }
        len - 1
    }
}
