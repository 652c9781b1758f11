//! The most that single sifts can cost, with any number of children.

use super::Scope;
use crate::Cost;
use crate::sort::Repair;
use crate::tree::lg;

/// The children of each node on the leftmost path from `node`, which is the longest and fullest.
fn leftmost_children(arity: u64, node: u64, n: u64) -> impl Iterator<Item = u32> {
    let first_child =
        move |&node: &u64| Some(node.checked_sub(1)?.checked_mul(arity)?.saturating_add(2));
    let firsts = std::iter::successors(first_child(&node), first_child);
    firsts.take_while(move |&first| first <= n).map(move |first| (n - first + 1).min(arity) as u32)
}

/// The most that a classic or bottom-up sift from `node` can cost among `n` keys.
pub(super) fn sift_limit(Scope { cost, arity, .. }: Scope, node: u64, n: u64) -> u32 {
    match cost {
        Cost::Comparisons if arity == 2 => crate::formula::sift_max(node, n),
        Cost::Comparisons => leftmost_children(arity, node, n).sum(),
        Cost::Swaps => leftmost_children(arity, node, n).count() as u32,
    }
}

/// The most for a classic sift from the root of `n` keys, and a climb from where it ends.
///
/// A key that sank past a larger one stops at the climb's first test. One that sank past equal keys
/// may pass them all again.
pub(super) fn sink_and_climb_limit(scope: Scope, n: u64) -> u32 {
    let may_come_back = scope.ties.sinks_on && scope.ties.climbs_on;
    sift_limit(scope, 1, n) + if may_come_back { lg(n) } else { u32::from(n > 1) }
}

/// The depth of the last of `n` nodes.
pub(super) fn depth(arity: u64, n: u64) -> u32 {
    levels(arity, n).last().map_or(0, |(depth, _)| depth)
}

/// The most that `repair` can cost at any node of `n` keys.
///
/// A climb costs one for each level above the node, and a sift from the root costs at least as much
/// there. So a whole sift from the node and a whole climb together cost no more than that sift.
pub(super) fn repair_limit(scope: Scope, repair: Repair, n: u64) -> u32 {
    let (sift, test) = (sift_limit(scope, 1, n), u32::from(scope.cost == Cost::Comparisons));
    match repair {
        Repair::SinkThenClimb => sink_and_climb_limit(scope, n),
        Repair::ClimbAndSinkOn if scope.ties.sinks_on && scope.ties.climbs_on => {
            depth(scope.arity, n) + sift
        }
        // A key that climbed is above all its new children, so its sift ends at once.
        Repair::ClimbAndSinkOn => {
            let children = leftmost_children(scope.arity, 1, n).next().unwrap_or(0);
            sift.max(depth(scope.arity, n) + test * children)
        }
        Repair::AskTheOldKey => test + sift,
        Repair::AskTheParent if n > 1 => sift.max(test + depth(scope.arity, n)),
        _ => sift,
    }
}

/// The sum of [`sift_limit`] over all nodes. Counting from 0, the node `j` levels down the leftmost
/// path from `v` is `v·d^j + (d^j − 1)/(d − 1)`, so each `j` adds full families and at most one other.
pub(super) fn sum_of_sift_limits(Scope { cost, arity, .. }: Scope, n: u64) -> u128 {
    let (arity, n) = (u128::from(arity), u128::from(n));
    let (mut first, mut spacing, mut sum) = (1, arity, 0);
    while first < n {
        let (full, rest) = ((n - first) / spacing, (n - first) % spacing);
        sum +=
            if cost == Cost::Swaps { full + rest.min(1) } else { full * arity + rest.min(arity) };
        (first, spacing) = (first * arity + 1, spacing * arity);
    }
    sum
}

/// The depth of each level of a tree of `n` nodes, and how many it holds.
pub(super) fn levels(arity: u64, n: u64) -> impl Iterator<Item = (u32, u64)> {
    (0..).scan((n, 1_u64), move |(left, width), depth| {
        let held = std::mem::replace(width, width.saturating_mul(arity)).min(*left);
        *left -= held;
        (held > 0).then_some((depth, held))
    })
}

#[test]
fn the_sum_is_that_of_a_plain_loop_and_for_two_children_the_papers() {
    for (arity, cost, n) in
        itertools::iproduct!([2, 3, 4, 7, 64], [Cost::Comparisons, Cost::Swaps], 0..400)
    {
        let scope = Scope { cost, arity, ..Scope::PAPERS };
        let plain: u32 = (1..=n).map(|node| sift_limit(scope, node, n)).sum();
        assert_eq!(sum_of_sift_limits(scope, n), plain.into());
    }
    assert_eq!(
        sum_of_sift_limits(Scope::PAPERS, crate::MAX_SIZE),
        crate::formula::build_max(crate::MAX_SIZE)
    );
}
