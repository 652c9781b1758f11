//! The loops that pop and push, and merges. `product.rs` has their brute force.

use std::cell::Cell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use heapworst::Loop::{PopPush, PushPop, Replace};
use heapworst::{
    Cost, Error, Event, Goal, Loop, MAX_SIZE, Method, Model, Order, Phase, Problem, Reply, Sought,
    identify,
};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

use crate::common::{self, Counted, offered, problem};
use crate::extent::sampled;

fn top(name: &str, kind: Loop, k: u64) -> Problem {
    problem(name).with_loop(kind).unwrap().with_top(k).unwrap()
}

fn merge(name: &str, kind: Loop, k: u64) -> Problem {
    problem(name).with_loop(kind).unwrap().with_merge(k).unwrap()
}

/// Top-k and the merge of `sort`'s heap, under every loop that it has.
fn loops(sort: Problem, k: u64) -> impl Iterator<Item = Problem> {
    let looping = Loop::ALL.iter().filter_map(move |&kind| offered(sort.with_loop(kind)));
    looping.flat_map(move |own| [own.with_top(k), own.with_merge(k)]).filter_map(offered)
}

/// Every model's heap with two and three children, built and pushed.
fn sorts() -> Vec<Problem> {
    let sort = |(model, arity, is_pushed): (Model, _, _)| {
        offered(Problem::new(offered(model.with_arity(arity))?).with_push(is_pushed))
    };
    iproduct!(Model::all(), [2, 3], [false, true]).filter_map(sort).collect()
}

/// What `problem` really costs on the input of `n` keys that is made for `other`.
fn cost_on(problem: Problem, other: Problem, n: u64) -> u128 {
    let input = other.solver().keys(n).unwrap();
    match problem.merge() {
        Some(_) => problem.merge_by(&input.to_runs::<u32>().unwrap(), Ord::cmp).unwrap().total(),
        None => problem.count_by(&mut input.to_vec::<u32>().unwrap(), Ord::cmp).total(),
    }
}

/// They are from brute force on the real libstdc++ and on the real `heapq.merge`.
#[test]
fn the_searches_and_the_bounds_give_the_known_maxima() {
    let assert_maxima = |of: &dyn Fn(u64) -> Problem, n, maxima: &[u128]| {
        for (k, &most) in (1..).zip(maxima) {
            assert_eq!(of(k).solver().search(n, Goal::Worst).unwrap().cost, most, "K = {k}");
            assert_eq!(of(k).solver().bound(n).unwrap().exact(), Some(most), "K = {k}");
        }
    };
    assert_maxima(&|k| top("libstdc++", PopPush, k), 9, &[8, 15, 21, 32, 36, 33, 32, 34, 34]);
    assert_maxima(&|k| top("libstdc++", PushPop, k), 9, &[8, 15, 27, 32, 31, 31, 33, 34, 34]);
    assert_maxima(&|k| merge("heapq.merge", Replace, k), 8, &[0, 7, 13, 19, 24]);
    // The real library was counted on this many keys too.
    assert!(top("libstdc++", PopPush, 5).solver().bound(100_000).unwrap().exact() >= Some(599_982));
}

/// A merge of N distinct keys has K!·S(N, K) inputs: OEIS A019538.
#[test]
fn a_census_of_a_merge_counts_each_way_to_deal_the_keys() {
    let inputs = |k| merge("classic", Replace, k).solver().census(6).unwrap().inputs();
    assert!((1..=6).map(inputs).eq([1, 62, 540, 1560, 1800, 720]));
}

#[test]
fn every_input_costs_what_its_bound_says() {
    let problems = iproduct!(sorts(), [1, 5, 14, 150]).flat_map(|(sort, k)| loops(sort, k));
    sampled(8, problems).into_par_iter().for_each(|problem| {
        let k = problem.capacity().unwrap();
        for (later, has_ties) in iproduct!([1, 37, 3001], [false, true]) {
            let outcome = problem.with_ties(has_ties).solver().verify(k + later).unwrap();
            assert!(outcome.passed(), "{problem:?}, {later} later keys, {outcome:?}");
        }
        for phase in [Phase::Build, Phase::Select, Phase::Extract] {
            assert!(
                problem.with_phase(phase).solver().verify(k + 500).unwrap().passed(),
                "{problem:?}"
            );
        }
    });
}

#[test]
fn a_heap_of_up_to_eight_keys_is_exact_at_any_size() {
    let problems = iproduct!(sorts(), [1, 4, 6, 8]).flat_map(|(sort, k)| loops(sort, k));
    problems.collect_vec().into_par_iter().for_each(|problem| {
        let ties = [false, true].into_iter().filter(|&has| !has || problem.capacity() < Some(8));
        for problem in ties.map(|has_ties| problem.with_ties(has_ties)) {
            assert!(problem.solver().bound(MAX_SIZE).unwrap().exact().is_some(), "{problem:?}");
        }
    });
}

fn priority_queue() -> Problem {
    problem("libstdc++").with_push(true).unwrap()
}

/// Past eight keys the search tries one way to build each heap, which may not be the heaviest.
#[test]
fn a_loop_on_up_to_eleven_keys_is_within_a_few_comparisons() {
    let problems = iproduct!([problem("java-pq"), priority_queue()], [9, 11]);
    let problems = problems.flat_map(|(heap, k)| loops(heap, k));
    sampled(3, problems.filter(|own| own.loop_kind() != Some(Replace))).into_par_iter().for_each(
        |problem| {
            let outcome = problem.solver().verify(100_000).unwrap();
            assert!(
                outcome.passed() && outcome.bound.upper() - outcome.counted.total() <= 5,
                "{problem:?}"
            );
            if problem.top() == Some(9) {
                let most = problem.solver().search(10, Goal::Worst).unwrap().cost;
                assert_eq!(problem.solver().bound(10).unwrap().exact(), Some(most), "{problem:?}");
            }
        },
    );
}

/// The search of states stretches its answer from a period. This one keeps every heap that some
/// input can have reached, with the most that it can have cost, and so needs none.
#[test]
fn the_maximum_of_many_turns_is_that_of_a_plain_search() {
    fn ranked(keys: &[u32]) -> Vec<u32> {
        keys.iter()
            .map(|key| 2 + 2 * keys.iter().filter(|&other| other < key).count() as u32)
            .collect()
    }
    // The heap and the cost at the start of the extraction. A heap is built from itself with no move.
    let turn = |problem: Problem, keys: &[u32]| {
        let (mut array, mut heap) = (keys.to_vec(), None);
        let counts = problem.observe_by(&mut keys.to_vec(), Ord::cmp, |event| match event {
            Event::Step { phase: Phase::Extract, len, .. } => {
                _ = heap.get_or_insert(ranked(&array[..len]))
            }
            Event::Swap { a, b, .. } => array.swap(a - 1, b - 1),
            Event::Retire { from, to, .. } | Event::Enter { from, to, .. } => {
                array.swap(from - 1, to - 1)
            }
            _ => {}
        });
        (heap.unwrap(), counts)
    };
    for (name, kind, k) in
        iproduct!(["classic", "bottom-up", "full-descent"], [PopPush, PushPop], 5..=6)
    {
        let problem = top(name, kind, k);
        let built = common::permutations(k).map(|keys| turn(problem, &keys));
        let mut most = built.map(|(heap, counts)| (heap, counts.build)).into_grouping_map().max();
        for n in k + 1..=150 {
            let entering = iproduct!(&most, (1..=2 * k as u32 + 1).step_by(2));
            let next = entering.map(|((heap, cost), key)| {
                let (heap, counts) = turn(problem, &[&heap[..], &[key]].concat());
                (heap, cost + counts.select)
            });
            most = next.into_grouping_map().max();
            let total = most.iter().map(|(heap, cost)| cost + turn(problem, heap).1.extract).max();
            assert_eq!(problem.solver().bound(n).unwrap().exact(), total, "{problem:?}, N = {n}");
        }
    }
}

#[test]
fn a_million_keys_come_within_a_hundredth_of_the_upper_end() {
    let replacing = iproduct!(["classic", "heapq", "rust-pop", "libc++15"], [2, 5, 64, 1000]);
    let popping = iproduct!([problem("java-pq")], [2, 5, 64, 1000])
        .chain(iproduct!([priority_queue()], [2, 5]));
    let merges = replacing.map(|(name, k)| merge(name, Replace, k));
    let problems = merges.chain(popping.flat_map(|(heap, k)| loops(heap, k)));
    sampled(5, problems).into_par_iter().for_each(|problem| {
        let outcome = problem.solver().verify(1_000_000).unwrap();
        assert!(outcome.passed(), "{problem:?}");
        assert!(100 * outcome.counted.total() >= 99 * outcome.bound.upper(), "{problem:?}");
    });
}

/// Each loop has a local search of its own, so by luck that for replacing may find what the other's misses.
#[test]
fn no_input_is_lighter_under_its_loop_than_one_constructed_for_replacing() {
    let problems = iproduct!(sorts(), [3, 12, 16, 33]).flat_map(|(sort, k)| loops(sort, k));
    let popping = problems.filter(|problem| problem.loop_kind() != Some(Replace));
    sampled(10, popping).into_par_iter().for_each(|problem| {
        for later in [1, 2, 3, 10, 1000] {
            let n = problem.capacity().unwrap() + later;
            let replacing = problem.with_loop(Replace).unwrap();
            if cost_on(problem, problem, n) < cost_on(problem, replacing, n) {
                let method = replacing.solver().bound(n).unwrap().attained_by();
                assert_eq!(method, Some(Method::LocalSearch), "{problem:?}, N = {n}");
            }
        }
    });
}

#[test]
fn the_runs_of_a_huge_merge_are_in_order_wherever_they_are_read() {
    for problem in [merge("classic", Replace, 64), merge("java-pq", PopPush, 1000)] {
        let input = problem.solver().input(MAX_SIZE).unwrap();
        assert_eq!(input.runs().count() as u64, problem.merge().unwrap());
        assert_eq!(input.runs().last().unwrap().end, MAX_SIZE + 1);
        for run in input.runs() {
            let places = [run.start, run.start.midpoint(run.end), run.end.saturating_sub(9)];
            let near = places.into_iter().flat_map(|at| at.max(run.start)..(at + 9).min(run.end));
            let keys = near.sorted().dedup().map(|at| input.key(at).unwrap()).collect_vec();
            let is_ascending = problem.model().order() == Order::Min;
            assert!(keys.is_sorted_by(|a, b| a != b && (a < b) == is_ascending), "{run:?}");
        }
    }
}

/// Each library's steps keep to their limits, though its queue may differ from its sort.
#[test]
fn no_turn_of_a_library_passes_its_limit() {
    let mut random = fastrand::Rng::with_seed(1);
    let libraries = crate::common::libraries().map(Problem::new);
    for problem in iproduct!(libraries, [1, 6, 16]).flat_map(|(sort, k)| loops(sort, k)) {
        let (mut keys, mut left) = ((0..400).map(|_| random.u8(..30)).collect_vec(), 0);
        let observer = |event| match event {
            Event::Step { .. } => left = problem.step_limit(event).unwrap(),
            Event::Compare { .. } => left = left.checked_sub(1).unwrap(),
            _ => {}
        };
        let counts = match problem.merge() {
            Some(k) => {
                let mut runs = keys.chunks_mut(400_usize.div_ceil(k as usize)).collect_vec();
                let is_descending = problem.model().order() == Order::Max;
                runs.iter_mut()
                    .for_each(|run| run.sort_by_key(|&key| if is_descending { !key } else { key }));
                problem.observe_merge_by(&runs, Ord::cmp, observer).unwrap()
            }
            None => problem.observe_by(&mut keys, Ord::cmp, observer),
        };
        assert!(counts.total() <= problem.with_ties(true).quick_bound(400).unwrap().upper());
    }
}

#[test]
fn rusts_names_loop_and_merge_as_the_real_binary_heap_does() {
    let (mut random, count) = (fastrand::Rng::with_seed(1), Cell::new(0));
    let keys = (0..2000).map(|_| random.u32(..300)).collect_vec();
    let mut heap = BinaryHeap::from_iter(keys[..20].iter().map(|&key| Counted(key, &count, ())));
    for &key in &keys[20..] {
        heap.push(Counted(key, &count, ()));
        heap.pop();
    }
    drop(heap.into_sorted_vec());
    let ours = top("rust-sorted-vec", PushPop, 20).count_by(&mut keys.clone(), Ord::cmp);
    assert_eq!(ours.total(), count.take());

    let runs = keys.chunks(100).map(|run| run.iter().copied().sorted().collect_vec()).collect_vec();
    let mut rests = runs.iter().map(|run| run.iter().copied()).collect_vec();
    let mut next = |run: usize| rests[run].next().map(|key| Reverse(Counted(key, &count, run)));
    let mut heap = BinaryHeap::new();
    (0..20).filter_map(&mut next).for_each(|first| heap.push(first));
    while let Some(Reverse(Counted(_, _, run))) = heap.pop() {
        next(run).into_iter().for_each(|key| heap.push(key));
    }
    let model = "rust-push".parse::<Model>().unwrap().with_order(Order::Min);
    let merger = Problem::new(model).with_loop(PopPush).unwrap().with_merge(20).unwrap();
    assert_eq!(merger.merge_by(&runs, Ord::cmp).unwrap().total(), count.take());
    let swaps = problem("rust-push").with_cost(Cost::Swaps).unwrap();
    assert!(matches!(swaps.with_merge(3), Err(Error::NoSwaps { .. })));
}

/// From the source of `min_heap_push`, which stops only at a parent that is less.
#[test]
fn a_key_that_is_pushed_on_linuxs_heap_climbs_past_equal_ones() {
    let pushes =
        |name| problem(name).with_push(true).unwrap().count_by(&mut [7; 7], Ord::cmp).build;
    assert_eq!((pushes("linux-min-heap"), pushes("cpython")), (1 + 1 + 4 * 2, 6));
}

#[test]
fn each_library_defaults_to_a_loop_that_it_has() {
    for (name, of_top, of_merge) in [
        ("classic", Some(Replace), Some(Replace)),
        ("libstdc++", Some(Replace), Some(PopPush)),
        ("java-pq", Some(PopPush), Some(PopPush)),
        ("libstdc++-ranges", Some(PopPush), None),
        ("guava", None, Some(PopPush)),
        ("kmerge", None, Some(Replace)),
        ("ocaml", None, None),
    ] {
        let kind = |made| offered(made).and_then(Problem::loop_kind);
        assert_eq!(
            (kind(problem(name).with_top(3)), kind(problem(name).with_merge(3))),
            (of_top, of_merge)
        );
    }
    let pushed_last = problem("libstdc++").with_top(3).unwrap().with_push(true);
    for pushed in [priority_queue().with_top(3), pushed_last] {
        assert_eq!(pushed.unwrap().loop_kind(), Some(PopPush));
    }
    assert!(offered(problem("java-pq").with_loop(Replace)).is_none());
    assert!(offered(merge("classic", Replace, 3).with_loop(PushPop)).is_none());
    assert!(offered(top("classic", PopPush, 3).with_seed(1).input(9)).is_none());
    assert!(offered(merge("classic", Replace, 3).with_seed(1).input(9)).is_none());
}

#[test]
fn runs_that_cannot_be_merged_are_refused() {
    let two = merge("heapq", Replace, 2);
    let refusal = |runs: &[&[u8]]| two.merge_by(runs, Ord::cmp).unwrap_err();
    assert_eq!(refusal(&[&[1], &[]]), Error::EmptyRun { run: 2 });
    assert_eq!(refusal(&[&[1]]), Error::WrongRuns { k: 2, runs: 1 });
    assert_eq!(
        refusal(&[&[1], &[2, 2, 1]]),
        Error::RunOutOfOrder { run: 2, key: 3, order: Order::Min }
    );
    assert_eq!(two.bound(1), Err(Error::TooFewKeys { n: 1, k: 2 }));
    assert_eq!(two.solver().search(0, Goal::Worst), Err(Error::TooFewKeys { n: 0, k: 2 }));
    assert_eq!(two.with_merge(0), Err(Error::NoRuns));
    assert_eq!(two.solver().count_by(&mut [1, 2], Ord::cmp), Err(Error::NeedsRuns));
    assert_eq!(problem("heapq").merge_by(&[[1]], Ord::cmp), Err(Error::NotAMerge));
}

#[test]
fn identify_finds_the_k_and_the_loop_of_top_k() {
    let pushed = |own: Problem| own.with_push(true).unwrap();
    [
        top("libstdc++", Replace, 5),
        pushed(top("java-pq", PushPop, 40)),
        top("rust-pop", PopPush, 200),
    ]
    .into_par_iter()
    .for_each(|heap| {
        let count = |keys: &Vec<u32>| heap.count_by(&mut keys.clone(), Ord::cmp).total() as u64;
        let found =
            identify(|arrays, _| Ok::<_, Error>(arrays.iter().map(count).collect())).unwrap();
        assert_eq!(
            (found.problem.top(), found.problem.loop_kind()),
            (heap.top(), heap.loop_kind())
        );
        assert!(found.libraries.contains(&heap), "{found:?}");
    });
}

#[test]
fn identify_finds_a_merges_tie_rule_and_sees_a_lost_key() {
    let heap = merge("heapq", Replace, 12);
    let reply = |keys: &Vec<u32>| {
        let runs = keys.split(|&key| key == 0).collect_vec();
        let merged = runs.concat().into_iter().sorted().dedup().collect();
        Ok::<_, Error>(Reply::returning(heap.merge_by(&runs, Ord::cmp)?.total() as u64, merged))
    };
    let found = Sought::Merge(12, Order::Min).identify(|all, _| all.iter().map(reply).collect());
    let found = found.unwrap();
    assert_eq!((found.tie_rule, found.is_sorted), ("by-run".parse().ok(), Some(false)));
    assert!(found.libraries.contains(&heap));
}
