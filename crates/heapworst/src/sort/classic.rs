//! Williams' heapsort with Floyd's build: the sort that the paper analyses.

use super::{Ops, Phase};

/// Sinks the key at `node` within the first `len` nodes, at one comparison per child of each
/// node visited. A tie between children goes to the left one.
#[inline]
pub(super) fn sift_down(tape: &mut impl Ops, mut node: usize, len: usize) {
    // Both subtrees of `node` are heaps.
    while node <= len / 2 {
        let mut child = 2 * node;
        if child < len && tape.less(child, child + 1) {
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
