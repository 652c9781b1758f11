//! The paper's real-valued functions, for N ≥ 2.

use crate::formula::{c, digit_term};
use crate::tree::lg;

/// `ε(x) = 1 + θ − 2^θ`, where `θ = ⌈log₂x⌉ − log₂x`. Rounding never takes it below 0.
pub fn epsilon(x: f64) -> f64 {
    let theta = x.log2().ceil() - x.log2();
    (1.0 + theta - theta.exp2()).max(0.0)
}

/// The Main Theorem's form of the whole sort's maximum.
pub fn epsilon_form(n: u64) -> f64 {
    let x = (n - 1) as f64;
    let whole_terms = f64::from(lg(n - 1).min(2) + 6 + u32::from(c(n))) - f64::from(digit_term(n));
    2.0 * x * (x.log2() - 1.0 + epsilon(x)) + whole_terms
}

/// The three bounds on `2·s₂(N) + e₂(N)`, each tighter than the last. The third is the corrected
/// one, and fails on the paper's set E.
pub fn digit_bounds(n: u64) -> [f64; 3] {
    let twice_log = |x: u64| 2.0 * (x as f64 + 1.0).log2();
    let rest = n - (1 << lg(n - 1));
    [twice_log(n), twice_log(rest) + 2.0, twice_log(rest - (1 << lg(rest))) + 4.0]
}

/// Kruskal and Weixelbaum's formula for the build. It is exact for complete heaps.
pub fn kw_build(n: u64) -> f64 {
    2.0 * n as f64 - 2.0 * (n as f64 + 1.0).log2()
}

/// Kruskal and Weixelbaum's formula for the extraction. It is exact for complete heaps.
pub fn kw_extract(n: u64) -> f64 {
    let (x, log) = ((n - 1) as f64, (n as f64 + 1.0).log2());
    2.0 * x * log - 4.0 * x + (log - 1.0).min(2.0)
}

/// log₂N!. No comparison sort of `n` keys has a lower maximum or a lower mean.
pub fn log2_factorial(n: u64) -> f64 {
    libm::lgamma(n as f64 + 1.0) / std::f64::consts::LN_2
}
