//! libuv's timer heap. It is filled by pushes, and removes any node in one way: the last key takes
//! its place, sinks, and is then tested for a climb.

use super::push_each;
use crate::sort::{Heap, Ops, Repair};

pub(crate) struct SinkAndClimb;

impl Heap for SinkAndClimb {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        push_each(self, tape, 2..=len);
    }

    fn builds_by_pushes(&self) -> bool {
        true
    }

    fn removing(&self) -> Repair {
        Repair::SinkThenClimb
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        let end = tape.sink(1, len);
        tape.climb(end, 1);
    }
}
