//! What a sift will cost, predicted from where it ends.

use super::Extract;
use crate::Cost;
use crate::tree::{children, height, lg, slot};

/// The cost of a classic sift from `top` that ends at `node`, among `n` keys. Its comparisons are
/// the children of the nodes on that path.
pub(crate) fn sift_credit(cost: Cost, top: u64, node: u64, n: u64) -> u32 {
    match lg(node) - lg(top) {
        levels if cost == Cost::Swaps => levels,
        0 => children(node, n),
        levels => 2 * (levels - 1) + children(node / 2, n) + children(node, n),
    }
}

/// The comparisons of a bottom-up sift from `top` that descends to `leaf` and climbs to `node`.
#[inline]
fn descent_and_climb(top: u64, node: u64, leaf: u64, n: u64) -> u32 {
    let pairs = lg(leaf) - lg(top) - u32::from(leaf > top && children(leaf / 2, n) == 1);
    pairs + lg(leaf) - lg(node) + u32::from(node > top)
}

/// The comparisons of the bottom-up sift from `top` that left its key at `node` of `heap`.
pub(crate) fn bottom_up_credit<T: Ord>(heap: &[T], top: usize, node: usize) -> u32 {
    let (n, mut leaf) = (heap.len(), node);
    while leaf <= n / 2 {
        leaf *= 2;
        leaf += usize::from(leaf < n && heap[slot(leaf)] < heap[slot(leaf + 1)]);
    }
    descent_and_climb(top as u64, node as u64, leaf as u64, n as u64)
}

/// The credit for a valid pull down at `index` of `n` keys, under an extraction that takes one key
/// at a time.
///
/// No valid move pulls a proper ancestor of the next position's parent, so all leaves under `index`
/// are equally deep. That is why even a bottom-up credit does not depend on the keys.
#[inline]
pub(crate) fn pull_credit(extract: Extract, cost: Cost, index: u64, n: u64) -> u32 {
    let leaf = index << height(index, n);
    match extract {
        Extract::Classic => sift_credit(cost, 1, index, n),
        Extract::BottomUp | Extract::TwoAtATime => descent_and_climb(1, index, leaf, n),
        // The descent ends in the last position, and nothing climbs.
        Extract::FullDescent if index == n.div_ceil(2) => lg(n + 1) - (n % 2) as u32,
        Extract::FullDescent => descent_and_climb(1, index, leaf, n + 1),
    }
}

/// The credit for pulling down the key at position `index` in a heap of `n` keys, or `None` outside `1..=n`.
///
/// ```
/// assert_eq!(heapworst::game::credit(12, 12), Some(5));
/// ```
pub fn credit(n: u64, index: u64) -> Option<u32> {
    (1..=n).contains(&index).then(|| sift_credit(Cost::Comparisons, 1, index, n))
}
