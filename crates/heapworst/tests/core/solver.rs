//! What a solver promises whatever its effort and its threads, and which method answers what.

use heapworst::{
    CONSTRUCTION_LIMIT, Goal, Loop, Method, Model, Order, Phase, Problem, Status, TieRule,
};
use itertools::{Itertools, iproduct};

use crate::common::problem;
use crate::extent::sampled;

#[test]
fn an_answer_names_the_method_of_each_end() {
    use Method::*;
    let (classic, bottom_up) = (Problem::default(), problem("bottom-up"));
    let popping = bottom_up.with_loop(Loop::PopPush).unwrap();
    let unrecorded = Problem::new(bottom_up.model().with_arity(3).unwrap()).with_ties(true);
    let unrecorded =
        unrecorded.with_tie_rule("right,sinks-on,climbs-on".parse().unwrap()).with_push(true);
    for (problem, n, lower, upper, status) in [
        (classic, 500, Some(Theorem), Theorem, Status::Proved),
        (classic.with_phase(Phase::Build), 500, Some(Theorem), Limits, Status::Proved),
        (classic.with_top(20).unwrap(), 100, Some(Theorem), Theorem, Status::Proved),
        (bottom_up, 5, Some(Search), Search, Status::Searched),
        (bottom_up, 20, Some(Record), Record, Status::Searched),
        (problem("libstdc++").with_ties(true), 14, Some(Record), Record, Status::Searched),
        (unrecorded.unwrap(), 5, Some(Search), Search, Status::Searched),
        (classic.with_push(true).unwrap(), 1 << 40, Some(Formula), Theorem, Status::Bracketed),
        (bottom_up, 30, Some(Record), Record, Status::Bracketed),
        (bottom_up, 777, Some(Record), Theorem, Status::Bracketed),
        (bottom_up, 20_000, Some(Construction), Theorem, Status::Bracketed),
        (bottom_up.with_ties(true), 20_000, Some(Construction), Limits, Status::Bracketed),
        (bottom_up, CONSTRUCTION_LIMIT + 1, None, Theorem, Status::Bracketed),
        (classic.with_merge(4).unwrap(), 100, Some(Construction), Limits, Status::Proved),
        (bottom_up.with_top(100).unwrap(), 1000, Some(Construction), Theorem, Status::Bracketed),
        (popping.with_top(10).unwrap(), 100, Some(Construction), Search, Status::Searched),
    ] {
        let bound = problem.bound(n).unwrap();
        assert_eq!(
            (bound.attained_by(), bound.upper_by(), bound.status()),
            (lower, upper, status),
            "{problem:?}, N = {n}"
        );
    }
}

/// Every construction looks at the flag before it begins.
#[test]
fn an_upper_end_alone_makes_no_large_input() {
    let cancelled = std::sync::atomic::AtomicBool::new(true);
    for (library, has_ties, n) in
        iproduct!(crate::common::libraries(), [false, true], [40, 1000, 50_000])
    {
        let sort = Problem::new(library).with_ties(has_ties);
        for problem in
            [Ok(sort), sort.with_top(n / 2), sort.with_merge(n / 2)].into_iter().flatten()
        {
            let solver = problem.solver().cancelled_by(&cancelled);
            assert!(
                solver.quick_bound(n).is_ok() && solver.budget(n).is_ok(),
                "{problem:?}, N = {n}"
            );
        }
    }
    assert!(problem("heapq").solver().cancelled_by(&cancelled).bound(50_000).is_err());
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
        let solver = problem.with_ties(has_ties).solver();
        let (bound, quick) = (solver.bound(n).unwrap(), solver.quick_bound(n).unwrap());
        let (attained, case) =
            (bound.attained().unwrap(), format!("{:?}, N = {n}", solver.problem()));
        assert_eq!(quick.upper(), bound.upper(), "{case}");
        assert!(quick == bound || quick.attained().is_none(), "{case}");
        for cost in [0, attained - 1, attained] {
            let standing = solver.standing(n, cost).unwrap();
            assert_eq!(standing.is_worst_case, bound.is_worst_case(cost), "{case}");
        }
        assert!(solver.standing(n, bound.upper() + 1).is_err(), "{case}");
    }
}

/// These sizes lie on both sides of where the records end, and of where fewer patterns are tried.
#[test]
fn an_input_costs_its_lower_end_where_the_method_changes() {
    let sizes = [33, 34, 150, 151, 256, 257, 1024, 1025, 2048, 2049, 4200];
    for (name, has_ties, n) in
        sampled(3, iproduct!(["dotnet-pq", "libstdc++", "ocaml"], [false, true], sizes))
    {
        let sort = problem(name).with_ties(has_ties);
        for (problem, n) in [Ok(sort), sort.with_top(n)].into_iter().flatten().zip([n, 5000]) {
            assert!(problem.verify(n).unwrap().passed(), "{problem:?}, N = {n}");
        }
    }
}

/// Ascending keys climb to the root, whatever comes after them.
#[test]
fn the_pushes_before_later_keys_attain_their_maximum() {
    for (name, k) in iproduct!(["classic", "libstdc++"], [12_u64, 100, 5000]) {
        let pushes = problem(name).with_push(true).unwrap().with_phase(Phase::Build);
        let outcome = pushes.with_top(k).unwrap().solver().verify(k + 2).unwrap();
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
        let attained = |own: Problem| own.solver().bound(k + later).unwrap().attained();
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

/// The rival is a heap of two values under descending keys, and is far lighter to sort than the records.
#[test]
fn equal_keys_keep_a_loop_that_pops_and_pushes_costly() {
    let popping = problem("bottom-up")
        .with_ties(true)
        .with_loop(Loop::PopPush)
        .unwrap()
        .with_top(20)
        .unwrap();
    let mut keys =
        Vec::from_iter([2; 15].into_iter().chain([1, 1, 2, 2, 2]).chain((21..1021).rev()));
    keys[3] = 1021;
    let by_hand = popping.count_by(&mut keys, Ord::cmp).total();
    assert!(
        by_hand > 11_000 && popping.bound(1020).unwrap().attained() >= Some(by_hand),
        "{by_hand}"
    );
}
