//! What a sift will cost, predicted from where it ends.

use crate::tree::{children, lg};

/// The comparisons of a classic sift from `top` that ends at `node`, among `n` keys: the children
/// of the nodes on that path.
pub(crate) fn sift_credit(top: u64, node: u64, n: u64) -> u32 {
    match lg(node) - lg(top) {
        0 => children(node, n),
        levels => 2 * (levels - 1) + children(node / 2, n) + children(node, n),
    }
}

/// The credit for pulling down `index` in a heap of `n` keys, or `None` outside `1..=n`.
///
/// ```
/// assert_eq!(heapworst::game::credit(12, 12), Some(5));
/// ```
pub fn credit(n: u64, index: u64) -> Option<u32> {
    (1..=n).contains(&index).then(|| sift_credit(1, index, n))
}
