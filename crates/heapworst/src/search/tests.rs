//! Merging and pruning against a plain walk of every heap.

use std::collections::BTreeMap;
use std::ops::ControlFlow::Continue;

use super::layers::heaps_by_loss;
use super::rules::{ANY_LOSS, Rules};

use super::game_walk::Walk;
use super::{Goal, Query};
use crate::extent::up_to;
use crate::watch::Watch;
use crate::{Phase, Problem};

fn games() -> impl Iterator<Item = (Query, Rules)> {
    let names = ["classic", "bottom-up", "full-descent", "two-at-a-time"];
    itertools::iproduct!(names, 1..=up_to(12, 13), [Goal::Worst, Goal::Best]).map(
        |(name, n, goal)| {
            let query =
                Problem::new(name.parse().unwrap()).with_phase(Phase::Extract).query(n, goal);
            (query, Rules::new(query.game().unwrap()))
        },
    )
}

/// Heaps by their loss, with each loss checked against a real sort.
fn plain_walk(query: Query, rules: &Rules) -> BTreeMap<u8, u128> {
    let (mut by_loss, mut games) = (BTreeMap::new(), vec![(0, rules.start)]);
    while games[0].1.len() < rules.n {
        games = rules.extend(&games, ANY_LOSS);
    }
    for (loss, heap) in games {
        let counts = query.workload.count(&mut heap.to_vec());
        assert_eq!(counts.extract, rules.cost(loss).into(), "{:?}", query.game());
        *by_loss.entry(loss).or_default() += 1;
    }
    by_loss
}

#[test]
fn merging_states_loses_no_heap() {
    for (query, rules) in games() {
        assert_eq!(
            heaps_by_loss(&rules, ANY_LOSS, Watch::NONE).unwrap(),
            plain_walk(query, &rules)
        );
    }
}

#[test]
fn remembered_floors_cut_no_heap_within_the_budget() {
    for (query, rules) in games() {
        let (all, walk) = (plain_walk(query, &rules), Walk::new(&rules, Watch::NONE));
        let least = *all.keys().next().unwrap();
        // One table serves every budget, as it does in a search.
        for budget in [least.saturating_sub(1), least + 2, least, least + 1] {
            let mut seen = BTreeMap::new();
            let outcome = walk.explore::<()>(&rules.start, 0, budget, &mut |_, loss| {
                *seen.entry(loss).or_default() += 1;
                Continue(())
            });
            assert!(outcome.continue_value().unwrap() <= least);
            assert_eq!(seen, all.range(..=budget).map(|(&loss, &heaps)| (loss, heaps)).collect());
        }
    }
}
