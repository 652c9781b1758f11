//! Each step of the argument against real sorts or a plain search.

use itertools::iproduct;

use super::*;
use crate::{Event, Goal, MAX_SIZE, Phase, Problem};

fn extractions() -> [(Problem, &'static ExtractTheory); 3] {
    ["bottom-up", "full-descent", "two-at-a-time"].map(|name| {
        let problem = Problem::new(name.parse().unwrap()).with_phase(Phase::Extract);
        (problem, problem.model().theory().extract.unwrap())
    })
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
    (cost, Vec::from_iter(places.iter().map(|&node| lg(node as u64))))
}

/// Our heavy heap, and a random one.
fn heaps(problem: Problem, n: u64) -> [Vec<u32>; 2] {
    let heavy = problem.input(n).unwrap().to_vec().unwrap();
    let mut random = heavy.clone();
    fastrand::Rng::with_seed(n).shuffle(&mut random);
    problem.workload().make_heap(&mut random);
    [heavy, random]
}

#[test]
fn a_real_round_spares_as_much_and_lands_no_more_keys_high() {
    for ((problem, theory), n) in iproduct!(extractions(), (5..130).chain([1023, 1024, 3000, 8191]))
    {
        let round = rounds(n, 1, theory.stride).next().unwrap();
        let limits = theory.sum_of_limits(Scope::PAPERS, n, n - round.leaving);
        for heap in heaps(problem, n) {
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
    let mut least = vec![u128::MAX; 2 * below.len()];
    least[0] = 0;
    for ((i, left), (j, right)) in iproduct!(below.iter().enumerate(), below.iter().enumerate()) {
        let price = u128::from(depth.saturating_sub(round.stride)) + left + right;
        least[i + j + 1] = least[i + j + 1].min(price);
    }
    least
}

#[test]
fn no_subtree_is_cheaper_than_the_least_price_and_a_whole_level_is_little_dearer() {
    for (depth, stride, r) in iproduct!(2..=9, [1, 2], 0..4) {
        let round = |leaving| Round { depth, leaving, priced: leaving, stride };
        let least = cheapest(round(0), r, 0);
        let claimed = |keys: usize| round(keys as u64).least_price(r);
        assert!((1..=1 << depth).all(|keys| claimed(keys) <= least[keys]), "{depth} {stride} {r}");
        assert!(depth < 9 || 100 * claimed(1 << depth) >= 97 * least[1 << depth]);
    }
}

#[test]
fn the_argument_alone_holds_at_every_searched_size_and_beats_the_steps() {
    for (problem, theory) in extractions() {
        for n in 0..=problem.search_limit(Goal::Worst) {
            assert!(upper(theory, n, &[]) >= problem.bound(n).unwrap().exact().unwrap());
        }
        for n in (32..3000).chain([MAX_SIZE]) {
            assert!(upper(theory, n, &[]) < theory.sum_of_limits(Scope::PAPERS, n, 1));
        }
    }
}

/// The figures are from a separate program, written from the page's formulas.
#[test]
fn the_bound_is_the_documented_one() {
    let [bottom_up, ..] = extractions();
    let bounds = [100, 1024, 1_000_000, MAX_SIZE].map(|n| upper(bottom_up.1, n, &[]));
    assert_eq!(bounds, [834, 13_463, 27_649_230, 844_494_132_071_586_022_459]);
}
