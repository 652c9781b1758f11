//! Merging and pruning against a plain walk of every heap.

use std::collections::BTreeMap;
use std::ops::ControlFlow::Continue;

use super::layers::heaps_by_loss;
use super::rules::{ANY_LOSS, Rules};
use super::state::Small;
use super::walk::Walk;
use super::{Goal, Query};
use crate::Phase;
use crate::sort::Method;

fn games() -> impl Iterator<Item = Rules> {
    (1..=14).flat_map(|n| {
        [Goal::Worst, Goal::Best].map(|goal| {
            Rules::new(Query { method: Method::CLASSIC, phase: Phase::Extract, goal, n })
        })
    })
}

fn plain_walk(rules: &Rules) -> BTreeMap<u8, u128> {
    let (mut by_loss, mut stack) = (BTreeMap::new(), vec![(Small::ONE, 0)]);
    while let Some((heap, spent)) = stack.pop() {
        if heap.len() == rules.n {
            *by_loss.entry(spent).or_default() += 1;
        } else {
            stack.extend(rules.moves(&heap).map(|(loss, i)| (heap.pulled(i), spent + loss)));
        }
    }
    by_loss
}

#[test]
fn merging_states_loses_no_heap() {
    for rules in games() {
        assert_eq!(heaps_by_loss(&rules, ANY_LOSS, &|_, _| ()).unwrap(), plain_walk(&rules));
    }
}

#[test]
fn remembered_floors_cut_no_heap_within_the_budget() {
    for rules in games() {
        let (all, walk) = (plain_walk(&rules), Walk::new(&rules));
        let least = *all.keys().next().unwrap();
        // One table serves every budget, as it does in a search.
        for budget in [least.saturating_sub(1), least + 2, least, least + 1] {
            let mut seen = BTreeMap::new();
            let outcome = walk.explore::<()>(&Small::ONE, 0, budget, &mut |_, loss| {
                *seen.entry(loss).or_default() += 1;
                Continue(())
            });
            assert!(outcome.continue_value().unwrap() <= least);
            assert_eq!(seen, all.range(..=budget).map(|(&loss, &heaps)| (loss, heaps)).collect());
        }
    }
}
