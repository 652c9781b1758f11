//! The paper's maxima for the classic sort.
//!
//! For any `u64` size each term is below 2^72, so `u128` never overflows.

use crate::tree::lg;

/// `2·s₂(N) + e₂(N)`: twice the ones of `n` in binary, plus its trailing zeros. 0 for `n = 0`.
pub fn digit_term(n: u64) -> u32 {
    if n == 0 { 0 } else { 2 * n.count_ones() + n.trailing_zeros() }
}

/// The most comparisons in the build: `2N − 2·s₂(N) − e₂(N)`.
pub fn build_max(n: u64) -> u128 {
    2 * u128::from(n) - u128::from(digit_term(n))
}

/// The paper's `c`: whether `N ≤ 2^⌈log₂N⌉ − 4`, so that `win(N)` beats `par` by one.
pub fn c(n: u64) -> bool {
    let n = u128::from(n);
    n + 4 <= n.next_power_of_two()
}

/// The payoff of `par` on reaching `n` keys: `2(N−1)L − 2^(L+2) + min(L, 2) + 4`, where
/// `L = ⌊log₂(N−1)⌋`.
pub fn par_payoff(n: u64) -> u128 {
    if n < 2 {
        return 0;
    }
    let level = u128::from(lg(n - 1));
    2 * u128::from(n - 1) * level + level.min(2) + 4 - (4 << level)
}

/// The most comparisons in the extraction, which is the payoff of `win(N)`.
pub fn extract_max(n: u64) -> u128 {
    par_payoff(n) + u128::from(c(n))
}
