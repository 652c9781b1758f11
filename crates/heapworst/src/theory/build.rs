//! What is known about each build.

use super::{BuildTheory, climbs_fully, sinks_fully};
use crate::formula::{build_max, sift_max, sum_of_depths};
use crate::game::Build;
use crate::generate::{Layout, Source};
use crate::tree::{height, lg};
use crate::{Cost, Phase};

/// The most that a classic or bottom-up sift from `node` can cost among `n` keys.
pub(super) fn sift_limit(cost: Cost, node: u64, n: u64) -> u32 {
    if cost == Cost::Swaps && node <= n { height(node, n) } else { sift_max(node, n) }
}

/// The most that a sift from the single-child root can cost among `n` keys.
pub(super) fn root_limit(cost: Cost, n: u64) -> u32 {
    let own = if cost == Cost::Swaps { n.saturating_sub(1).min(1) } else { n.min(2) };
    own as u32 + sift_limit(cost, 1, n.saturating_sub(1))
}

fn sum_of_sift_limits(cost: Cost, n: u64) -> u128 {
    match cost {
        Cost::Swaps => u128::from(n - u64::from(n.count_ones())),
        Cost::Comparisons => build_max(n),
    }
}

pub(crate) static CLASSIC: BuildTheory = BuildTheory {
    step_limit: sift_limit,
    limit: sum_of_sift_limits,
    attained_by: Some(|cost, n| Source::Game(Layout::worst(cost, n, Phase::Build))),
    is_attained_by_equal_keys: sinks_fully,
    game: Some(Build::Classic),
};

pub(crate) static BOTTOM_UP: BuildTheory = BuildTheory {
    step_limit: sift_limit,
    limit: sum_of_sift_limits,
    attained_by: Some(|_, _| Source::Descending),
    is_attained_by_equal_keys: climbs_fully,
    game: Some(Build::BottomUp),
};

pub(crate) static INSERTION: BuildTheory = BuildTheory {
    step_limit: |_, node, _| lg(node),
    limit: |_, n| sum_of_depths(n),
    attained_by: Some(|_, _| Source::Ascending),
    is_attained_by_equal_keys: |rule| rule.climbs_on,
    game: Some(Build::Insertion),
};

/// The last key of an odd heap is in place already.
fn last_climb_limit(n: u64) -> u32 {
    if n % 2 == 1 { 1 } else { lg(n) }
}

pub(crate) static ODD_PREFIX: BuildTheory = BuildTheory {
    step_limit: |cost, node, len| match node == len {
        true => last_climb_limit(len),
        false => sift_limit(cost, node, len),
    },
    limit: |cost, n| match n {
        0 | 1 => 0,
        _ => sum_of_sift_limits(cost, (n - 1) | 1) + u128::from(last_climb_limit(n)),
    },
    attained_by: Some(|cost, n| match n > 0 && n.is_multiple_of(2) {
        true => Source::ThenLargest(Layout::worst(cost, n - 1, Phase::Build)),
        false => Source::Game(Layout::worst(cost, n, Phase::Build)),
    }),
    is_attained_by_equal_keys: |_| false,
    game: Some(Build::OddPrefix),
};

pub(crate) static SINGLE_CHILD_ROOT: BuildTheory = BuildTheory {
    step_limit: |cost, node, len| match node {
        1 => root_limit(cost, len),
        _ => sift_limit(cost, node - 1, len - 1),
    },
    limit: |cost, n| {
        sum_of_sift_limits(cost, n.saturating_sub(1)) + u128::from(root_limit(cost, n))
    },
    attained_by: Some(|cost, n| Source::under_root(cost, n, Phase::Build)),
    is_attained_by_equal_keys: |_| false,
    game: None,
};
