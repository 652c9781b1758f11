//! Seeded worst cases.

use heapworst::{Cost, Phase, Problem};
use itertools::{Itertools, iproduct};

use crate::extent::sampled;

fn seeded(seed: u64) -> Problem {
    Problem::default().with_seed(seed)
}

#[test]
fn every_seed_costs_the_maximum_at_every_size() {
    let near_powers = (12..=17).flat_map(|power| (1 << power) - 7..=(1 << power) + 4);
    for (n, seed) in sampled(8, iproduct!((0..=2000).chain(near_powers), [0, 1, u64::MAX])) {
        let outcome = seeded(seed).solver().verify(n).unwrap();
        assert!(
            outcome.passed() && outcome.counted == heapworst::bound(n).unwrap(),
            "N = {n}, seed {seed}"
        );
    }
}

#[test]
fn so_does_each_phase_and_top_k() {
    let min_heap = Problem::new("go-heap".parse().unwrap()).with_seed(3);
    for (k, phase) in
        iproduct!((1..70).chain([500, 1000]), [Phase::All, Phase::Build, Phase::Extract])
    {
        assert!(
            min_heap.with_top(k).unwrap().with_phase(phase).solver().verify(500).unwrap().passed(),
            "K = {k}"
        );
    }
}

#[test]
fn each_seed_gives_its_own_input_and_always_the_same() {
    let keys = |seed| seeded(seed).input(1000).unwrap().to_vec::<u32>().unwrap();
    assert!((0..50).map(keys).all_unique());
    let digest =
        keys(1).iter().fold(0_u64, |sum, &key| sum.wrapping_mul(31).wrapping_add(key.into()));
    assert_eq!(digest, 10_005_866_790_838_470_208);
}

#[test]
fn other_problems_say_that_they_have_no_seeded_form() {
    let bottom_up = Problem::new("libstdc++".parse().unwrap()).with_seed(1);
    let (classic, wide) =
        (seeded(1), Problem::new(seeded(1).model().with_arity(3).unwrap()).with_seed(1));
    for problem in [
        bottom_up,
        wide,
        classic.with_ties(true),
        classic.with_push(true).unwrap(),
        classic.with_cost(Cost::Swaps).unwrap(),
    ] {
        assert!(problem.keys(100).unwrap_err().to_string().contains("no seeded"), "{problem:?}");
    }
    assert!(classic.input(1 << 40).unwrap_err().to_string().contains("too large"));
}
