//! Random inputs and their means.

use heapworst::{Error, Loop, Phase, Problem};
use itertools::Itertools;

use crate::common::{permutations, problem, terms};

fn factorial(n: u64) -> f64 {
    (1..=n).product::<u64>() as f64
}

#[test]
fn a_mean_is_exact_or_within_its_error_of_the_oeis() {
    for (name, sequence, times, exact_up_to) in [
        ("bottom-up", "A350569_bottom_up_sum", 1, 9),
        ("classic", "A350428_classic_half_sum", 2, 15),
    ] {
        for (n, sum) in terms("oeis", sequence, 2) {
            let (mean, truth) =
                (problem(name).solver().mean(n).unwrap(), (times * sum) as f64 / factorial(n));
            assert_eq!(
                (mean.samples.is_none(), mean.error == 0.0),
                (n <= exact_up_to, n <= exact_up_to)
            );
            assert!(
                (mean.value - truth).abs() <= 3.0 * mean.error + 1e-12,
                "{name} {n} {mean:?} {truth}"
            );
        }
    }
}

/// Pushes make some heaps more often than others, so a census of heaps would give another number.
#[test]
fn the_mean_of_a_phase_is_over_shuffles() {
    for pushes in [false, true] {
        let extraction = Problem::default().with_push(pushes).unwrap().with_phase(Phase::Extract);
        let sum: u128 =
            permutations(7).map(|mut keys| extraction.count_by(&mut keys, Ord::cmp).extract).sum();
        assert_eq!(extraction.solver().mean(7).unwrap().value, sum as f64 / 5040.0);
    }
}

#[test]
fn a_sample_is_of_the_random_inputs_with_the_first_seeds_on_any_number_of_threads() {
    let top = problem("heapq").with_top(10).unwrap().with_loop(Loop::PushPop).unwrap();
    for problem in [problem("heapq"), top, problem("java-pq").with_merge(7).unwrap()] {
        let (n, mean) = (60_000, problem.solver().mean(60_000).unwrap());
        let costs = (0..mean.samples.unwrap()).map(|seed| {
            let input = problem.with_seed(seed).solver().random(n).unwrap();
            let counts = match problem.merge() {
                Some(_) => problem.merge_by(&input.to_runs::<u32>().unwrap(), Ord::cmp).unwrap(),
                None => problem.count_by(&mut input.to_vec::<u32>().unwrap(), Ord::cmp),
            };
            counts.total() as f64
        });
        let costs = costs.collect_vec();
        let value = costs.iter().sum::<f64>() / 8.0;
        let variance = costs.iter().map(|cost| (cost - value).powi(2)).sum::<f64>() / 7.0;
        assert_eq!((costs.len(), mean.value, mean.error), (8, value, (variance / 8.0).sqrt()));
        assert_eq!(problem.solver().on_threads(1).mean(n), Ok(mean));
    }
}

#[test]
fn runs_that_all_agree_are_not_taken_for_exact() {
    let mean = problem("weak-heap").with_phase(Phase::Build).solver().mean(100).unwrap();
    assert!(mean.value == 99.0 && mean.error > 0.0 && mean.samples.is_some());
}

#[test]
fn a_random_merge_has_sorted_runs_of_equal_length() {
    let runs = problem("heapq")
        .with_merge(4)
        .unwrap()
        .solver()
        .random(14)
        .unwrap()
        .to_runs::<u32>()
        .unwrap();
    assert_eq!(runs.iter().map(Vec::len).collect_vec(), [4, 4, 3, 3]);
    assert!(
        runs.iter().all(|run| run.is_sorted()) && runs.concat().into_iter().sorted().eq(1..=14)
    );
}

/// Users pin the counts of these. The keys are from Fisher and Yates's shuffle in Python, on SplitMix64.
#[test]
fn a_seed_keeps_its_shuffle() {
    let keys = Problem::default().with_seed(7).solver().random(10).unwrap();
    assert_eq!(keys.to_vec::<u32>().unwrap(), [10, 6, 9, 7, 2, 3, 5, 8, 1, 4]);
}

#[test]
fn too_many_keys_are_refused() {
    let solver = Problem::default().solver();
    assert!(matches!(solver.mean(100_000_001), Err(Error::TooLarge { .. })));
    assert!(matches!(solver.random(1 << 40), Err(Error::TooLarge { .. })));
}
