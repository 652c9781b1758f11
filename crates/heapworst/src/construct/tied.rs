//! Heaps of two values, on which nearly every bottom-up sift climbs nearly all the way.
//!
//! All keys are 2, except that those below one node on the path that ties favour are 1. A sinking
//! 2 descends through the 1s, climbs back to that node, and leaves the heap as it was.

use crate::Result;
use crate::error::try_vec;
use crate::sort::Workload;

/// The heap of `n` keys whose 1s lie under the favoured node at `depth`.
pub(crate) fn two_valued(workload: Workload, n: usize, depth: u32) -> Result<Vec<u32>> {
    let (shape, mut keys) = (workload.shape, try_vec(2.min(n as u32), n as u64)?);
    let last_child = |node| shape.first_child(node).saturating_add(shape.arity - 1);
    let favoured =
        |node| if workload.ties.right_wins { last_child(node) } else { shape.first_child(node) };
    let top = (0..depth).fold(1, |node, _| favoured(node));
    let (mut first, mut last) = (shape.first_child(top).max(2), last_child(top));
    while first <= n.min(last) {
        keys[first - 1..last.min(n)].fill(1);
        (first, last) = (shape.first_child(first), last_child(last));
    }
    Ok(keys)
}
