//! The three generators against one another. Small blocks put many seams in small inputs.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::bulk::{BLOCK_BITS, Bulk};
use super::{Layout, Schedule, stepwise};
use crate::extent::up_to;
use crate::{MAX_SIZE, Phase};

fn layouts(n: u64) -> impl Iterator<Item = Layout> {
    [Schedule::win(n), Schedule::tied(n), Schedule::Last].into_iter().flat_map(move |schedule| {
        [Phase::All, Phase::Extract].map(|phase| Layout::new(schedule, n, phase))
    })
}

fn assert_generators_agree(n: u64) {
    for layout in layouts(n) {
        let mut expected = vec![0_u32; n as usize];
        stepwise::fill(layout, &mut expected);
        let by_position = (1..=n).map(|position| layout.key(position) as u32);
        assert!(by_position.eq(expected.iter().copied()), "by position: {layout:?}");
        for bits in [3, 6, 11, BLOCK_BITS] {
            let mut keys = vec![0_u32; n as usize];
            Bulk::new(layout, bits).fill(1, &mut keys);
            assert!(keys == expected, "in blocks of 2^{bits}: {layout:?}");
        }
    }
}

#[test]
fn generators_agree_at_every_small_size() {
    (0..=up_to(1100, 4100)).for_each(assert_generators_agree);
}

#[test]
fn generators_agree_around_larger_powers_of_two() {
    for power in 11..=up_to(16, 19) {
        ((1 << power) - 5..=(1 << power) + 5).for_each(assert_generators_agree);
        assert_generators_agree(3 << power >> 1);
    }
}

fn sizes() -> impl Strategy<Value = u64> {
    let anywhere = (1..=MAX_SIZE, 0..50_u32).prop_map(|(n, shift)| (n >> shift).max(1));
    let near_a_power = (13..=63_u32, 0..12_u64).prop_map(|(k, d)| ((1 << k) - 6 + d).min(MAX_SIZE));
    prop_oneof![anywhere, near_a_power]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: up_to(150, 400), rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn bulk_agrees_with_by_position_on_random_ranges(
        n in sizes(), random: u64, kind in 0..5, shift in 0..63_u32, zeros in 0..63_u32,
        before in 0..30_000_u64, len in 1..40_000_u64,
    ) {
        let anywhere = (random % n) >> (shift % 8);
        let landmark = match kind {
            0 => anywhere,
            1 => anywhere >> zeros << zeros,             // a block seam with many trailing zeros
            2 => (anywhere >> zeros << zeros) + 32_768,  // and the blocks just after one
            3 => (1_u64 << n.ilog2()) >> (shift % 52),   // a level's end
            _ => n >> (shift % 52),                      // above the last key
        };
        let first = landmark.saturating_sub(before).clamp(1, n);
        let mut keys = vec![0_u64; len.min(n - first + 1) as usize];
        for layout in layouts(n) {
            Bulk::new(layout, BLOCK_BITS).fill(first, &mut keys);
            let wrong = keys.iter().zip(first..).find(|&(&key, at)| key != layout.key(at));
            prop_assert_eq!(wrong, None, "{:?}", layout);
        }
    }
}

#[test]
fn ranges_of_keys_are_the_keys_at_their_positions() {
    let mut laps = super::Laps::default();
    laps.extend([1, 12].into_iter()).and_then(|()| laps.repeat(&[10, 11], 2, 10)).unwrap();
    let laps = super::Source::Laps(laps.into());
    let stored = super::Source::Stored(Vec::from_iter((1..=12).rev()).into());
    use super::Source::{Ascending, Descending, Equal, Rotated};
    for source in [Ascending, Descending, Equal, Rotated(2), laps, stored] {
        for (n, is_mirrored) in itertools::iproduct!([5, 6, 12], [false, true]) {
            let input = crate::Input::<()>::new(n, source.clone(), is_mirrored && n == 12);
            for (first, last) in
                itertools::iproduct!(1..=n, 0..=n).filter(|(first, last)| last + 1 >= *first)
            {
                let mut keys = vec![0_u64; (last + 1 - first) as usize];
                input.reader().unwrap().read(first, &mut keys).unwrap();
                assert!(
                    keys.into_iter().eq((first..=last).filter_map(|at| input.key(at))),
                    "{source:?}"
                );
            }
        }
    }
}
