//! Seeded random numbers that are the same on every machine and in every release.

use crate::Result;
use crate::error::try_collect;

/// SplitMix64, by Steele, Lea and Flood.
pub(crate) struct Random(pub u64);

impl Random {
    #[inline]
    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// A number in `0..end`, with a bias of at most `end / 2^64`.
    #[inline]
    pub fn below(&mut self, end: usize) -> usize {
        ((u128::from(self.next()) * end as u128) >> 64) as usize
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
    }

    /// The keys `1..=n`, shuffled.
    pub fn permutation(&mut self, n: u64) -> Result<Vec<u32>> {
        let mut keys = try_collect(1..n as u32 + 1)?;
        self.shuffle(&mut keys);
        Ok(keys)
    }
}

/// The values are those of Java's `new SplittableRandom(0).nextLong()`.
#[test]
fn the_stream_is_splitmix64() {
    let mut random = Random(0);
    assert_eq!([random.next(), random.next()], [0xe220_a839_7b1d_cdaf, 0x6e78_9e6a_a1b9_65f4]);
}
