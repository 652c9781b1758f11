//! Recorded and constructed inputs.

use heapworst::{Cost, Goal, Model, Phase, Problem, Status, worst_input};
use itertools::iproduct;

use crate::common::{self, terms};
use crate::extent::{sampled, up_to};

fn problem(name: &str, phase: Phase) -> Problem {
    Problem::new(name.parse().unwrap()).with_phase(phase)
}

fn cost(problem: Problem, keys: &[u32]) -> u128 {
    problem.count_by(&mut keys.to_vec(), Ord::cmp).of(problem.phase())
}

fn shuffled(n: u64, seed: u64) -> Vec<u32> {
    let mut keys = Vec::from_iter(1..=n as u32);
    fastrand::Rng::with_seed(seed).shuffle(&mut keys);
    keys
}

#[test]
fn bound_is_exact_as_far_as_search_goes() {
    for problem in common::problems() {
        for n in 0..=problem.search_limit(Goal::Worst) {
            assert!(problem.solver().bound(n).unwrap().exact().is_some(), "{problem:?}, N = {n}");
        }
    }
}

#[test]
fn searched_values_match_known_answers() {
    for (file, name, first, phase) in [
        ("oeis", "A350427_bottom_up_max", 2, Phase::All),
        ("computed", "bottom_up_max_from_15", 15, Phase::All),
        ("computed", "bottom_up_extract_max_from_2", 2, Phase::Extract),
    ] {
        for (n, most) in terms(file, name, first) {
            let bound = problem("bottom-up", phase).solver().bound(n).unwrap();
            assert_eq!((bound.exact(), bound.status()), (Some(most), Status::Searched), "{name}");
        }
    }
    for (n, least) in terms("computed", "classic_extract_min_from_2", 2) {
        assert_eq!(Problem::default().lightest(n).unwrap().cost, u128::from(n - 1) + least);
    }
}

/// The aims are 5% over a simple greedy policy. A change may raise these inputs, never lower them.
#[test]
fn heavy_heaps_pass_their_aims() {
    for (n, aim) in
        [(1024, 10_900), (16_384, 267_000), (65_536, 1_255_000), (1_000_000, 25_000_000)]
    {
        let bound = problem("libstdc++", Phase::Extract).solver().bound(n).unwrap();
        assert!((aim..bound.upper()).contains(&bound.attained().unwrap()), "{bound:?}");
    }
    let linux = problem("linux-6.12", Phase::All);
    let attained = linux.solver().bound(65_536).unwrap().attained().unwrap();
    assert!(100 * attained >= 115 * cost(linux, &shuffled(65_536, 1)));
}

#[test]
fn no_simple_input_is_heavier_than_the_generated_one() {
    for n in sampled(4, 19..=70).into_iter().chain([100, 255, 256, 1000, 4097, up_to(8193, 65_537)])
    {
        let mut rivals = vec![worst_input(n).unwrap().to_vec().unwrap()];
        rivals.extend([(1..=n as u32).collect(), (1..=n as u32).rev().collect()]);
        rivals.extend((0..3).map(|seed| shuffled(n, seed)));
        for (model, phase) in iproduct!(Model::all(), [Phase::All, Phase::Extract]) {
            let problem = Problem::new(model).with_phase(phase);
            let bound = problem.solver().bound(n).unwrap();
            let heaviest = rivals.iter().map(|keys| cost(problem, keys)).max();
            assert!(heaviest <= bound.attained(), "{problem:?}, N = {n}");
            assert!(bound.attained().unwrap() <= bound.upper(), "{problem:?}, N = {n}");
        }
    }
}

#[test]
fn the_lightest_input_beats_simple_ones_and_is_not_called_exact() {
    let classic = Problem::default();
    for n in [28, 29, 100, 1000, 70_000] {
        let lightest = classic.lightest(n).unwrap();
        assert_eq!(lightest.status, Status::Bracketed);
        assert_eq!(cost(classic, &lightest.input.to_vec().unwrap()), lightest.cost);
        assert!(lightest.cost < cost(classic, &Vec::from_iter((1..=n as u32).rev())));
        assert!(lightest.cost < cost(classic, &shuffled(n, 1)));
    }
}

#[test]
fn a_small_bracket_rises_with_the_size() {
    for problem in sampled(3, common::problems().filter(|problem| problem.phase() != Phase::Build))
    {
        let attained = |n| problem.solver().bound(n).unwrap().attained().unwrap();
        let step = if problem.model().name() == "two-at-a-time" { 2 } else { 1 };
        let dips = Vec::from_iter((10..=128).filter(|&n| attained(n) <= attained(n - step)));
        assert_eq!(dips, [0_u64; 0], "{problem:?}");
    }
    let swaps = problem("insertion-build", Phase::All).with_cost(Cost::Swaps).unwrap();
    assert!(swaps.solver().bound(19).unwrap().attained() >= Some(91));
}

#[test]
fn pushes_come_within_a_few_paths_of_the_upper_end_at_any_size() {
    let pushed = Problem::default().with_push(true).unwrap();
    let binary = [
        problem("insertion-build", Phase::All),
        problem("libuv", Phase::All),
        pushed.with_cost(Cost::Swaps).unwrap(),
        pushed.with_ties(true),
    ];
    let sizes =
        (0..up_to(129, 300)).chain([147, 1023, 1024, 1025, 1026, 70_000, heapworst::MAX_SIZE]);
    for (problem, n) in iproduct!(binary, sizes) {
        assert!(n > 70_000 || problem.solver().verify(n).unwrap().passed(), "{problem:?}, N = {n}");
        let bound = problem.solver().bound(n).unwrap();
        let short = bound.upper() - bound.attained().unwrap();
        assert!(short <= 3 * u128::from(n.max(1).ilog2()), "{problem:?}, N = {n}: {short}");
    }
    let last = pushed.solver().input(heapworst::MAX_SIZE).unwrap().key(heapworst::MAX_SIZE - 2);
    assert_eq!(last, Some(heapworst::MAX_SIZE));
}

/// The lower ends are from a separate annealer, and the upper ends from a separate program for a weaker
/// form of the argument in `docs/theory/bottom-up.md`.
#[test]
fn the_bottom_up_bracket_is_within_its_aims() {
    let extraction = problem("bottom-up", Phase::Extract);
    let aims = [
        (40, 195, 218),
        (64, 367, 415),
        (100, 656, 762),
        (200, 1568, 1823),
        (500, 4848, 5464),
        (1000, 11_060, 12_313),
    ];
    for (n, lower, upper) in aims {
        let bound = extraction.bound(n).unwrap();
        assert!(bound.attained() >= Some(lower) && bound.upper() <= upper, "N = {n}: {bound:?}");
    }
    let million = extraction.bound(1_000_000).unwrap();
    assert!(100 * million.upper() <= 105 * million.attained().unwrap(), "{million:?}");
}

/// A real sort of the generated input, which must cost what the bound says.
fn counted(problem: Problem, n: u64) -> u128 {
    let outcome = problem.solver().verify(n).unwrap();
    assert!(outcome.passed(), "{problem:?}, N = {n}");
    outcome.counted.total()
}

/// The aims are what separate programs counted, on inputs of their own. Ours falls just short of the
/// first.
#[test]
fn pushed_and_wide_bottom_up_heaps_pass_their_aims() {
    let pushed = |name| problem(name, Phase::All).with_push(true).unwrap();
    assert!(1000 * counted(pushed("bottom-up"), 100_000) >= 999 * 3_101_117);
    assert!(counted(pushed("libc++15"), 100_000) >= 3_037_859);
    let wide = Problem::new("bottom-up".parse::<Model>().unwrap().with_arity(4).unwrap());
    assert!(counted(wide, 100_000) >= 2_826_211);
    assert!(wide.quick_bound(100_000).unwrap().upper() <= 3_089_293);
}

#[test]
fn detours_are_taken_only_where_they_beat_rotated_keys() {
    let pushed = problem("bottom-up", Phase::All).with_push(true).unwrap();
    for n in [16_895, 16_896, 32_768, 131_072, 300_000] {
        let rotated = Vec::from_iter((3..=n).chain([1, 2]));
        assert!(counted(pushed, n.into()) >= cost(pushed, &rotated), "N = {n}");
    }
}

/// `examples/dips.rs` does the like for every sort, at more sizes.
#[test]
fn a_new_level_makes_no_input_lighter() {
    let rules = [None, Some("left"), Some("right")];
    for (name, rule) in iproduct!(["bottom-up", "full-descent"], rules) {
        let plain = problem(name, Phase::All);
        let tied = |rule: &str| plain.with_tie_rule(rule.parse().unwrap()).with_ties(true);
        let costs = [1023, 1024, 1025, 1026].map(|n| counted(rule.map_or(plain, tied), n));
        assert!(costs.is_sorted(), "{name}, {rule:?}: {costs:?}");
    }
    let tied = problem("bottom-up", Phase::All).with_ties(true);
    assert!(counted(tied, 65_536) >= counted(tied, 65_535));
}

#[test]
fn pushed_top_k_keeps_its_pushes_costly() {
    for (name, k) in iproduct!(["classic", "bottom-up", "libc++15"], [4096, 5000, 8192]) {
        let pushed = problem(name, Phase::All).with_push(true).unwrap();
        let most = pushed.count_by(&mut Vec::from_iter(0..k), Ord::cmp).build;
        let outcome = pushed.with_top(k).unwrap().solver().verify(k + 1000).unwrap();
        assert!(outcome.passed() && 100 * outcome.counted.build >= 98 * most, "{name}, K = {k}");
    }
}
