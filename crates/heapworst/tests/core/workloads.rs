//! Pushes, top-k, scripts and more children.

use std::cell::Cell;
use std::collections::BinaryHeap;

use heapworst::Operation::{Pop, Push, Replace};
use heapworst::{Cost, Error, Goal, MAX_SIZE, Model, Phase, Problem, Status};
use itertools::iproduct;

use crate::common::{Counted, offered, problem};
use crate::extent::sampled;

const PHASES: [Phase; 4] = [Phase::All, Phase::Build, Phase::Select, Phase::Extract];

fn wide(arity: usize) -> Problem {
    Problem::new(Model::default().with_arity(arity).unwrap())
}

/// Every heap with 2 to 4 children, built and pushed, for the whole sort and for each of `tops`.
fn workloads(tops: impl Iterator<Item = u64> + Clone) -> impl Iterator<Item = Problem> {
    let tops = [None].into_iter().chain(tops.map(Some));
    iproduct!(Model::all(), 2..=4, [false, true], tops).filter_map(
        |(model, arity, is_pushed, top)| {
            let problem =
                offered(Problem::new(offered(model.with_arity(arity))?).with_push(is_pushed))?;
            top.map_or(Some(problem), |k| offered(problem.with_top(k)))
        },
    )
}

#[test]
fn every_larger_input_costs_what_its_bound_says() {
    let cases = iproduct!(workloads([1, 12, 130].into_iter()), [14, 131, 700], [false, true]);
    for (problem, n, has_ties) in sampled(48, cases) {
        let outcome = problem.with_ties(has_ties).solver().verify(n).unwrap();
        assert!(outcome.passed(), "{problem:?}, N = {n}");
    }
    for (problem, phase) in iproduct!([wide(3), wide(64), wide(2).with_top(5000).unwrap()], PHASES)
    {
        for problem in [problem, problem.with_cost(Cost::Swaps).unwrap()] {
            assert!(
                problem.with_phase(phase).solver().verify(20_000).unwrap().passed(),
                "{problem:?}"
            );
        }
    }
}

/// The first are from brute force on the real `std::partial_sort`.
#[test]
fn top_k_meets_the_known_figures() {
    let top = |k| problem("libstdc++").with_top(k).unwrap();
    let maxima = (1..=9).map(|k| top(k).solver().bound(9).unwrap().exact().unwrap());
    assert!(maxima.eq([8, 15, 21, 27, 32, 31, 30, 33, 34]));
    assert!(top(100).solver().verify(1_000_000).unwrap().counted.total() >= 12_999_518);
}

#[test]
fn top_k_is_exact_wherever_the_sort_is() {
    let names = ["classic", "libstdc++", "rust-pop", "libc++15"];
    let mut inexact = vec![];
    for (name, k, more) in iproduct!(names, (1..=33).chain([1000]), [1, 2, 1 << 60]) {
        let bound = problem(name).with_top(k).unwrap().solver().bound(k + more).unwrap();
        let is_sort_exact = problem(name).solver().bound(k).unwrap().exact().is_some();
        assert!(is_sort_exact || k > 27, "{name}, K = {k}");
        if is_sort_exact && bound.exact().is_none() {
            inexact.push((name, k, more.min(3), bound.upper() - bound.attained().unwrap()));
        }
    }
    assert_eq!(inexact, []);
    let huge = wide(2).with_top(1 << 50).unwrap().solver().bound(MAX_SIZE).unwrap();
    assert_eq!(huge.status(), Status::Proved);
}

#[test]
fn a_wide_input_is_within_a_triangle_of_the_bound_on_each_level() {
    for (arity, n) in
        sampled(6, iproduct!([3, 4, 8, 64], (129..200).chain([340, 341, 342, 4160, 4162, 40_000])))
    {
        let outcome = wide(arity).solver().verify(n).unwrap();
        let allowed = arity * (arity - 1) / 2 * n.ilog(arity as u64) as usize;
        assert!(
            outcome.passed() && outcome.bound.upper() - outcome.counted.total() <= allowed as u128
        );
    }
    assert!(wide(256).solver().bound(MAX_SIZE).unwrap().upper() > u128::from(MAX_SIZE));
    let searched = wide(3).solver().search(14, Goal::Worst).unwrap().cost;
    assert_eq!(wide(3).solver().bound(14).unwrap().exact(), Some(searched));
}

#[test]
fn a_script_of_pushes_then_pops_is_the_pushed_sort() {
    let keys = Vec::from_iter((0..300).map(|index| index * 37 % 101));
    for model in crate::common::libraries().filter(|model| model.can_push()) {
        let problem = Problem::new(model).with_push(true).unwrap();
        let script = [[Push; 300], [Pop; 300]].concat();
        let run = problem.run_script(&script, |a, b| keys[a].cmp(&keys[b]), |_| ()).unwrap();
        // Rust's sort into a vector is classic, and its pop is not.
        let is_rusts = model.about().contains("into_sorted_vec");
        let popped = self::problem("dary_heap").model().with_arity(model.arity()).unwrap();
        let sort = if is_rusts { Problem::new(popped).with_push(true).unwrap() } else { problem };
        let mut sorted = keys.clone();
        assert_eq!(run.total(), sort.count_by(&mut sorted, Ord::cmp).total(), "{model:?}");
        assert!(
            run.outcomes
                .iter()
                .filter_map(|done| done.popped)
                .map(|key| keys[key])
                .eq(sorted.into_iter().rev())
        );
        assert!(run.outcomes.iter().all(|done| Some(done.cost) <= done.limit));
    }
}

#[test]
fn a_missing_operation_is_named() {
    let refusals = [
        problem("gsl").with_push(true).err(),
        problem("numpy-2.3").with_top(3).err(),
        problem("boost").with_push(false).err(),
        problem("java-pq").run_script(&[Push, Replace], |a, b| a.cmp(&b), |_| ()).err(),
    ];
    assert!(refusals.iter().all(|refusal| matches!(refusal, Some(Error::Unsupported { .. }))));
    let empty = wide(2).run_script(&[Push, Pop, Pop], |a, b| a.cmp(&b), |_| ());
    assert_eq!(empty, Err(Error::EmptyHeap { operation: "pop", number: 3 }));
}

#[test]
fn a_script_under_rusts_names_costs_what_the_real_binary_heap_makes() {
    let (mut random, comparisons) = (fastrand::Rng::with_seed(1), Cell::new(0));
    let (mut heap, mut script, mut keys) = (BinaryHeap::new(), vec![], vec![]);
    for _ in 0..2000 {
        let operation =
            [Push, Push, Pop, Replace][if heap.is_empty() { 0 } else { random.usize(..4) }];
        let key = random.u32(..300);
        match operation {
            Push => heap.push(Counted(key, &comparisons, ())),
            Replace => *heap.peek_mut().unwrap() = Counted(key, &comparisons, ()),
            _ => drop(heap.pop()),
        }
        keys.extend((operation != Pop).then_some(key));
        script.push(operation);
    }
    for name in ["rust-push", "rust-pop", "rust-sorted-vec"] {
        let run = problem(name).run_script(&script, |a, b| keys[a].cmp(&keys[b]), |_| ()).unwrap();
        assert_eq!(run.total(), comparisons.get(), "{name}");
    }
}

/// From the source of `DequeueEnqueue`: one test against the root, and a sift only if it fails.
#[test]
fn a_dotnet_replacement_first_meets_the_root() {
    for (keys, cost) in
        [(&[1, 2][..], 1), (&[5, 6, 7, 4], 1), (&[5, 6, 7, 5], 1), (&[5, 6, 7, 8], 3)]
    {
        let script = [vec![Push; keys.len() - 1], vec![Replace]].concat();
        let run = problem("dotnet-pq").run_script(&script, |a, b| keys[a].cmp(&keys[b]), |_| ());
        let last = run.unwrap().outcomes.pop().unwrap();
        assert_eq!((last.cost, last.limit), (cost, Some(keys.len() as u32 - 1)), "{keys:?}");
    }
}
