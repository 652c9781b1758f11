//! The models, against counts measured in the real libraries and against exhaustive search.

use heapworst::{Cost, Goal, MAX_SIZE, Model, Order, Problem, Status};
use itertools::iproduct;

use crate::common::{self, list, number, problem, records, terms};
use crate::extent::{sampled, up_to};

#[test]
fn models_reproduce_the_real_libraries_counts() {
    let all = records(include_str!("../data/library-counts.jsonl"));
    assert_eq!(all.len(), 120 * 16);
    for (case, name, count) in all {
        let problem = problem(&name);
        let sign = if problem.model().order() == Order::Min { -1 } else { 1 };
        let mut keys: Vec<i64> = list(&case["keys"]).iter().map(|key: &i64| sign * key).collect();
        assert_eq!(problem.count_by(&mut keys, Ord::cmp).total(), number(&count), "{name}: {case}");
        assert!(keys.is_sorted_by_key(|key| sign * key));
    }
}

/// The maxima for N = 2..8 were found by brute force in a separate survey of the libraries.
#[test]
fn search_and_bound_give_the_surveyed_maxima() {
    for (name, maxima) in [
        ("classic", [1, 3, 7, 12, 17, 22, 29]),
        ("bottom-up", [1, 3, 7, 12, 16, 20, 27]),
        ("bottom-up-extract", [1, 3, 7, 12, 16, 20, 27]),
        ("full-descent", [1, 4, 8, 13, 17, 21, 28]),
        ("full-descent-odd", [1, 5, 8, 14, 18, 22, 28]),
        ("two-at-a-time", [1, 3, 6, 10, 14, 19, 25]),
        ("single-child-root", [3, 7, 12, 19, 27, 34, 41]),
    ] {
        for (n, most) in (2..).zip(maxima) {
            assert_eq!(problem(name).solver().search(n, Goal::Worst).unwrap().cost, most, "{name}");
            assert_eq!(problem(name).solver().bound(n).unwrap().exact(), Some(most), "{name}");
        }
    }
}

#[test]
fn the_bottom_up_census_equals_oeis() {
    for (n, sum) in
        terms("oeis", "A350569_bottom_up_sum", 2).take_while(|&(n, _)| n <= up_to(10, 11))
    {
        assert_eq!(problem("bottom-up").solver().census(n).unwrap().sum(), sum, "N = {n}");
    }
}

#[test]
fn every_exact_bound_equals_a_search() {
    for (problem, n) in iproduct!(common::problems(), 0..=9) {
        let found = problem.solver().search(n, Goal::Worst).unwrap();
        assert_eq!(
            problem.solver().bound(n).unwrap().exact(),
            Some(found.cost),
            "{problem:?}, N = {n}"
        );
    }
    for n in 10..=33 {
        let swaps = Problem::default().with_cost(Cost::Swaps).unwrap();
        let found = swaps.solver().search(n, Goal::Worst).unwrap();
        assert_eq!(swaps.solver().bound(n).unwrap().exact(), Some(found.cost));
    }
}

#[test]
fn every_input_costs_what_its_bound_says() {
    for (problem, n) in
        iproduct!(sampled(3, common::problems()), (0..=66).chain([127, 128, 129, 130, 1000]))
    {
        let outcome = problem.solver().verify(n).unwrap();
        assert!(outcome.passed(), "{problem:?}, N = {n}: {outcome:?}");
        if problem.takes_heaps(n) {
            let heap = problem.solver().input(n).unwrap().to_vec::<u32>().unwrap();
            let parent = |position| problem.model().parent(position).unwrap();
            assert!((2..=heap.len()).all(|at| heap[at - 1] < heap[parent(at) - 1]), "{problem:?}");
        }
    }
}

#[test]
fn proved_inputs_exist_at_any_size_and_read_the_same_both_ways() {
    let is_proved =
        |problem: &Problem| problem.solver().bound(MAX_SIZE).unwrap().status() == Status::Proved;
    let mirrored =
        [problem("go-heap"), Problem::new(problem("gsl").model().with_order(Order::Min))];
    // Both classic heaps with either cost, the two other sorts, and the phases that have a theorem alone.
    assert_eq!(common::problems().filter(is_proved).count(), 29);
    for problem in common::problems().filter(is_proved).chain(mirrored) {
        assert!(problem.solver().verify(70_000).unwrap().passed(), "{problem:?}");
        for n in [MAX_SIZE - 1, MAX_SIZE] {
            let (input, mut keys) = (problem.solver().input(n).unwrap(), [0_u64; 3000]);
            for first in [1, (1 << 40) - 1500, n - 2999] {
                input.reader().unwrap().read(first, &mut keys).unwrap();
                assert!(keys.iter().zip(first..).all(|(&key, at)| input.key(at) == Some(key)));
            }
        }
    }
}

#[test]
fn every_model_sorts_equal_keys_and_survives_a_lying_comparator() {
    for (model, n) in iproduct!(Model::all(), 0..40) {
        let mut keys = Vec::from_iter((0..n).map(|i| i * 7 % 5));
        Problem::new(model).count_by(&mut keys, Ord::cmp);
        assert!(keys.is_sorted(), "{model:?}");
        let mut keys = Vec::from_iter(0..n);
        Problem::new(model).count_by(&mut keys, |_, _| std::cmp::Ordering::Less);
        keys.sort();
        assert!(keys.into_iter().eq(0..n));
    }
}
