//! Equal keys: each library's own count, and bounds that hold for every input.

use heapworst::{Error, Goal, Model, Order, Phase, Problem, Status};
use itertools::{Itertools, iproduct};
use proptest::prelude::*;

use crate::common::{list, number, records, seeded};
use crate::extent::{sampled, up_to};

fn tied(name: &str) -> Problem {
    Problem::new(name.parse().unwrap()).with_ties(true)
}

fn cost(problem: Problem, keys: &[u32]) -> u128 {
    problem.count_by(&mut keys.to_vec(), Ord::cmp).of(problem.phase())
}

/// Every phase of one library for each heap and tie rule, and of each bare model.
fn problems() -> Vec<Problem> {
    let models = Model::all().chain(crate::common::libraries());
    let models = models.unique_by(|&model| {
        (
            model.name(),
            model.tie_rule(),
            model.order(),
            model.arity(),
            Problem::new(model).is_pushed(),
        )
    });
    let problems = iproduct!(models, [Phase::All, Phase::Build, Phase::Extract]);
    problems.map(|(model, phase)| Problem::new(model).with_phase(phase).with_ties(true)).collect()
}

#[test]
fn libraries_reproduce_their_real_counts() {
    let all = records(include_str!("../data/tie-counts.jsonl"));
    assert_eq!(all.len(), 17 * 55);
    for (case, name, count) in all {
        assert_eq!(cost(tied(&name), &list(&case["keys"])), number(&count), "{name}: {case}");
    }
}

/// Each was confirmed in the real library.
#[test]
fn known_maxima_are_exact_and_attained() {
    for (name, n, most) in [
        ("classic", 13, 67),
        ("libc++14", 32, 249),
        ("linux-6.1", 100_000, 3_137_827),
        ("libc++15", 6, 18),
    ] {
        assert_eq!(tied(name).solver().bound(n).unwrap().exact(), Some(most), "{name}");
        assert_eq!(cost(tied(name), &tied(name).solver().keys(n).unwrap().to_vec().unwrap()), most);
    }
    assert!(tied("bsd").solver().bound(1024).unwrap().attained() >= Some(17_402));
    assert_eq!(tied("classic").solver().input(13).err(), Some(Error::NotDistinct));
}

#[test]
fn every_tied_input_costs_what_its_bound_says() {
    for (problem, n) in iproduct!(sampled(18, problems()), [0, 1, 2, 3, 9, 13, 20, 129, 1000]) {
        assert!(problem.solver().verify(n).unwrap().passed(), "{problem:?}, N = {n}");
        let attained = |problem: Problem| problem.solver().bound(n).unwrap().attained().unwrap();
        assert!(attained(problem) >= attained(problem.with_ties(false)), "{problem:?}, N = {n}");
    }
}

/// The search does not know the theorem. `docs/reference/results.md` has its terms to 25.
#[test]
fn the_classic_formulas_are_what_a_search_finds() {
    for (name, gain) in [("classic", 1), ("rust-sorted-vec", 0)] {
        for n in 13..=20 {
            let most = heapworst::bound(n).unwrap().total() + gain;
            assert_eq!(
                tied(name).solver().search(n, Goal::Worst).unwrap().cost,
                most,
                "{name}, N = {n}"
            );
        }
    }
}

#[test]
fn the_classic_sort_is_exact_at_every_size_and_really_costs_that() {
    let near_powers = (11..=17).flat_map(|power| (1 << power) - 5..=(1 << power) + 2);
    for n in (13..=40).chain(sampled(5, (41..=1100).chain(near_powers))) {
        for ((name, gain), phase) in iproduct!(
            [("classic", 1), ("rust-sorted-vec", 0), ("java-pq", 1)],
            [Phase::All, Phase::Extract]
        ) {
            let problem = tied(name).with_phase(phase);
            let (bound, keys) = problem.solver().bound_and_keys(n).unwrap();
            let most = heapworst::bound(n).unwrap().of(phase) + gain;
            let counted = cost(problem, &keys.to_vec().unwrap());
            assert_eq!((bound.exact(), counted), (Some(most), most), "{problem:?}, N = {n}");
            assert_eq!(bound.status(), Status::Proved, "{problem:?}, N = {n}");
        }
    }
}

/// Its build tests the last key for a climb even at an odd size, and the walk must count that too.
#[test]
fn the_odd_builds_maximum_is_that_of_every_array_of_two_values() {
    let problem = tied("full-descent-odd");
    for n in [9, 11] {
        let arrays = (0..n).map(|_| [1, 2]).multi_cartesian_product();
        let most = arrays.map(|keys| cost(problem, &keys)).max();
        assert_eq!(problem.solver().bound(n).unwrap().exact(), most, "N = {n}");
    }
}

/// So the argument for the upper end on distinct keys cannot carry over to equal keys.
#[test]
fn two_values_beat_the_bound_for_distinct_keys_even_where_a_climb_stops() {
    for (name, n) in [("bottom-up", 65_535), ("libstdc++", up_to(131_071, 1_000_000))] {
        let problem = tied(name);
        let keys = problem.solver().keys(n).unwrap().to_vec().unwrap();
        let distinct = problem.with_ties(false).solver().quick_bound(n).unwrap();
        assert!(cost(problem, &keys) > distinct.upper(), "{name}");
        assert_eq!(
            (distinct.is_worst_case(cost(problem, &keys)), distinct.status()),
            (None, Status::Bracketed)
        );
    }
}

proptest! {
    #![proptest_config(seeded(up_to(12, 60)))]

    #[test]
    fn no_tied_input_passes_the_bound(
        mut keys in (1..9_u32, 33..400_usize).prop_flat_map(|(values, n)| prop::collection::vec(0..values, n)),
        sorted in 0..400_usize,
    ) {
        let end = sorted.min(keys.len());
        keys[..end].sort();
        for (model, phase) in iproduct!(crate::common::libraries(), [Phase::All, Phase::Build, Phase::Extract]) {
            for order in [Order::Max, Order::Min] {
                let problem = Problem::new(model.with_order(order)).with_phase(phase).with_ties(true);
                prop_assert!(cost(problem, &keys) <= problem.solver().quick_bound(keys.len() as u64).unwrap().upper());
            }
        }
    }
}
