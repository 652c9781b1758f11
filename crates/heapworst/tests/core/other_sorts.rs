//! Weak heapsort and the tree of losers, against plain versions of their own and against brute force.

use heapworst::{Goal, Phase, Problem, Status};
use itertools::{Itertools, iproduct};

use crate::adversary::weak_heapsort;
use crate::common::{permutations, problem, weak_orderings};

/// A balanced tree of two-way merges plays the matches of a tree of losers, in another order.
fn merged(runs: &[Vec<u32>], matches: &mut u128) -> Vec<u32> {
    if let [only] = runs {
        return only.clone();
    }
    let (left, right) = runs.split_at(runs.len().div_ceil(2));
    let (left, right) = (merged(left, matches), merged(right, matches));
    let goes_first = |a: &u32, b: &u32| {
        *matches += 1;
        a >= b
    };
    left.into_iter().merge_by(right, goes_first).collect()
}

fn plain_count(name: &str, keys: &[u32]) -> u128 {
    let mut count = 0;
    match name {
        "weak-heap" => weak_heapsort(&mut keys.to_vec(), &mut |a, b| {
            count += 1;
            a.cmp(&b)
        }),
        _ => _ = merged(&keys.iter().map(|&key| vec![key]).collect_vec(), &mut count),
    }
    count
}

fn merge(k: usize) -> Problem {
    problem("loser-tree").with_merge(k as u64).unwrap()
}

#[test]
fn brute_force_confirms_the_maximum_of_each_sort() {
    for (name, n) in iproduct!(["weak-heap", "loser-tree"], 1..=8) {
        let tied =
            weak_orderings(n.min(6) as usize).into_iter().filter(|own| own.len() as u64 == n);
        let costs = permutations(n).chain(tied).map(|mut keys| {
            let plain = plain_count(name, &keys);
            assert_eq!(problem(name).count_by(&mut keys, Ord::cmp).total(), plain);
            assert!(keys.is_sorted());
            plain
        });
        let bound = problem(name).with_ties(true).bound(n).unwrap();
        assert_eq!((bound.exact(), bound.status()), (costs.max(), Status::Proved), "{name} {n}");
    }
}

#[test]
fn brute_force_confirms_the_maximum_of_a_merge_and_of_each_of_its_phases() {
    for (n, k) in [(4, 1), (7, 2), (7, 3), (7, 4), (7, 5), (6, 6)] {
        let dealings = std::iter::repeat_n(0..k, n).multi_cartesian_product();
        let runs = dealings.map(|dealt| {
            let run = |run| {
                dealt.iter().positions(|&own| own == run).rev().map(|key| key as u32).collect_vec()
            };
            (0..k).map(run).collect_vec()
        });
        let counts = runs.filter(|runs| runs.iter().all(|run| !run.is_empty())).map(|runs| {
            let (counts, mut matches) = (merge(k).merge_by(&runs, Ord::cmp).unwrap(), 0);
            merged(&runs, &mut matches);
            assert_eq!(counts.total(), matches, "{runs:?}");
            counts
        });
        let counts = counts.collect_vec();
        for phase in [Phase::All, Phase::Build, Phase::Select, Phase::Extract] {
            let most = counts.iter().map(|own| own.of(phase)).max();
            assert_eq!(merge(k).with_phase(phase).bound(n as u64).unwrap().exact(), most);
        }
    }
}

/// The weak heap's formula is Edelkamp and Wegener's (2000), and the other is that of a merge sort.
#[test]
fn the_inputs_attain_the_published_maxima_at_every_size() {
    for n in (2..=2000_u64).chain([1_000_000]) {
        let height = |keys: u64| keys.next_power_of_two().ilog2();
        let tree = |k: u64| n * u64::from(height(k)) + 1 - (1 << height(k));
        let k = if n > 2000 { 1000 } else { 1 + n * n % 97 % n };
        for (problem, most) in [
            (problem("weak-heap"), tree(n) - 1 + n - u64::from(height(n))),
            (problem("loser-tree"), tree(n)),
            (merge(k as usize), tree(k)),
        ] {
            let outcome = problem.verify(n).unwrap();
            assert!(outcome.passed() && outcome.counted.total() == most.into(), "{problem:?} {n}");
        }
    }
}

#[test]
fn the_searches_take_them_too() {
    for (name, most) in [("weak-heap", 25), ("loser-tree", 21)] {
        assert_eq!(problem(name).solver().search(9, Goal::Worst).unwrap().cost, most);
        let extraction = problem(name).with_phase(Phase::Extract).solver().census(6).unwrap();
        assert_eq!(extraction.inputs(), 720);
    }
}
