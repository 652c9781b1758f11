//! Every line of `data/records.txt`, against a real sort and the search behind its upper end.

use std::collections::BTreeMap;

use heapworst::offline::{self, Record};
use heapworst::{Cost, Goal, Model, Order, Phase, Problem, TieRule};
use itertools::{Itertools, iproduct};

use crate::common::{libraries, offered};
use crate::extent::{sampled, up_to};

const FILE: &str = include_str!("../../data/records.txt");

/// Every sort of a max-heap with so few children, among which is one for each series.
fn sorts() -> impl Iterator<Item = Problem> {
    let models = iproduct!(Model::all(), 2..=16, TieRule::all());
    let models = models
        .filter_map(|(model, arity, rule)| offered(model.with_tie_rule(rule).with_arity(arity)));
    let heaps = Vec::from_iter(
        models.chain(libraries()).map(|own| Problem::new(own.with_order(Order::Max))),
    );
    let ways = iproduct!(
        heaps,
        [false, true],
        [Cost::Comparisons, Cost::Swaps],
        [false, true],
        [Phase::All, Phase::Build, Phase::Extract]
    );
    ways.filter_map(|(heap, is_pushed, cost, has_ties, phase)| {
        offered(
            offered(heap.with_ties(has_ties).with_phase(phase).with_push(is_pushed))?
                .with_cost(cost),
        )
    })
}

/// Each record, with the first sort that has its heading.
fn records() -> Vec<(Problem, Goal, Record)> {
    let mut first = BTreeMap::new();
    for (sort, goal) in sorts().cartesian_product([Goal::Worst, Goal::Best]) {
        first.entry(offline::heading(sort, goal)).or_insert((sort, goal));
    }
    let series = |(sort, goal)| offline::series(sort, goal).map(move |record| (sort, goal, record));
    first.into_values().flat_map(series).collect()
}

fn cost(sort: Problem, record: &Record) -> u128 {
    sort.count_by(&mut record.keys(), Ord::cmp).of(sort.phase())
}

#[test]
fn each_line_is_found_and_is_an_input_of_its_cost() {
    let records = records();
    assert_eq!(records.len(), FILE.lines().skip(1).filter(|line| !line.starts_with('[')).count());
    for (sort, _, record) in &records {
        let (keys, case) = (record.keys(), format!("{sort:?}: {record}"));
        assert_eq!((keys.len() as u64, cost(*sort, record)), (record.n, record.cost), "{case}");
        assert!(keys.iter().all(|&key| (1..=record.n).contains(&key.into())), "{case}");
        assert!(sort.has_ties() || keys.iter().all_unique(), "{case}");
        let is_ordered = |node: usize| {
            sort.model().parent(node).is_none_or(|own| keys[own - 1] >= keys[node - 1])
        };
        assert!(sort.phase() != Phase::Extract || (1..=keys.len()).all(is_ordered), "{case}");
        assert_eq!(&Record::new(&keys, record.cost, record.upper), record);
    }
    let is_in_order = |((a, goal, one), (b, own, other)): (&(_, _, Record), &(_, _, Record))| {
        (a, goal) != (b, own) || one.n < other.n
    };
    assert!(records.iter().tuple_windows().all(is_in_order));
    assert!(FILE.len() < 300_000);
}

/// A heading leaves out what cannot matter. If it left out more, one sort would get another's upper end.
#[test]
fn sorts_that_share_a_series_count_alike() {
    let (mut random, mut first) = (fastrand::Rng::with_seed(1), BTreeMap::new());
    let inputs = Vec::from_iter(
        (0..12).map(|_| Vec::from_iter((0..random.usize(9..40)).map(|_| random.u32(1..5)))),
    );
    for sort in sampled(5, sorts()) {
        let count = |tied: &Vec<u32>| {
            let mut keys = Vec::from_iter(
                (0..).zip(tied).map(|(at, key)| (key, if sort.has_ties() { 0 } else { at })),
            );
            if sort.phase() == Phase::Extract {
                // A heap, since each key is no larger than any before it on its path.
                for node in 2..=keys.len() {
                    let path = std::iter::successors(Some(node), |&own| sort.model().parent(own));
                    path.tuple_windows().for_each(|(own, above)| {
                        if keys[own - 1] > keys[above - 1] {
                            keys.swap(own - 1, above - 1)
                        }
                    });
                }
            }
            sort.count_by(&mut keys, Ord::cmp).of(sort.phase())
        };
        let counts = Vec::from_iter(inputs.iter().map(count));
        let Some(heading) = offline::heading(sort, Goal::Worst) else { continue };
        assert_eq!(*first.entry(heading).or_insert(counts.clone()), counts, "{sort:?}");
    }
}

/// The slow run repeats every one.
#[test]
fn the_search_behind_each_upper_end_finds_nothing_heavier() {
    let is_quick = |(sort, goal, record): &(Problem, Goal, Record)| {
        record.n.saturating_add(4) <= sort.search_limit(*goal).min(18) || up_to(false, true)
    };
    for (sort, goal, record) in sampled(3, records().into_iter().filter(is_quick)) {
        let Some(upper) = record.upper else { continue };
        let has_a_game =
            !sort.has_ties() && sort.model().arity() == 2 && record.n <= sort.search_limit(goal);
        if has_a_game || offline::walked(sort, record.n, upper, u64::MAX).unwrap() != (None, true) {
            assert_eq!(
                sort.solver().search(record.n, goal).unwrap().cost,
                upper,
                "{sort:?}: {record}"
            );
        }
    }
}

#[test]
fn a_librarys_sort_is_exact_as_far_as_search_goes() {
    let library_sorts = sorts().filter(|sort| sort.model().library().is_some());
    for sort in library_sorts.unique_by(|&sort| offline::heading(sort, Goal::Worst)) {
        for n in 0..=sort.search_limit(Goal::Worst) {
            assert!(sort.quick_bound(n).unwrap().exact().is_some(), "{sort:?}, N = {n}");
        }
    }
}
