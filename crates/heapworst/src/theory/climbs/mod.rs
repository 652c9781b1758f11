//! Not every key can climb far: a bound on a bottom-up extraction of distinct keys from a binary
//! heap. `docs/models.md` has the argument, whose letters are used here.

use super::{ExtractTheory, Scope};
use crate::tree::lg;

pub(super) fn upper(theory: &ExtractTheory, n: u64, maxima: &[u128]) -> u128 {
    let is_reached = |&size: &u64| size <= n && (n - size).is_multiple_of(theory.stride);
    let searched = (0..maxima.len() as u64).rfind(is_reached);
    let rest = searched.unwrap_or(1).max(1);
    let spared: u128 = rounds(n, rest, theory.stride).map(Round::spared).sum();
    searched.map_or(0, |size| maxima[size as usize]) + theory.sum_of_limits(Scope::PAPERS, n, rest)
        - spared
}

/// The rounds that take `n` keys down to `rest`, or to 4.
fn rounds(mut n: u64, rest: u64, stride: u64) -> impl Iterator<Item = Round> {
    std::iter::from_fn(move || {
        let depth = (n > rest.max(4)).then(|| lg(n + 1 - stride))?;
        let leaving = (n - rest.max((1 << depth) - 1)) / stride * stride;
        let priced = leaving - u64::from(lg(n) > depth);
        n -= leaving;
        Some(Round { depth, leaving, priced, stride: stride as u32 })
    })
}

/// The steps that empty the heap's last level. Its sums have at most 2^64 terms below 2^10.
#[derive(Clone, Copy, Debug)]
struct Round {
    /// `D`: every key that sinks comes from at least this depth.
    depth: u32,
    /// `t`.
    leaving: u64,
    /// Those that surely start no deeper than `D`. A pair may take one key from the level below.
    priced: u64,
    /// `s`: a promotion to at least this depth spares one comparison.
    stride: u32,
}

impl Round {
    /// The comparisons below the steps' limits, at least.
    fn spared(self) -> u128 {
        let (mut best, mut rebate) = (self.least_price(0), 0);
        for k in self.stride..self.depth.saturating_sub(self.stride) {
            let shallow = self.landings_within(k);
            // At most half of the keys sink and leave, so a higher price would gain nothing.
            if 2 * shallow > self.leaving.into() {
                break;
            }
            rebate += shallow;
            best = best.max(self.least_price(k + 1 - self.stride).saturating_sub(rebate));
        }
        best
    }

    /// `H(k)`: at most so many keys land at depth `k < D − s` or above.
    fn landings_within(self, k: u32) -> u128 {
        let (room, run) = ((2 << k) - u128::from(k) - 2, u128::from(self.depth - self.stride - k));
        room * (u128::from(self.leaving) + run) / (room + run)
    }

    /// `P(r)`: the leaving keys pay at least this, if one on the last level pays `r`.
    fn least_price(self, r: u32) -> u128 {
        let price =
            |depth: u32| if depth == self.depth { r } else { depth.saturating_sub(self.stride) };
        // Any `λ` gives a true bound. It is taken in twelfths, and so is the bound.
        let bound = |twelfths: u32| {
            let surplus = |depth| 12 * i128::from(price(depth)) - i128::from(twelfths);
            let least = (0..=self.depth).rfold(0, |child, at| (surplus(at) + 2 * child).min(0));
            i128::from(twelfths) * i128::from(self.priced) + least
        };
        // That is concave, and 0 at 0.
        let best =
            Vec::from_iter(0..12 * self.depth).partition_point(|&at| bound(at) < bound(at + 1));
        bound(best as u32).unsigned_abs().div_ceil(12)
    }
}

#[cfg(test)]
mod tests;
