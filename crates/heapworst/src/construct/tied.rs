//! Heaps of two values, on which nearly every bottom-up sift climbs nearly all the way.
//!
//! All keys are 2, except that those below one node on the path that ties favour are 1. A sinking
//! 2 descends through the 1s, climbs back to that node, and leaves the heap as it was.
//!
//! A sinking 1 replaces the first 2 in *post-order*: children before their parent, and the child that
//! ties favour first. So the 1s always fill the first nodes in that order. If they are as many as lie
//! below the top of a complete subtree, they fill such a subtree again on every level.

use crate::Result;
use crate::error::{try_collect, try_vec};
use crate::sort::{Shape, Workload};

/// The heap of `n` keys whose first nodes in post-order are so many `ones`. The root is never one.
pub(crate) fn two_valued(workload: Workload, n: usize, mut ones: usize) -> Result<Vec<u32>> {
    let (shape, mut keys) = (workload.shape, try_vec(2.min(n as u32), n as u64)?);
    let mut node = 1;
    // The 1s that are left go below `node`: into its children's whole subtrees, then into a part of one.
    while ones > 0 {
        let mut children = children(workload, node).filter(|&child| (2..=n).contains(&child));
        let partly_filled = children.find(|&child| {
            let size: usize = rows(shape, child, n).map(|row| row.len()).sum();
            if size <= ones {
                rows(shape, child, n).for_each(|row| keys[row].fill(1));
                ones -= size;
                return false;
            }
            true
        });
        let Some(child) = partly_filled else { break };
        node = child;
    }
    Ok(keys)
}

/// How many of `n` nodes lie below the one at `depth` on the path that ties favour.
pub(crate) fn below_the_favoured(workload: Workload, n: usize, depth: u32) -> usize {
    let top = (0..depth).fold(1, |node, _| children(workload, node).next().unwrap_or(node));
    rows(workload.shape, top, n).skip(1).map(|row| row.len()).sum()
}

/// `n` keys of which one in every `period` is 2, and the others 1. They are not a heap.
///
/// Where keys climb on past equal ones, keys that are all the same make the costliest pops, but a
/// classic build moves none of them. A few 2s that must rise add more to it than the pops lose.
pub(crate) fn sparse_twos(n: usize, period: usize) -> Result<Vec<u32>> {
    try_collect((0..n).map(|at| 1 + u32::from((at + 1).is_multiple_of(period))))
}

/// The children of `node` in an endless tree, from the one that ties favour.
fn children(workload: Workload, node: usize) -> impl Iterator<Item = usize> {
    let (first, arity) = (workload.shape.first_child(node), workload.shape.arity);
    let from_the_right = workload.ties.right_wins;
    (0..arity).map(move |i| first.saturating_add(if from_the_right { arity - 1 - i } else { i }))
}

/// The slots of the subtree at `top` among `n` nodes, level by level.
fn rows(shape: Shape, top: usize, n: usize) -> impl Iterator<Item = std::ops::Range<usize>> {
    let below = move |row: &std::ops::Range<usize>| {
        Some(shape.first_child(row.start).max(row.end)..shape.first_child(row.end))
    };
    let rows = std::iter::successors(Some(top..top.saturating_add(1)), below);
    rows.take_while(move |row| row.start <= n).map(move |row| row.start - 1..(row.end - 1).min(n))
}

#[test]
fn a_real_pop_leaves_the_ones_first_in_post_order() {
    use crate::heap::{bottom_up::BottomUp, classic::SORT};
    use crate::sort::TieRule;

    let rules = [TieRule::LEFT, TieRule::RIGHT];
    for (arity, ties, ones) in itertools::iproduct!(2..5, rules, [1, 6, 12, 20]) {
        let workload = Workload { heap: &BottomUp, shape: Shape::with_arity(arity), ties, ..SORT };
        let mut keys = two_valued(workload, 150, ones).unwrap();
        assert_eq!(keys.iter().filter(|&&key| key == 1).count(), ones);
        for len in (ones + 2..=150).rev() {
            workload.cost_of(&mut keys, &|tape| _ = workload.heap.pop(tape, len));
            assert_eq!(keys[..len - 1], two_valued(workload, len - 1, ones).unwrap());
        }
    }
}
