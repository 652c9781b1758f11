//! The terms of the series in `data/records.txt`: pinned, and checked by a method that shares no code
//! with the search.

use heapworst::{Cost, Goal, Phase, Problem};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::extent::up_to;

fn problem(name: &str, phase: Phase) -> Problem {
    Problem::new(name.parse().unwrap()).with_phase(phase)
}

fn stored(problem: Problem, n: usize) -> u128 {
    problem.bound(n as u64).unwrap().exact().unwrap()
}

/// The last five terms of each series. In a slow run, `heavy.rs` repeats the searches for all the others.
#[test]
fn the_longest_searches_keep_their_terms() {
    let swaps = problem("insertion-build", Phase::All).with_cost(Cost::Swaps).unwrap();
    for (problem, last, terms) in [
        (problem("bottom-up", Phase::Extract), 29, [102, 108, 113, 119, 125]),
        (problem("bottom-up", Phase::All), 29, [146, 153, 159, 167, 175]),
        (problem("full-descent", Phase::Extract), 27, [91, 97, 103, 109, 114]),
        (problem("full-descent-odd", Phase::All), 27, [130, 139, 148, 155, 161]),
        (problem("two-at-a-time", Phase::Extract), 21, [55, 60, 66, 70, 77]),
        (problem("two-at-a-time", Phase::All), 21, [85, 90, 98, 104, 113]),
        (problem("insertion-build", Phase::All), 18, [82, 90, 101, 112, 122]),
        (swaps, 18, [56, 62, 69, 76, 84]),
        (problem("sink-and-climb", Phase::All), 12, [37, 46, 55, 64, 75]),
    ] {
        assert_eq!(problem.search_limit(Goal::Worst), last as u64);
        assert_eq!([4, 3, 2, 1, 0].map(|back| stored(problem, last - back)), terms, "{problem:?}");
    }
    let fewest = (23..=27).map(|n| Problem::default().lightest(n).unwrap().cost);
    assert!(fewest.eq([108, 115, 120, 127, 134]));
}

/// The comparisons of the pop that leaves `len` keys, with the sinking key at `end`.
type Credit = fn(usize, usize) -> i32;

/// Those with a sibling among `node` and its ancestors.
fn pairs(node: usize, len: usize) -> i32 {
    (0..node.ilog2()).filter(|up| (node >> up) | 1 <= len).count() as i32
}

fn descent_and_climb(end: usize, len: usize, compared: usize) -> i32 {
    let below = (len / end).ilog2();
    pairs(end << below, compared) + below as i32 + i32::from(end > 1)
}

fn bottom_up(end: usize, len: usize) -> i32 {
    descent_and_climb(end, len, len)
}

fn full_descent(end: usize, len: usize) -> i32 {
    let last = len + 1;
    if end == last / 2 { pairs(last, last) } else { descent_and_climb(end, len, last) }
}

/// Negated, so that the greatest sum is the least cost.
fn classic_saving(end: usize, len: usize) -> i32 {
    let children = |node: usize| (len + 1).saturating_sub(2 * node).min(2) as i32;
    -(0..=end.ilog2()).map(|up| children(end >> up)).sum::<i32>()
}

/// No heap of `n` keys earns more. It plays every game in which a key at a final leaf can always
/// be pulled, so that a state is only the order of the first `n / 2` keys. Nothing is pruned.
fn ceiling(n: usize, credit: Credit) -> i32 {
    let inner = n / 2;
    let mut layer = FxHashMap::from_iter([(0_u128, 0)]);
    for len in 1..n {
        let (known, mut next) = (len.min(inner), FxHashMap::default());
        // Leaves under one parent lead to one state.
        let mut moves = FxHashMap::default();
        for end in 1..=len {
            let is_leaf = end > inner;
            let best = moves.entry((end >> u8::from(is_leaf), is_leaf)).or_insert(i32::MIN);
            *best = credit(end, len).max(*best);
        }
        for (state, earned) in layer {
            for (&(mut node, is_leaf), credit) in &moves {
                let mut ranks = state.to_le_bytes();
                if !is_leaf && ranks[node] > ranks[len.div_ceil(2)] {
                    continue;
                }
                let pulled = ranks[node];
                while node > 1 {
                    (ranks[node], node) = (ranks[node / 2], node / 2);
                }
                ranks[1] = known as u8;
                if len < inner {
                    ranks[len + 1] = pulled;
                } else {
                    ranks.iter_mut().for_each(|rank| *rank -= u8::from(*rank > pulled));
                }
                let best = next.entry(u128::from_le_bytes(ranks)).or_insert(i32::MIN);
                *best = (earned + credit).max(*best);
            }
        }
        layer = next;
    }
    layer.into_values().max().unwrap()
}

/// A whole sort's term is confirmed where it is the sum of its phases' maxima.
fn confirm(n: usize) {
    for (name, credit, last) in
        [("bottom-up", bottom_up as Credit, 29), ("full-descent", full_descent, 27)]
    {
        if n <= last {
            let most = ceiling(n, credit) as u128;
            assert_eq!(stored(problem(name, Phase::Extract), n), most, "{name}, N = {n}");
            let build = stored(problem(name, Phase::Build), n);
            assert_eq!(stored(problem(name, Phase::All), n), build + most, "{name}, N = {n}");
        }
    }
    if n <= 27 {
        let fewest = problem("classic", Phase::Extract).lightest(n as u64).unwrap().cost;
        assert_eq!(fewest as i32, -ceiling(n, classic_saving), "classic, N = {n}");
    }
}

#[test]
fn a_plain_dynamic_programme_meets_the_terms() {
    (15..=up_to(23_usize, 29)).into_par_iter().for_each(confirm);
}
