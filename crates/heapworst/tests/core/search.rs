//! Searches and censuses, against OEIS, known answers and brute force.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;

use heapworst::{Goal, Phase, Problem, bound};

use crate::common::{self, known, list, permutations, terms};
use crate::extent::up_to;

fn extraction() -> Problem {
    Problem::default().with_phase(Phase::Extract)
}

#[test]
fn search_agrees_with_the_formulas() {
    for n in 0..=33 {
        let found = Problem::default().solver().search(n, Goal::Worst).unwrap();
        assert_eq!(found.counts, bound(n).unwrap(), "N = {n}");
    }
}

#[test]
fn searches_and_censuses_match_known_answers() {
    for (n, half) in terms("oeis", "A350428_classic_half_sum", 2) {
        assert_eq!(Problem::default().solver().census(n).unwrap().sum(), 2 * half, "N = {n}");
    }
    for (n, heaps) in terms("oeis", "A056971_heaps", 2) {
        assert_eq!(extraction().solver().census(n).unwrap().inputs(), heaps, "N = {n}");
    }
    for (n, heaps) in terms("computed", "worst_heaps_from_2", 2) {
        assert_eq!(extraction().solver().worst_census(n).unwrap().inputs(), heaps, "N = {n}");
    }
    for (n, least) in terms("computed", "classic_extract_min_from_2", 2) {
        assert_eq!(extraction().solver().search(n, Goal::Best).unwrap().cost, least, "N = {n}");
    }
}

#[test]
fn a_census_counts_every_input() {
    assert_eq!(Problem::default().solver().census(17).unwrap().inputs(), (1..=17).product());
}

#[test]
fn hereditary_heaps_match_known_counts() {
    let all = heapworst::hereditary_heaps().unwrap();
    let by_size = (1..=22).map(|n| all.iter().filter(|game| game.heap().size() == n).count());
    assert!(by_size.eq(list::<usize>(&known("computed", "hereditary_by_size_from_1"))));
    assert_eq!(all.len(), 1865);
}

fn assert_equals_brute_force(problem: Problem, n: u64) {
    let parent = |at| problem.model().parent(at).unwrap();
    let is_heap = |keys: &Vec<u32>| (2..=keys.len()).all(|at| keys[at - 1] < keys[parent(at) - 1]);
    let mut by_cost = BTreeMap::<u32, BTreeSet<Vec<u32>>>::new();
    let cost = |keys: &[u32]| problem.count_by(&mut keys.to_vec(), Ord::cmp).of(problem.phase());
    for keys in permutations(n).filter(|keys| !problem.takes_heaps(n) || is_heap(keys)) {
        by_cost.entry(cost(&keys) as u32).or_default().insert(keys);
    }
    let case = format!("{problem:?}, N = {n}");
    let histogram = by_cost.iter().map(|(&cost, inputs)| (cost, inputs.len() as u128)).collect();
    assert_eq!(problem.solver().census(n).unwrap().histogram(), &histogram, "{case}");

    let (best, worst) = (by_cost.values().next().unwrap(), by_cost.values().last().unwrap());
    for (goal, inputs) in [(Goal::Best, best), (Goal::Worst, worst)] {
        let found = problem.solver().search(n, goal).unwrap();
        assert!(inputs.contains(&found.witness) && found.cost == cost(&found.witness), "{case}");
    }
    assert_eq!(problem.solver().worst_census(n).unwrap().inputs(), worst.len() as u128, "{case}");
    let mut listed = vec![];
    let note = |keys: &[u32]| {
        listed.push(keys.to_vec());
        ControlFlow::<()>::Continue(())
    };
    problem.each_worst(n, note).unwrap();
    listed.sort();
    assert!(listed.iter().eq(worst), "{case}");
}

#[test]
fn the_classic_sort_equals_brute_force_up_to_nine() {
    for (phase, n) in itertools::iproduct!([Phase::All, Phase::Build, Phase::Extract], 0..=9) {
        assert_equals_brute_force(Problem::default().with_phase(phase), n);
    }
}

#[test]
fn every_models_census_equals_brute_force() {
    for (problem, n) in itertools::iproduct!(common::problems(), 0..=up_to(7, 8)) {
        assert_equals_brute_force(problem, n);
    }
}

#[test]
fn witnesses_are_the_same_on_any_number_of_threads() {
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let search = |(n, goal)| Problem::default().solver().search(n, goal).unwrap();
        pool.install(|| [(28, Goal::Worst), (31, Goal::Worst), (18, Goal::Best)].map(search))
    };
    assert_eq!(on(1), on(7));
}
