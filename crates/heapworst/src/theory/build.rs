//! What is known about each build.

use super::sift::{depth, levels, sift_limit, sum_of_sift_limits};
use super::{BuildTheory, Scope, climbs_fully, sinks_fully};
use crate::game::Build;
use crate::generate::{Layout, Source};
use crate::tree::lg;
use crate::{Cost, Phase};

/// The most that a sift from the single-child root can cost among `n` keys.
pub(super) fn root_limit(scope: Scope, n: u64) -> u32 {
    let own = if scope.cost == Cost::Swaps { n.saturating_sub(1).min(1) } else { n.min(2) };
    own as u32 + sift_limit(scope, 1, n.saturating_sub(1))
}

pub(crate) static CLASSIC: BuildTheory = BuildTheory {
    name: "classic",
    step_limit: sift_limit,
    limit: sum_of_sift_limits,
    attained_by: |scope, n| {
        (scope.arity == 2).then(|| Source::Game(Layout::worst(scope.cost, n, Phase::Build)))
    },
    is_attained_by_equal_keys: sinks_fully,
    game: Some(Build::Classic),
};

pub(crate) static BOTTOM_UP: BuildTheory = BuildTheory {
    name: "bottom-up",
    step_limit: sift_limit,
    limit: sum_of_sift_limits,
    attained_by: |_, _| Some(Source::Descending),
    is_attained_by_equal_keys: climbs_fully,
    game: Some(Build::BottomUp),
};

pub(crate) static INSERTION: BuildTheory = BuildTheory {
    name: "insertion",
    step_limit: |scope, node, _| depth(scope.arity, node),
    limit: |scope, n| {
        levels(scope.arity, n).map(|(depth, held)| u128::from(depth) * u128::from(held)).sum()
    },
    attained_by: |_, _| Some(Source::Ascending),
    is_attained_by_equal_keys: |rule| rule.climbs_on,
    game: Some(Build::Insertion),
};

/// The last key of an odd heap is in place already, but may still climb past equal keys.
fn last_climb_limit(scope: Scope, n: u64) -> u32 {
    if n % 2 == 1 && !scope.ties.climbs_on { 1 } else { lg(n) }
}

pub(crate) static ODD_PREFIX: BuildTheory = BuildTheory {
    name: "odd-prefix",
    step_limit: |scope, node, len| match node == len {
        true => last_climb_limit(scope, len),
        false => sift_limit(scope, node, len),
    },
    limit: |scope, n| match n {
        0 | 1 => 0,
        _ => sum_of_sift_limits(scope, (n - 1) | 1) + u128::from(last_climb_limit(scope, n)),
    },
    attained_by: |Scope { cost, .. }, n| match n > 0 && n.is_multiple_of(2) {
        true => Some(Source::ThenLargest(Layout::worst(cost, n - 1, Phase::Build))),
        false => Some(Source::Game(Layout::worst(cost, n, Phase::Build))),
    },
    is_attained_by_equal_keys: |_| false,
    game: Some(Build::OddPrefix),
};

pub(crate) static SINGLE_CHILD_ROOT: BuildTheory = BuildTheory {
    name: "single-child-root",
    step_limit: |scope, node, len| match node {
        1 => root_limit(scope, len),
        _ => sift_limit(scope, node - 1, len - 1),
    },
    limit: |scope, n| {
        sum_of_sift_limits(scope, n.saturating_sub(1)) + u128::from(root_limit(scope, n))
    },
    attained_by: |scope, n| Some(Source::under_root(scope.cost, n, Phase::Build)),
    is_attained_by_equal_keys: |_| false,
    game: None,
};
