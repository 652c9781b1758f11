//! What is known about each extraction.

use super::build::root_limit;
use super::sift::{levels, sift_limit, sink_and_climb_limit};
use super::{Distinct, ExtractTheory, Gain, Scope, climbs_fully, sinks_fully};
use crate::formula::{extract_max, pair_max, sum_of_depths};
use crate::game::Extract;
use crate::generate::{Layout, Source};
use crate::tree::lg;
use crate::{Cost, Phase};

fn classic_max(cost: Cost, n: u64) -> u128 {
    match cost {
        Cost::Swaps => sum_of_depths(n.saturating_sub(1)),
        Cost::Comparisons => extract_max(n),
    }
}

/// `theorem_for_equal_keys` in `proofs/Statement.v`, which is for keys that stop at an equal child.
fn classic_gain(Scope { cost, arity, ties, .. }: Scope, n: u64) -> Option<Gain> {
    if (cost, arity, ties.sinks_on) != (Cost::Comparisons, 2, false) {
        return None;
    }
    Some(match ties.right_wins || n < 13 {
        true => Gain::Nothing,
        false => Gain::One(|n, phase| Source::Game(Layout::tied(n, phase))),
    })
}

/// From depth 2 down, the move on a level of `j < d` nodes loses `j` comparisons.
fn lagging_loss(Scope { cost, arity, .. }: Scope, n: u64) -> u128 {
    let short =
        levels(arity, n.saturating_sub(1)).skip(2).map(|(_, held)| u128::from(held.min(arity - 1)));
    if cost == Cost::Swaps { 0 } else { short.map(|moves| moves * (moves + 1) / 2).sum() }
}

/// From depth 2 down, filling a level loses `⌊(d − 1)²/4⌋`, because the `d` smallest keys
/// must all move out of its way. `docs/theory/wide-heaps.md` has the argument.
fn least_loss(Scope { cost, arity, .. }: Scope, n: u64) -> u128 {
    let is_full = |&(depth, held): &(u32, u64)| arity.checked_pow(depth) == Some(held);
    let full_levels = levels(arity, n).skip(2).filter(is_full).count() as u128;
    if cost == Cost::Swaps { 0 } else { full_levels * u128::from((arity - 1).pow(2) / 4) }
}

pub(crate) static CLASSIC: ExtractTheory = ExtractTheory {
    name: "classic",
    step_limit: |scope, len| sift_limit(scope, 1, len - 1),
    stride: 1,
    distinct: Distinct::Maximum {
        cost: classic_max,
        heap: |cost, n| Source::Game(Layout::worst(cost, n, Phase::Extract)),
        least_loss,
    },
    gain_from_ties: classic_gain,
    is_attained_by_equal_keys: sinks_fully,
    lagging_loss: Some(lagging_loss),
    game: Some(Extract::Classic),
};

pub(crate) static BOTTOM_UP: ExtractTheory = ExtractTheory {
    name: "bottom-up",
    step_limit: |scope, len| sift_limit(scope, 1, len - 1),
    stride: 1,
    distinct: Distinct::FewClimbs,
    gain_from_ties: |_, _| None,
    is_attained_by_equal_keys: climbs_fully,
    lagging_loss: None,
    game: Some(Extract::BottomUp),
};

pub(crate) static FULL_DESCENT: ExtractTheory = ExtractTheory {
    name: "full-descent",
    step_limit: |_, len| 2 * lg(len - 1),
    stride: 1,
    distinct: Distinct::FewClimbs,
    gain_from_ties: |_, _| None,
    is_attained_by_equal_keys: |_| false,
    lagging_loss: None,
    game: Some(Extract::FullDescent),
};

pub(crate) static TWO_AT_A_TIME: ExtractTheory = ExtractTheory {
    name: "two-at-a-time",
    step_limit: |_, len| pair_max(len - 2),
    stride: 2,
    distinct: Distinct::FewClimbs,
    gain_from_ties: |_, _| None,
    is_attained_by_equal_keys: |_| false,
    lagging_loss: None,
    game: Some(Extract::TwoAtATime),
};

pub(crate) static SINGLE_CHILD_ROOT: ExtractTheory = ExtractTheory {
    name: "single-child-root",
    step_limit: |scope, len| root_limit(scope, len - 1),
    stride: 1,
    distinct: Distinct::Maximum {
        cost: |cost, n| match cost {
            _ if n < 2 => 0,
            Cost::Swaps => classic_max(cost, n - 1) + u128::from(n - 2),
            Cost::Comparisons => classic_max(cost, n - 1) + 2 * u128::from(n) - 3,
        },
        heap: |cost, n| Source::under_root(cost, n, Phase::Extract),
        least_loss: |_, _| 0,
    },
    gain_from_ties: |_, _| None,
    is_attained_by_equal_keys: |_| false,
    lagging_loss: None,
    game: None,
};

/// One more test after each classic sift that moves its key, as all do in the paper's heap.
pub(crate) static SINK_AND_CLIMB: ExtractTheory = ExtractTheory {
    name: "sink-and-climb",
    step_limit: |scope, len| sink_and_climb_limit(scope, len - 1),
    stride: 1,
    distinct: Distinct::Maximum {
        cost: |cost, n| classic_max(cost, n) + u128::from(n.saturating_sub(2)),
        heap: |cost, n| Source::Game(Layout::worst(cost, n, Phase::Extract)),
        least_loss: |_, _| 0,
    },
    gain_from_ties: |_, _| None,
    is_attained_by_equal_keys: |rule| sinks_fully(rule) && rule.climbs_on,
    // The laggards change places at each step. So from an odd size, the pop of three keys sifts the key 2,
    // which does not sink, and so is not tested for a climb.
    lagging_loss: Some(|scope, n| lagging_loss(scope, n) + u128::from(n > 2 && n % 2 == 1)),
    game: None,
};

#[cfg(test)]
mod tests {
    use itertools::iproduct;
    use rustc_hash::FxHashMap;

    use super::*;
    use crate::sort::Shape;

    /// The least loss on reaching each size, in a game that allows more than the real one. It follows
    /// the `d` smallest keys alone, and lets any other go under any parent but one of those.
    fn least_losses(arity: usize, largest: usize) -> Vec<u128> {
        let shape = Shape::with_arity(arity);
        let (mut heaps, mut least) = (FxHashMap::from_iter([(vec![1_u8], 0)]), vec![0, 0]);
        for len in 1..largest {
            let children = |node| (len + 1).saturating_sub(shape.first_child(node)).min(arity);
            let credits =
                Vec::from_iter((1..=len).map(|end| shape.path(end).map(children).sum::<usize>()));
            let limit = credits.iter().max().unwrap();
            let mut longer = FxHashMap::default();
            for ((heap, lost), end) in iproduct!(&heaps, 1..=len) {
                let mut keys = [heap, &[0][..]].concat();
                shape.unreplace(&mut keys, len + 1, end, (len.min(arity) + 1) as u8);
                if keys[len] <= keys[shape.parent(len + 1) - 1] {
                    let lost = lost + (limit - credits[end - 1]) as u128;
                    let known = longer.entry(keys).or_insert(lost);
                    *known = lost.min(*known);
                }
            }
            heaps = longer;
            least.push(*heaps.values().min().unwrap());
        }
        least
    }

    #[test]
    fn no_game_loses_less_and_the_first_full_level_can_lose_just_that() {
        for (arity, largest) in [(3, 41), (4, 22)] {
            let scope = Scope { arity: arity as u64, ..Scope::PAPERS };
            let (least, first_full) = (least_losses(arity, largest), 1 + arity + arity * arity);
            assert!((0..=largest).all(|n| least_loss(scope, n as u64) <= least[n]), "{least:?}");
            assert_eq!(least_loss(scope, first_full as u64), least[first_full]);
        }
    }
}
