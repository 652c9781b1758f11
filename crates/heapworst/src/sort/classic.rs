//! The classic sift: the paper's FixHeap.

use super::Ops;

/// Sinks the key at `node` within the first `len` nodes, at one comparison per child of each
/// node visited. A tie between children goes to the left one.
#[inline(always)]
pub(super) fn sift_down(tape: &mut impl Ops, mut node: usize, len: usize) {
    // One check here lets the compiler drop those in the loop.
    assert!(node >= 1 && len <= tape.len());
    // Both subtrees of `node` are heaps.
    while node <= len / 2 {
        let mut child = 2 * node;
        if child < len && tape.less(child, child + 1) {
            // The hint keeps this a branch. A worst case walks neighbouring paths, so it predicts
            // well, whereas a conditional move would wait for every load.
            std::hint::cold_path();
            child += 1;
        }
        if !tape.less(node, child) {
            return;
        }
        tape.swap(node, child);
        node = child;
    }
}
