//! Sifting bottom-up: down to a leaf along the larger children, then back up as far as needed.
//!
//! This is Floyd's form. Wegener's makes the same comparisons with other data moves.

use super::{Ops, Phase};

/// Moves the key at `node` to a leaf, at one comparison per sibling pair. Returns the leaf.
#[inline]
fn descend(tape: &mut impl Ops, mut node: usize, len: usize) -> usize {
    while node <= len / 2 {
        let mut child = 2 * node;
        if child < len && tape.less(child, child + 1) {
            child += 1;
        }
        tape.swap(node, child);
        node = child;
    }
    node
}

/// Raises the key at `node` while its parent is less, but never above `top`.
#[inline]
pub(super) fn climb(tape: &mut impl Ops, mut node: usize, top: usize) {
    while node > top && tape.less(node / 2, node) {
        tape.swap(node / 2, node);
        node /= 2;
    }
}

#[inline]
pub(super) fn sift(tape: &mut impl Ops, node: usize, len: usize) {
    let leaf = descend(tape, node, len);
    climb(tape, leaf, node);
}

/// libc++'s extraction. The descent comes before the heap shrinks, so the last key takes part.
pub(super) fn extract_by_full_descent(tape: &mut impl Ops) {
    for len in (2..=tape.len()).rev() {
        tape.step(Phase::Extract, 1, len);
        let leaf = descend(tape, 1, len);
        tape.retire(leaf, len);
        if leaf < len {
            climb(tape, leaf, 1);
        }
    }
}

/// The extraction of Linux 6.12. One comparison finds the runner-up, which leaves with the root.
pub(super) fn extract_two_at_a_time(tape: &mut impl Ops) {
    let mut len = tape.len();
    while len > 1 {
        tape.step(Phase::Extract, 1, len);
        tape.retire(1, len);
        if len > 3 {
            let runner_up = 2 + usize::from(tape.less(2, 3));
            tape.retire(runner_up, len - 1);
            sift(tape, runner_up, len - 2);
            sift(tape, 1, len - 2);
        } else if len == 3 {
            let runner_up = 1 + usize::from(tape.less(1, 2));
            tape.retire(runner_up, 2);
        }
        len -= 2;
    }
}
