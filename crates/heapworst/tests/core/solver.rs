//! What a solver promises whatever its effort, its cache and its threads.

use heapworst::{Cache, Goal, Loop, Model, Order, Phase, Problem, Status, TieRule};
use itertools::{Itertools, iproduct};

use crate::common::{Cached, problem};
use crate::extent::sampled;

#[test]
fn a_cache_changes_no_answer() {
    let cache = Cache::default();
    for problem in [problem("classic").with_ties(true), problem("libstdc++").with_top(40).unwrap()]
    {
        for n in [50, 20, 133, 51] {
            let (plain, cached) = (problem.solver(), problem.solver().remembering(&cache));
            let [plain, cached] = [plain, cached].map(|own| own.bound_and_keys(n).unwrap());
            assert_eq!(plain.0, cached.0, "{problem:?}, N = {n}");
            assert!(plain.1.iter().eq(&cached.1), "{problem:?}, N = {n}");
        }
    }
}

#[test]
fn a_search_is_the_same_on_one_thread() {
    let solver = problem("two-at-a-time").with_ties(true).solver();
    assert_eq!(
        solver.on_threads(1).search(8, Goal::Worst),
        solver.on_threads(3).search(8, Goal::Worst)
    );
    assert_eq!(solver.on_threads(1).bound(8), solver.on_threads(3).bound(8));
}

#[test]
fn the_quick_questions_agree_with_the_full_answer() {
    let workloads = |own: Problem| [own, own.with_push(true).unwrap(), own.with_top(9).unwrap()];
    let problems = ["classic", "libstdc++"].map(problem).into_iter().flat_map(workloads);
    for (problem, has_ties, n) in
        sampled(3, iproduct!(problems, [false, true], [5, 12, 24, 40, 140, 300]))
    {
        let solver = problem.with_ties(has_ties).cached();
        let (bound, upper) = (solver.bound(n).unwrap(), solver.upper(n).unwrap());
        let (attained, case) =
            (bound.attained().unwrap(), format!("{:?}, N = {n}", solver.problem()));
        assert!(attained <= upper.cost && upper.cost <= bound.upper(), "{case}");
        assert!(upper.status == Status::Bracketed || upper.cost == attained, "{case}");
        for cost in [0, attained - 1, attained] {
            let standing = solver.standing(n, cost).unwrap();
            assert_eq!(standing.is_worst_case, bound.is_worst_case(cost), "{case}");
        }
        let quick = solver.quick_bound(n).unwrap();
        assert!(quick == bound || quick.attained().is_none(), "{case}");
        assert!(solver.standing(n, bound.upper() + 1).is_err(), "{case}");
    }
}

/// In each case the first, brief try finds only a bracket.
#[test]
fn a_count_is_told_the_maximum_that_a_chain_attains() {
    let unwalked = problem("sink-and-climb").solver();
    assert_eq!(
        unwalked.standing(13, 0).unwrap().upper.status,
        unwalked.bound(13).unwrap().status()
    );

    let walked = problem("full-descent").with_ties(true).with_top(11).unwrap().solver();
    let most = walked.bound(21).unwrap().exact().unwrap();
    assert_eq!(walked.standing(21, most).unwrap().upper.reached, Some(most));
}

/// Every size at which some work is fading out.
#[test]
fn an_input_costs_its_lower_end_while_work_fades_out() {
    for (name, n) in sampled(3, iproduct!(["classic", "libstdc++"], [131, 139, 146, 147])) {
        let sort = problem(name).with_ties(true);
        assert!(sort.cached().verify(n).unwrap().passed(), "{name}, N = {n}");
        assert!(
            sort.with_top(n).unwrap().cached().verify(500).unwrap().passed(),
            "{name}, K = {n}"
        );
    }
    for k in [4097, 4500, 4900] {
        assert!(problem("libstdc++").with_top(k).unwrap().solver().verify(6000).unwrap().passed());
    }
    for n in [65_537, 71_000] {
        assert!(problem("libstdc++").solver().verify(n).unwrap().passed());
    }
}

/// Ascending keys climb to the root, whatever comes after them.
#[test]
fn the_pushes_before_later_keys_attain_their_maximum() {
    for (name, k) in iproduct!(["classic", "libstdc++"], [12_u64, 100, 5000]) {
        let pushes = problem(name).with_push(true).unwrap().with_phase(Phase::Build);
        let outcome = pushes.with_top(k).unwrap().cached().verify(k + 2).unwrap();
        let depths: u32 = (1..=k).map(u64::ilog2).sum();
        assert_eq!(
            (outcome.counted.build, outcome.bound.exact()),
            (depths.into(), Some(depths.into()))
        );
        assert!(outcome.passed(), "{name}, K = {k}");
    }
}

#[test]
fn allowing_ties_never_lightens_a_top_k_input() {
    for (k, later) in iproduct!(5..14, [2, 1000]) {
        let distinct = problem("full-descent-odd").with_top(k).unwrap();
        let attained = |own: Problem| own.cached().bound(k + later).unwrap().attained();
        assert!(attained(distinct.with_ties(true)) >= attained(distinct), "K = {k}");
    }
}

/// Neither the loop nor any of the library's own operations may change with the rule.
#[test]
fn a_tie_rule_changes_no_count_of_distinct_keys() {
    let keys = Vec::from_iter((0..200).map(|index| index * 37 % 211));
    let runs = Vec::from_iter(keys.chunks(20).map(|run| run.iter().sorted().rev().collect_vec()));
    let cost = |problem: Problem| match problem.merge() {
        Some(_) => problem.merge_by(&runs, Ord::cmp).unwrap(),
        None => problem.count_by(&mut keys.clone(), Ord::cmp),
    };
    for library in crate::common::libraries().map(|own| own.with_order(Order::Max)) {
        for rule in TieRule::all() {
            let (own, ruled) = (Problem::new(library), Problem::new(library.with_tie_rule(rule)));
            let workloads = |sort: Problem| {
                let loops = Loop::ALL.iter().flat_map(|&kind| sort.with_loop(kind)).chain([sort]);
                let later = loops.flat_map(|own| [own.with_top(10), own.with_merge(10)]).flatten();
                Vec::from_iter(later.chain([sort]).map(|own| (own.loop_kind(), cost(own))))
            };
            assert_eq!(workloads(ruled), workloads(own), "{library:?}, {rule}");
        }
    }
}

#[test]
fn a_refusal_names_no_flag_or_command() {
    let refusals = [
        "nonesuch".parse::<Model>().err(),
        problem("cpython").model().with_arity(4).err(),
        problem("gsl").with_push(true).err(),
        problem("boost").with_push(false).err(),
        problem("gsl").with_top(3).err(),
        problem("java-pq").with_loop(Loop::Replace).err(),
        problem("libstdc++").with_seed(1).input(9).err(),
    ];
    for refusal in refusals.map(|refusal| refusal.unwrap().to_string()) {
        assert!(!refusal.contains("--") && !refusal.contains("heapworst "), "{refusal}");
    }
}
