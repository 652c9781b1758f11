//! The local search.

use heapworst::{
    Error, Goal, HEAVIER_LIMIT, Loop, Method, Model, Order, Phase, Problem, Status, offline,
};
use itertools::{Itertools, iproduct};

use crate::common::{offered, problem};
use crate::extent::sampled;

/// What `keys` really cost. A merge has a 0 between two runs.
fn cost(problem: Problem, keys: &[u32]) -> u128 {
    let counts = match problem.merge() {
        Some(_) => problem.merge_by(&keys.split(|&key| key == 0).collect_vec(), Ord::cmp).unwrap(),
        None => problem.count_by(&mut keys.to_vec(), Ord::cmp),
    };
    counts.of(problem.phase())
}

#[test]
fn from_sorted_keys_it_finds_what_an_exhaustive_search_does() {
    let workloads = |sort: Problem| {
        let popping = sort.with_top(3).and_then(|own| own.with_loop(Loop::PopPush));
        [Ok(sort), sort.with_push(true), sort.with_top(4), popping, sort.with_merge(3)].map(offered)
    };
    let heaps = Model::all().chain(["bottom-up".parse::<Model>().unwrap().with_arity(3).unwrap()]);
    let problems = heaps.map(Problem::new).flat_map(workloads).flatten().collect_vec();
    for (problem, has_ties, phase) in
        sampled(3, iproduct!(problems, [false, true], [Phase::All, Phase::Extract]))
    {
        let problem = problem.with_ties(has_ties).with_phase(phase);
        let start = if problem.merge().is_some() {
            vec![7, 6, 5, 4, 3, 0, 2, 0, 1]
        } else {
            vec![7, 6, 5, 4, 3, 2, 1]
        };
        let most = problem.solver().search(7, Goal::Worst).unwrap().cost;
        let found = offline::annealed(problem, start, 200_000, most, 1).unwrap();
        assert_eq!(cost(problem, &found), most, "{problem:?}");
        assert!(
            has_ties || found.iter().filter(|&&key| key > 0).sorted().copied().eq(1..=7),
            "{problem:?}"
        );
    }
}

#[test]
fn it_beats_a_construction_and_a_seed_repeats_it() {
    let wide = Problem::new(
        "bottom-up".parse::<Model>().unwrap().with_arity(6).unwrap().with_order(Order::Min),
    );
    let [first, again, other] = [1, 1, 2].map(|seed| wide.solver().heavier(300, 1, seed).unwrap());
    assert!(first == again && first.witness != other.witness);
    assert_eq!(first.before, wide.bound(300).unwrap());
    assert!(
        first.bound.attained() > first.before.attained()
            && first.bound.upper() == first.before.upper()
    );
    assert_eq!(Some(cost(wide, &first.witness)), first.bound.attained());
    assert_eq!(
        (first.bound.attained_by(), first.bound.status()),
        (Some(Method::LocalSearch), Status::Bracketed)
    );
}

#[test]
fn an_exact_answer_is_given_at_once_in_any_workload() {
    let heapq = problem("heapq");
    let problems = [
        Ok(heapq),
        heapq.with_top(3),
        heapq.with_top(50),
        heapq.with_merge(3),
        heapq.with_merge(9),
    ];
    for (problem, has_ties, n) in
        iproduct!(problems.map(Result::unwrap), [false, true], [0, 1, 2, 9])
    {
        let problem = problem.with_ties(has_ties);
        let Ok(bound) = problem.bound(n) else { continue };
        let found = problem.solver().heavier(n, u64::MAX, 0).unwrap();
        assert_eq!(
            (found.bound, Some(cost(problem, &found.witness))),
            (bound, bound.exact()),
            "{problem:?}, N = {n}"
        );
    }
    assert!(matches!(heapq.solver().heavier(HEAVIER_LIMIT + 1, 1, 0), Err(Error::TooLarge { .. })));
}
