//! The cheapest subtree that a round's leaving keys could form.
//!
//! A tree has fewer than 2^63 nodes, and in parts a price is below 2^22, so `i128` holds every sum.

use super::Round;

/// `λ` is a whole number of so many parts of a comparison. Any `λ` gives a bound.
const PARTS: i128 = 96;

/// `P(r)`: no subtree with a node for each pop has a lower price.
pub(super) fn least_price(round: Round, r: u32) -> u128 {
    let bound = |slope| slope * i128::from(round.pops) + Prices::new(round, r, slope).least();
    // The bound is concave in the slope, and past this one every node is worth taking.
    let (mut low, mut high) = (0, PARTS * (i128::from(round.depth) + i128::from(round.arity)));
    while low < high {
        let middle = low.midpoint(high);
        if bound(middle) < bound(middle + 1) { low = middle + 1 } else { high = middle }
    }
    (bound(low).max(0) as u128).div_ceil(PARTS as u128)
}

/// The nodes' prices in parts, each less the slope `λ`.
struct Prices {
    round: Round,
    r: u32,
    slope: i128,
    /// By depth, from 1: the least sum under a node that is not a first child, if it is bare, and if
    /// its last level is full.
    bare: [i128; 64],
    full: [i128; 64],
}

impl Prices {
    fn new(round: Round, r: u32, slope: i128) -> Self {
        let mut own = Self { round, r, slope, bare: [0; 64], full: [0; 64] };
        let arity = i128::from(round.arity);
        // Under a full node: the least sum with none of its first family, and the least with that family's
        // parent.
        let (mut without, mut down_to_it) = (0, 0);
        for depth in (1..round.depth).rev() {
            let (at, price) = (depth as usize, own.of(depth - 1));
            own.bare[at] = (price + PARTS * arity + arity * own.bare[at + 1]).min(0);
            let beside_the_first = price + (arity - 1) * own.full[at + 1];
            (without, down_to_it) =
                ((beside_the_first + without).min(0), beside_the_first + down_to_it);
            own.full[at] =
                without.min(down_to_it + own.least_of_a_family(round.arity, round.depth - depth));
        }
        own
    }

    fn of(&self, comparisons: u32) -> i128 {
        PARTS * i128::from(comparisons) - self.slope
    }

    /// The least sum of any subtree that holds the root, or is empty.
    fn least(&self) -> i128 {
        let Round { arity, depth, leaves, .. } = self.round;
        self.least_under(0, (leaves, arity.pow(depth - 1)), 1)
    }

    /// The same for a node at `depth`, with one or more `leaves` below it, and room for `width` below
    /// each child. So many nodes, the `chain`, turn bare when it does: it, and ancestors.
    fn least_under(&self, depth: u32, (leaves, width): (u64, u64), chain: u32) -> i128 {
        let own = self.of(depth.saturating_sub(1));
        if width == 1 {
            return (own + self.least_of_a_family(leaves, chain)).min(0);
        }
        let (arity, below) = (self.round.arity, depth as usize + 1);
        let child = |leaves, chain| self.least_under(depth + 1, (leaves, width / arity), chain);
        let (full, part) =
            (leaves.saturating_sub(width) / width, leaves.saturating_sub(width) % width);
        let bare = arity - 1 - full - u64::from(part > 0);
        let children = child(leaves.min(width), chain + 1)
            + i128::from(full) * self.full[below]
            + if part > 0 { child(part, 1) } else { 0 }
            + i128::from(bare) * self.bare[below];
        (own + children).min(0)
    }

    /// The same for one parent's `leaves`. Those that are guarded are all cheap, all dear or all left out.
    fn least_of_a_family(&self, leaves: u64, chain: u32) -> i128 {
        let Round { arity, stride, depth, .. } = self.round;
        let guarded = leaves.min(if stride == 1 { 2 } else { 1 });
        let short_descents = PARTS * i128::from(arity) * i128::from(chain);
        let cheap = short_descents + i128::from(guarded) * self.of(self.r);
        let dear = i128::from(guarded) * self.of(depth - 2);
        cheap.min(dear).min(0) + i128::from(leaves - guarded) * self.of(self.r).min(0)
    }
}
