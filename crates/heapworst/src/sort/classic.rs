//! The classic sift: the paper's FixHeap.

use super::Ops;
use crate::tree::slot;

/// Sinks the key at `node` within the first `len` nodes, at one comparison per child of each
/// node visited. A tie between children goes to the left one.
#[inline(always)]
pub(super) fn sift_down(tape: &mut impl Ops, mut node: usize, len: usize) {
    // With this check and the form of the loop's test, the compiler drops the bounds checks.
    assert!(len <= tape.len());
    // Both subtrees of `node` are heaps.
    while slot(2 * node) < len {
        // Each child has its own copy of the last comparison, which keeps the choice a branch. A
        // worst case walks neighbouring paths, so it predicts well, whereas a conditional move
        // would wait for every load.
        let left = 2 * node;
        node = if left < len && tape.less(left, left + 1) {
            if !sink(tape, node, left + 1) {
                return;
            }
            left + 1
        } else {
            if !sink(tape, node, left) {
                return;
            }
            left
        };
    }
}

/// Swaps the key at `node` with its `child` if it is less, and says whether it was.
#[inline(always)]
fn sink(tape: &mut impl Ops, node: usize, child: usize) -> bool {
    let sinks = tape.less(node, child);
    if sinks {
        tape.swap(node, child);
    }
    sinks
}
