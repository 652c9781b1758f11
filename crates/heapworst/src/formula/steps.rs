//! The most that single steps can cost, and what the strategies lose against that.

use crate::tree::{height, lg};

/// The most comparisons in a sift from `node` among `n` keys: `⌊log₂(N/i)⌋ + ⌊log₂((N−1)/i)⌋`.
/// It is 0 where `node` has no child.
pub fn sift_max(node: u64, n: u64) -> u32 {
    if node == 0 || node > n / 2 { 0 } else { height(node, n) + height(node, n - 1) }
}

/// The greatest credit for a move on `n` keys, and so the most comparisons in one pop
/// from `n + 1` keys.
pub fn max_credit(n: u64) -> u32 {
    sift_max(1, n)
}

/// A limit on the step that takes two keys out together, and leaves `n`.
pub(crate) fn pair_max(n: u64) -> u32 {
    u32::from(n > 0) + sift_max(2, n) + max_credit(n)
}

/// `Σ ⌊log₂ i⌋` for `i` in `1..=n`. With `L = ⌊log₂ n⌋` that is `(n+1)L − 2^(L+1) + 2`.
pub(crate) fn sum_of_depths(n: u64) -> u128 {
    (u128::from(n) + 1) * u128::from(lg(n)) + 2 - (2 << lg(n))
}

/// The upper-bound payoff: the sum of the greatest credits for the moves that reach `n` keys.
pub fn upper_payoff(n: u64) -> u128 {
    sum_of_depths(n.saturating_sub(1)) + sum_of_depths(n.saturating_sub(2))
}

/// The delayed loss λ*: 1 at the moves 12, 28, 60, …, which are four short of a power of two.
pub fn delayed_loss(step: u64) -> u32 {
    u32::from(step >= 12 && (u128::from(step) + 4).is_power_of_two())
}

/// What `par` has lost on reaching `n` keys: one credit at each of the moves 8, 16, 32, ….
pub fn par_loss(n: u64) -> u32 {
    lg(n.saturating_sub(1)).saturating_sub(2)
}

/// What `win(n)` has lost on reaching `n` keys. It is the sum of λ* over its moves.
pub fn win_loss(n: u64) -> u32 {
    (u128::from(n) + 3).ilog2().saturating_sub(3)
}
