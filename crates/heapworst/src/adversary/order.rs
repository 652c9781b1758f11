//! The partial order that the answers so far have fixed.

use std::cmp::Ordering;

use crate::Result;
use crate::error::try_vec;
use crate::sort::sorted_by_key;

/// It takes N²/4 bytes, and about N² steps in all to become a total order.
pub struct PartialOrder {
    /// For each item, those that are known to be less, and itself.
    below: Sets,
    above: Sets,
}

impl PartialOrder {
    pub fn empty(n: usize) -> Result<Self> {
        Ok(Self { below: Sets::of_one(n)?, above: Sets::of_one(n)? })
    }

    pub fn known(&self, a: usize, b: usize) -> Option<Ordering> {
        let is_known = self.above.has(a, b) || self.above.has(b, a);
        is_known.then(|| self.below.sizes[a].cmp(&self.below.sizes[b]))
    }

    /// How many pairs `low < high` would put in order, including those that are in order already.
    pub fn pairs_ordered_by(&self, low: usize, high: usize) -> u64 {
        u64::from(self.below.sizes[low]) * u64::from(self.above.sizes[high])
    }

    /// The order of the two must not be known yet.
    pub fn add(&mut self, low: usize, high: usize) {
        let (lows, highs) = (self.below.difference(low, high), self.above.difference(high, low));
        self.above.add_to_each(&lows, &highs);
        self.below.add_to_each(&highs, &lows);
    }

    /// All the items from the least up, in an order that fits.
    pub fn extended(&self) -> Vec<u32> {
        let sizes = &self.below.sizes;
        sorted_by_key(0..sizes.len() as u32, |&item| sizes[item as usize])
    }
}

/// The words of a bit set that are not zero, each after its index.
type Sparse = Vec<(usize, u64)>;

/// A bit set of items for each item.
struct Sets {
    words: usize,
    bits: Vec<u64>,
    sizes: Vec<u32>,
}

impl Sets {
    fn of_one(n: usize) -> Result<Self> {
        let words = n.div_ceil(64);
        let mut bits = try_vec(0, (n * words) as u64)?;
        (0..n).for_each(|item| bits[item * words + item / 64] = 1 << (item % 64));
        Ok(Self { words, bits, sizes: vec![1; n] })
    }

    fn row(&self, owner: usize) -> &[u64] {
        &self.bits[owner * self.words..][..self.words]
    }

    fn has(&self, owner: usize, item: usize) -> bool {
        self.row(owner)[item / 64] >> (item % 64) & 1 == 1
    }

    fn difference(&self, owner: usize, other: usize) -> Sparse {
        let words = self.row(owner).iter().zip(self.row(other)).map(|(own, other)| own & !other);
        words.enumerate().filter(|&(_, word)| word != 0).collect()
    }

    fn add_to_each(&mut self, owners: &Sparse, items: &Sparse) {
        for &(index, mut left) in owners {
            while left != 0 {
                let owner = 64 * index + left.trailing_zeros() as usize;
                left &= left - 1;
                for &(at, word) in items {
                    let own = &mut self.bits[owner * self.words + at];
                    self.sizes[owner] += (word & !*own).count_ones();
                    *own |= word;
                }
            }
        }
    }
}
