//! Proven limits on each phase of every model. `docs/models.md` has the arguments.
//!
//! Each sum has at most 2^64 terms below 2^8, so `u128` never overflows.

use super::steps::sum_of_depths;
use super::{build_max, extract_max, max_credit, sift_max};
use crate::Cost;
use crate::sort::{Build, Extract};
use crate::tree::{height, lg};

/// The most that a classic or bottom-up sift from `node` can cost among `n` keys.
fn sift_limit(cost: Cost, node: u64, n: u64) -> u32 {
    if cost == Cost::Swaps && node <= n { height(node, n) } else { sift_max(node, n) }
}

/// The most that a sift from the single-child root can cost among `n` keys.
fn root_limit(cost: Cost, n: u64) -> u32 {
    let own = if cost == Cost::Swaps { n.saturating_sub(1).min(1) } else { n.min(2) };
    own as u32 + sift_limit(cost, 1, n.saturating_sub(1))
}

/// The most that the build's step at `node` can cost, in a heap of `len` keys.
pub(crate) fn build_step_limit(build: Build, cost: Cost, node: u64, len: u64) -> u32 {
    match build {
        Build::SingleChildRoot if node == 1 => root_limit(cost, len),
        Build::SingleChildRoot => sift_limit(cost, node - 1, len - 1),
        // The last key of an odd heap is in place already.
        Build::OddPrefix if node == len && len % 2 == 1 => 1,
        Build::OddPrefix | Build::Insertion if node == len => lg(node),
        _ => sift_limit(cost, node, len),
    }
}

/// A limit on the extraction's step that starts with `len ≥ 2` keys.
pub(crate) fn extract_step_limit(extract: Extract, cost: Cost, len: u64) -> u32 {
    match extract {
        Extract::Classic | Extract::BottomUp => sift_limit(cost, 1, len - 1),
        Extract::FullDescent => 2 * lg(len - 1),
        Extract::TwoAtATime => u32::from(len > 2) + sift_max(2, len - 2) + max_credit(len - 2),
        Extract::SingleChildRoot => root_limit(cost, len - 1),
    }
}

/// The most that the build can cost. Some input attains it.
pub(crate) fn build_limit(build: Build, cost: Cost, n: u64) -> u128 {
    let classic = |n: u64| match cost {
        Cost::Swaps => u128::from(n - u64::from(n.count_ones())),
        Cost::Comparisons => build_max(n),
    };
    match build {
        _ if n == 0 => 0,
        Build::Classic | Build::BottomUp => classic(n),
        Build::OddPrefix if n == 1 => 0,
        Build::OddPrefix => classic((n - 1) | 1) + u128::from(build_step_limit(build, cost, n, n)),
        Build::Insertion => sum_of_depths(n),
        Build::SingleChildRoot => classic(n - 1) + u128::from(root_limit(cost, n)),
    }
}

/// The most that the extraction can cost, where a theorem gives it.
pub(crate) fn proved_extract_max(extract: Extract, cost: Cost, n: u64) -> Option<u128> {
    let classic = |n: u64| match cost {
        Cost::Swaps => sum_of_depths(n.saturating_sub(1)),
        Cost::Comparisons => extract_max(n),
    };
    match extract {
        Extract::Classic => Some(classic(n)),
        Extract::SingleChildRoot if n < 2 => Some(0),
        Extract::SingleChildRoot if cost == Cost::Swaps => Some(classic(n - 1) + u128::from(n - 2)),
        Extract::SingleChildRoot => Some(classic(n - 1) + 2 * u128::from(n) - 3),
        _ => None,
    }
}
