//! Williams' heapsort with Floyd's build: the sort that the paper analyses.

use super::{Ops, Phase};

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

pub(super) fn build(tape: &mut impl Ops) {
    let len = tape.len();
    for node in (1..=len / 2).rev() {
        tape.step(Phase::Build, node, len);
        sift_down(tape, node, len);
    }
}

pub(super) fn extract(tape: &mut impl Ops) {
    for len in (2..=tape.len()).rev() {
        tape.step(Phase::Extract, 1, len);
        tape.retire(1, len);
        sift_down(tape, 1, len - 1);
    }
}
