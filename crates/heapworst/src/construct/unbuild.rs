//! Undoing any build at a high cost, one greedy step at a time.

use crate::game::{Build, bottom_up_credit, climb_ends, unbuild};
use crate::tree::{lg, subtree, unclimb, unsift};

/// Turns a heap of at least one key into an array from which `build` makes it.
pub(crate) fn unbuild_heavily(build: Build, keys: &mut [u32]) {
    let n = keys.len();
    if build == Build::BottomUp {
        // A key that stays put climbs all the way, which is the most in a complete subtree. The
        // other subtrees hold the last key; there a short sift may steer the descent deeper.
        for top in (1..=lg(n as u64)).rev().map(|levels| n >> levels) {
            let end = subtree(top, n).take(15).max_by_key(|&end| bottom_up_credit(keys, top, end));
            unsift(keys, top, end.unwrap_or(top));
        }
        return;
    }
    let sifted = build.sifted(n);
    for node in (sifted + 1..=n).rev() {
        let highest = climb_ends(keys, node).last().unwrap_or(node);
        unclimb(keys, node, highest);
    }
    unbuild(&mut keys[..sifted]);
}
