//! GSL's heapsort, which gives slot `k` of a 0-based array the children `2k` and `2k + 1`.
//!
//! So the first slot's children are itself and the second, and the rest is a classic heap.

use super::{Ops, Phase, classic};

/// The classic heap below the first slot.
pub(super) struct Below<'a, T>(pub &'a mut T);

impl<T: Ops> Ops for Below<'_, T> {
    fn len(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    fn step(&mut self, phase: Phase, node: usize, len: usize) {
        self.0.step(phase, node + 1, len + 1);
    }

    fn less(&mut self, a: usize, b: usize) -> bool {
        self.0.less(a + 1, b + 1)
    }

    fn swap(&mut self, a: usize, b: usize) {
        self.0.swap(a + 1, b + 1);
    }

    fn retire(&mut self, from: usize, to: usize) {
        self.0.retire(from + 1, to + 1);
    }
}

/// Sifts the first slot. It is its own left child, so it may be compared with itself.
pub(super) fn sift_root(tape: &mut impl Ops, len: usize) {
    let child = if len > 1 && tape.less(1, 2) { 2 } else { 1 };
    if tape.less(1, child) && child == 2 {
        tape.swap(1, 2);
        classic::sift_down(&mut Below(tape), 1, len - 1);
    }
}
