//! Each point of the argument against real sorts or a plain search.

use std::collections::BTreeSet;

use itertools::iproduct;

use super::*;
use crate::extent::{sampled, up_to};
use crate::search::replay::Replay;
use crate::search::states::every_heap;
use crate::sort::Shape;
use crate::theory::sift::depth;
use crate::watch::Watch;
use crate::{Event, Goal, MAX_SIZE, Model, Phase, Problem};

fn extraction(name: &str, arity: usize) -> (Problem, &'static ExtractTheory, Scope) {
    let model = name.parse::<Model>().unwrap().with_arity(arity).unwrap();
    let scope = Scope { arity: arity as u64, ..Scope::PAPERS };
    (Problem::new(model).with_phase(Phase::Extract), model.theory().extract.unwrap(), scope)
}

fn extractions() -> Vec<(Problem, &'static ExtractTheory, Scope)> {
    let binary = ["full-descent", "two-at-a-time"].map(|name| extraction(name, 2));
    [2, 3, 4, 7].map(|arity| extraction("bottom-up", arity)).into_iter().chain(binary).collect()
}

fn first_round(arity: u64, stride: u64, n: u64) -> Option<Round> {
    let (_, leaves) = levels(arity, n).last()?;
    Round::new(arity, stride, n, leaves - leaves % stride).filter(|round| round.pops > 0)
}

/// What the first pops of a real extraction cost.
fn cost_of(problem: Problem, pops: u64, heap: &[u32]) -> u128 {
    let (mut cost, mut is_within) = (0, false);
    problem.observe_by(&mut heap.to_vec(), u32::cmp, |event| match event {
        Event::Step { phase, len, .. } => {
            is_within = phase == Phase::Extract && len + pops as usize > heap.len()
        }
        Event::Compare { .. } => cost += u128::from(is_within),
        _ => {}
    });
    cost
}

/// What the argument counts in a round.
#[derive(Default)]
struct Tally {
    short_descents: usize,
    /// The short descents that the first two points say are forced.
    forced: usize,
    /// The worth of each landing.
    worths: Vec<u32>,
}

/// Plays a round on a heap of `1..=N`, in the three stages of the text.
fn tally(round: Round, heap: &[u32]) -> Tally {
    let (shape, stride, n) =
        (Shape::with_arity(round.arity as usize), round.stride as usize, heap.len());
    let depth = |node: usize| depth(round.arity, node as u64);
    let is_bare =
        |node, len| node > 1 && shape.leftmost_path(node, len).all(|own| depth(own) < round.depth);
    let is_leaving = |key: u32| key as usize + round.pops as usize > n;
    let (mut keys, mut own, mut parents) =
        ([&[0], heap].concat(), Tally::default(), BTreeSet::new());
    own.forced = (1..=n).filter(|&node| is_leaving(keys[node]) && is_bare(node, n)).count();
    for done in 0..round.pops as usize {
        let len = n - (done / stride + 1) * stride;
        let (from, mut path) = (len + 1 + done % stride, vec![1]);
        let children = |node| shape.first_child(node)..shape.first_child(node + 1).min(len + 1);
        while let Some(child) = children(path[path.len() - 1]).max_by_key(|&child| keys[child]) {
            path.push(child);
        }
        own.short_descents += usize::from(path.len() <= round.depth as usize);
        path.retain(|&node| node == 1 || keys[node] > keys[from]);
        path.windows(2).for_each(|pair| keys[pair[0]] = keys[pair[1]]);
        let (landing, parent) = (path[path.len() - 1], shape.parent(from));
        keys[landing] = keys[from];
        own.worths.push(
            depth(landing).saturating_sub(1)
                + round.arity as u32 * u32::from(is_bare(landing, len)),
        );
        own.forced += usize::from(is_leaving(keys[from]) && is_bare(landing, len));
        let is_guarded = from < shape.first_child(parent) + 3 - stride;
        if is_leaving(keys[from]) && depth(landing) + 2 <= round.depth && is_guarded {
            parents.insert(parent);
        }
    }
    let is_a_first_child =
        |&node: &usize| node > 1 && shape.first_child(shape.parent(node)) == node;
    own.forced += parents
        .iter()
        .map(|&v| 1 + shape.path(v).take_while(is_a_first_child).count())
        .sum::<usize>();
    own.forced += usize::from(round.pops == round.leaves);
    own
}

fn check(problem: Problem, round: Round, heap: &[u32]) {
    let Tally { short_descents, forced, worths } = tally(round, heap);
    assert!(forced <= short_descents, "{problem:?}, {heap:?}");
    for r in 1..round.depth - round.stride as u32 {
        let shortfall: u32 = worths.iter().map(|&worth| r.saturating_sub(worth)).sum();
        assert!(u128::from(shortfall) <= round.shortfall(r), "{problem:?}, r = {r}, {heap:?}");
    }
    assert!(cost_of(problem, round.pops, heap) <= round.most(), "{problem:?}, {heap:?}");
}

#[test]
fn a_round_of_a_heavy_or_a_random_heap_keeps_to_each_point() {
    let sizes = (5..130).chain([341, 1000, 1023, 1024, 1093, 2801, 5461, 8191]);
    for ((problem, theory, scope), n) in iproduct!(extractions(), sampled(4, sizes)) {
        let Some(round) = first_round(scope.arity, theory.stride, n) else { continue };
        let mut heap = problem.input(n).unwrap().to_vec().unwrap();
        check(problem, round, &heap);
        check(problem, Round { pops: round.pops / 4 * 2, ..round }, &heap);
        fastrand::Rng::with_seed(n).shuffle(&mut heap);
        problem.workload().make_heap(&mut heap);
        check(problem, round, &heap);
    }
}

#[test]
fn a_round_of_every_small_heap_keeps_to_each_point() {
    let mut rounds = 0;
    for ((problem, theory, scope), n) in iproduct!(extractions(), 4..=up_to(10, 13)) {
        let Some(round) = first_round(scope.arity, theory.stride, n) else { continue };
        let mut query = problem.query(n, Goal::Worst);
        query.workload.capacity = n as usize;
        for heap in every_heap(query, up_to(20_000, 2_000_000)).unwrap_or_default() {
            check(problem, round, &Vec::from_iter(heap.iter().map(|key| key / 2)));
            rounds += 1;
        }
    }
    assert!(rounds > 25_000, "{rounds}");
}

/// The least price of a subtree under `node`, for each size, by trying every choice in every family.
fn cheapest(round: Round, r: u32, node: usize, chain: u64) -> Vec<u64> {
    let (shape, level) = (Shape::with_arity(round.arity as usize), depth(round.arity, node as u64));
    let n = shape.leftmost_path(1, usize::MAX).nth(round.depth as usize).unwrap() - 1
        + round.leaves as usize;
    let children = shape.first_child(node)..shape.first_child(node + 1).min(n + 1);
    let mut forest = vec![0];
    if level + 1 == round.depth {
        forest.resize(children.len() + 1, u64::MAX);
        let guarded = (1 << (3 - round.stride)) - 1;
        for (taken, cheap) in iproduct!(0..1_u32 << children.len(), 0..1_u32 << children.len()) {
            let (cheap, size) = (cheap & taken, taken.count_ones());
            let prices = cheap.count_ones() * r + (size - cheap.count_ones()) * (round.depth - 2);
            let price =
                u64::from(prices) + if cheap & guarded > 0 { round.arity * chain } else { 0 };
            forest[size as usize] = price.min(forest[size as usize]);
        }
    } else {
        for child in children.clone() {
            let below =
                cheapest(round, r, child, if child == children.start { chain + 1 } else { 1 });
            let mut more = vec![u64::MAX; forest.len() + below.len() - 1];
            for ((i, left), (j, right)) in
                iproduct!(forest.iter().enumerate(), below.iter().enumerate())
            {
                more[i + j] = more[i + j].min(left + right);
            }
            forest = more;
        }
    }
    let is_bare = shape.leftmost_path(node, n).count() as u32 + level <= round.depth;
    let own = u64::from(level.saturating_sub(1)) + if is_bare { round.arity } else { 0 };
    [0].into_iter().chain(forest.into_iter().map(|price| own + price)).collect()
}

#[test]
fn no_subtree_is_cheaper_than_the_least_price_and_the_whole_tree_costs_just_that() {
    for (arity, stride, sizes) in [(2, 1, 4..140), (2, 2, 4..70), (3, 1, 5..130), (4, 1, 6..100)] {
        for (n, r) in iproduct!(sampled(3, sizes), 0..4) {
            let round = Round::new(arity, stride, n, 0).unwrap();
            if r > round.depth - 2 {
                continue;
            }
            let (least, claimed) =
                (cheapest(round, r, 1, 1), |pops| subtree::least_price(Round { pops, ..round }, r));
            assert!(
                (1..n).all(|keys| claimed(keys) <= least[keys as usize].into()),
                "{round:?}, r = {r}"
            );
            assert_eq!(claimed(n), least[n as usize].into(), "{round:?}, r = {r}");
        }
    }
}

#[test]
fn the_argument_alone_holds_at_every_searched_size_and_beats_the_steps() {
    for (problem, theory, scope) in extractions() {
        let alone = |n| upper(theory, scope, n, Known::default());
        for n in 0..=problem.search_limit(Goal::Worst) {
            if scope.arity == 2 {
                assert!(alone(n) >= problem.bound(n).unwrap().exact().unwrap());
            } else if n >= 3 {
                // A whole walk, which knows nothing of the bound, finds no heavier heap.
                let walk = Replay::new(problem.query(n, Goal::Worst)).unwrap();
                assert_eq!(walk.beat(alone(n), u64::MAX, Watch::NONE), Ok((None, true)));
            }
        }
        for n in sampled(7, 8 * scope.arity.pow(2)..3000).into_iter().chain([MAX_SIZE]) {
            assert!(alone(n) < theory.sum_of_limits(scope, n, 1));
        }
    }
}

/// The figures are from a separate program, which was written from the text of `docs/theory/bottom-up.md`
/// alone.
#[test]
fn the_bound_is_the_documented_one() {
    for (name, arity, expected) in [
        ("bottom-up", 2, &[779, 12_644, 12_663, 26_304_790, 830_330_672_391_216_701_257][..]),
        ("bottom-up", 3, &[922, 14_663, 14_678, 30_171_671, 938_202_960_047_043_255_543]),
        ("bottom-up", 4, &[1_071, 17_187, 17_207, 34_475_466, 1_053_131_071_871_116_644_236]),
        ("bottom-up", 200, &[4_851, 329_000, 329_400, 591_728_002, 16_077_560_035_168_760_934_787]),
        ("bottom-up", 256, &[4_851, 392_448, 392_960, 750_810_709, 18_867_974_848_911_496_153_821]),
        ("two-at-a-time", 2, &[813, 12_932, 12_781, 26_428_139]),
    ] {
        let (_, theory, scope) = extraction(name, arity);
        let found = [100, 1024, 1025, 1_000_000, MAX_SIZE]
            .map(|n| upper(theory, scope, n, Known::default()));
        assert_eq!(&found[..expected.len()], expected, "{name}, {arity} children");
    }
}
