//! Each part of the argument against real sorts or a plain search.

use itertools::iproduct;

use super::*;
use crate::extent::sampled;
use crate::search::replay::Replay;
use crate::watch::Watch;
use crate::{Cache, Event, Goal, MAX_SIZE, Model, Phase, Problem};

fn extraction(name: &str, arity: usize) -> (Problem, &'static ExtractTheory, Scope) {
    let model = name.parse::<Model>().unwrap().with_arity(arity).unwrap();
    let scope = Scope { arity: arity as u64, ..Scope::PAPERS };
    (Problem::new(model).with_phase(Phase::Extract), model.theory().extract.unwrap(), scope)
}

fn extractions() -> Vec<(Problem, &'static ExtractTheory, Scope)> {
    let binary = ["full-descent", "two-at-a-time"].map(|name| extraction(name, 2));
    [2, 3, 4, 7].map(|arity| extraction("bottom-up", arity)).into_iter().chain(binary).collect()
}

/// What the first round of a real extraction costs, and the depth at which each key landed.
fn run_round(problem: Problem, round: Round, heap: &[u32]) -> (u128, Vec<u32>) {
    let rest = heap.len() - round.leaving as usize;
    let (mut cost, mut is_within, mut places) = (0, false, vec![]);
    // Where the keys are that have yet to sink in this step, the next one last.
    let (mut waiting, mut sinking) = (vec![], None);
    problem.observe_by(&mut heap.to_vec(), u32::cmp, |event| match event {
        Event::Step { phase, len, .. } => {
            places.extend(sinking.take().into_iter().chain(waiting.drain(..)));
            is_within = phase == Phase::Extract && len > rest;
        }
        _ if !is_within => {}
        Event::Retire { from, .. } => waiting.push(from),
        Event::Swap { a, b } => {
            if waiting.last() == Some(&a) {
                places.extend(std::mem::replace(&mut sinking, waiting.pop()));
            }
            sinking = sinking.map(|at| if at == a { b } else { a });
        }
        _ => cost += 1,
    });
    // No step follows the one that leaves a single key.
    places.extend(sinking.into_iter().chain(waiting));
    (cost, Vec::from_iter(places.iter().map(|&node| depth(round.arity as u64, node as u64))))
}

/// Our heavy heap, and a random one.
fn heaps(problem: Problem, n: u64, cache: &Cache) -> [Vec<u32>; 2] {
    let heavy = problem.solver().remembering(cache).input(n).unwrap().to_vec().unwrap();
    let mut random = heavy.clone();
    fastrand::Rng::with_seed(n).shuffle(&mut random);
    problem.workload().make_heap(&mut random);
    [heavy, random]
}

#[test]
fn a_real_round_spares_as_much_and_lands_no_more_keys_high() {
    let (cache, sizes) =
        (Cache::default(), (5..130).chain([341, 1023, 1024, 1093, 2801, 5461, 8191]));
    for ((problem, theory, scope), n) in iproduct!(extractions(), sampled(4, sizes)) {
        let round = rounds(scope.arity, n, 1, theory.stride).next().unwrap();
        let limits = theory.sum_of_limits(scope, n, n - round.leaving);
        for heap in heaps(problem, n, &cache) {
            let (cost, depths) = run_round(problem, round, &heap);
            assert!(cost + round.spared() <= limits, "{problem:?}, N = {n}");
            // The full descent moves a hole, but leaves the same heaps as the bottom-up sift.
            if problem.model().name() != "full-descent" {
                assert_eq!(depths.len() as u64, round.leaving);
                for k in round.stride..round.depth.saturating_sub(round.stride) {
                    let high = depths.iter().filter(|&&depth| depth <= k).count() as u128;
                    assert!(high <= round.landings_within(k), "{problem:?}, N = {n}, k = {k}");
                }
            }
        }
    }
}

/// The least price of a subtree under a node at `depth`, for each size.
fn cheapest(round: Round, r: u32, depth: u32) -> Vec<u128> {
    if depth == round.depth {
        return vec![0, r.into()];
    }
    let below = cheapest(round, r, depth + 1);
    // The least price of so many keys among the children so far.
    let mut forest = vec![0];
    for _ in 0..round.arity {
        let mut more = vec![u128::MAX; forest.len() + below.len() - 1];
        for ((i, left), (j, right)) in
            iproduct!(forest.iter().enumerate(), below.iter().enumerate())
        {
            more[i + j] = more[i + j].min(left + right);
        }
        forest = more;
    }
    let own = u128::from(depth.saturating_sub(round.stride));
    [0].into_iter().chain(forest.into_iter().map(|price| own + price)).collect()
}

#[test]
fn no_subtree_is_cheaper_than_the_least_price_and_the_whole_tree_costs_just_that() {
    for ((arity, deepest), stride, r) in iproduct!([(2, 9), (3, 6), (4, 5), (9, 3)], [1, 2], 0..4) {
        for depth in 1..=deepest {
            let round = |leaving| Round { arity, depth, leaving, priced: leaving, stride };
            let least = cheapest(round(0), r, 0);
            let (claimed, all) = (|keys: usize| round(keys as u64).least_price(r), least.len() - 1);
            assert!((1..all).all(|keys| claimed(keys) <= least[keys]), "{:?} {r}", round(0));
            assert_eq!(claimed(all), least[all]);
            // In a deep tree, a whole level's keys are little dearer than the least price.
            assert!(depth < 9 || 100 * claimed(1 << depth) >= 97 * least[1 << depth]);
        }
    }
}

#[test]
fn the_argument_alone_holds_at_every_searched_size_and_beats_the_steps() {
    for (problem, theory, scope) in extractions() {
        for n in 0..=problem.search_limit(Goal::Worst) {
            let claimed = upper(theory, scope, n, &[]);
            if scope.arity == 2 {
                assert!(claimed >= problem.bound(n).unwrap().exact().unwrap());
            } else if n >= 3 {
                // A whole walk, which knows nothing of the bound, finds no heavier heap.
                let walk = Replay::new(problem.query(n, Goal::Worst)).unwrap();
                assert_eq!(walk.beat(claimed, u64::MAX, Watch::NONE), Ok((None, true)));
            }
        }
        for n in (8 * scope.arity.pow(2)..3000).chain([MAX_SIZE]) {
            assert!(upper(theory, scope, n, &[]) < theory.sum_of_limits(scope, n, 1));
        }
    }
}

/// The figures are from a separate program, which computes the formulas of `docs/theory/bottom-up.md` in
/// exact fractions.
#[test]
fn the_bound_is_the_documented_one() {
    for (arity, expected) in [
        (2, [831, 13_448, 27_644_770, 844_494_132_050_111_317_827]),
        (3, [959, 15_458, 31_682_706, 955_906_000_810_812_290_577]),
        (4, [1_095, 17_843, 35_852_798, 1_072_048_105_132_097_602_848]),
        (200, [4_851, 329_000, 591_854_325, 16_084_346_238_330_433_634_084]),
        (256, [4_851, 392_448, 750_988_621, 18_870_482_745_732_017_391_049]),
    ] {
        let (_, theory, scope) = extraction("bottom-up", arity);
        assert_eq!(
            [100, 1024, 1_000_000, MAX_SIZE].map(|n| upper(theory, scope, n, &[])),
            expected
        );
    }
}
