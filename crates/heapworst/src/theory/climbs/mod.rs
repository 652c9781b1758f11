//! Not every key can climb far: a bound on a bottom-up extraction of distinct keys, with any number
//! of children. `docs/theory/bottom-up.md` has the argument, whose letters are used here.

use super::sift::{depth, levels};
use super::{ExtractTheory, Scope};

pub(super) fn upper(theory: &ExtractTheory, scope: Scope, n: u64, maxima: &[u128]) -> u128 {
    let is_reached = |&size: &u64| size <= n && (n - size).is_multiple_of(theory.stride);
    let searched = (0..maxima.len() as u64).rfind(is_reached);
    let rest = searched.unwrap_or(1).max(1);
    let spared: u128 = rounds(scope.arity, n, rest, theory.stride).map(Round::spared).sum();
    searched.map_or(0, |size| maxima[size as usize]) + theory.sum_of_limits(scope, n, rest) - spared
}

/// The rounds that take `n` keys down to `rest`, or to 4.
fn rounds(arity: u64, mut n: u64, rest: u64, stride: u64) -> impl Iterator<Item = Round> {
    std::iter::from_fn(move || {
        let lowest = (n > rest.max(4)).then(|| n + 1 - stride)?;
        let (last, held) = levels(arity, lowest).last()?;
        let leaving = (n - rest.max(lowest - held)) / stride * stride;
        let priced = leaving - u64::from(depth(arity, n) > last);
        n -= leaving;
        Some(Round { arity: arity.into(), depth: last, leaving, priced, stride: stride as u32 })
    })
}

/// The steps that empty the heap's last level.
///
/// The levels above that one hold fewer than 2^63 nodes, so with at most 256 children the complete
/// tree of its depth has fewer than 2^72. A price is below 2^6.
#[derive(Clone, Copy, Debug)]
struct Round {
    /// `d`.
    arity: u128,
    /// `D`: every key that sinks comes from at least this depth.
    depth: u32,
    /// `t`.
    leaving: u64,
    /// Those that surely start no deeper than `D`. A pair may take one key from the level below.
    priced: u64,
    /// `s`: a promotion to at least this depth spares one comparison.
    stride: u32,
}

/// A complete tree.
#[derive(Clone, Copy, Default)]
struct Tree {
    nodes: u128,
    price: u128,
}

impl Round {
    /// The comparisons below the steps' limits, at least.
    fn spared(self) -> u128 {
        let (mut best, mut rebate) = (self.least_price(0), 0);
        for k in self.stride..self.depth.saturating_sub(self.stride) {
            let shallow = self.landings_within(k);
            // Of every `d` keys in a subtree, at most `d − 1` are on the last level. So a higher price
            // there would gain nothing.
            if self.arity * shallow > (self.arity - 1) * u128::from(self.leaving) {
                break;
            }
            rebate += shallow;
            best = best.max(self.least_price(k + 1 - self.stride).saturating_sub(rebate));
        }
        best
    }

    /// `H(k)`: at most so many keys land at depth `k < D − s` or above.
    fn landings_within(self, k: u32) -> u128 {
        let room = (self.arity.pow(k + 1) - 1) / (self.arity - 1) - u128::from(k + 1);
        // `L`: a batch ends after so many landings that are deeper than `k`.
        let batch = u128::from(self.depth - self.stride - k);
        room * (u128::from(self.leaving) + batch) / (room + batch)
    }

    /// `P(r)`: the leaving keys pay at least this, if one on the last level pays `r`.
    ///
    /// It is the lower convex hull of the complete trees' prices. Above the last level, prices never
    /// fall with the depth. So an edge of that hull joins a tree to the next one, or to the whole.
    fn least_price(self, r: u32) -> u128 {
        let (whole, keys) = (self.trees(r).last().unwrap_or_default(), u128::from(self.priced));
        let (mut least, mut small) = (u128::MAX, Tree::default());
        for next in self.trees(r) {
            least = least.min(price_between(small, whole, keys));
            if next.nodes >= keys {
                return least.min(price_between(small, next, keys));
            }
            small = next;
        }
        least
    }

    /// The complete trees of each depth from 0 to `D`.
    fn trees(self, r: u32) -> impl Iterator<Item = Tree> {
        (0..=self.depth).scan(Tree::default(), move |tree, depth| {
            let price = if depth == self.depth { r } else { depth.saturating_sub(self.stride) };
            let width = tree.nodes * (self.arity - 1) + 1;
            *tree =
                Tree { nodes: tree.nodes + width, price: tree.price + width * u128::from(price) };
            Some(*tree)
        })
    }
}

/// The price of so many `keys` on the line from a `small` tree to a `large` one, rounded up.
fn price_between(small: Tree, large: Tree, keys: u128) -> u128 {
    let (rise, span, part) =
        (large.price - small.price, large.nodes - small.nodes, keys - small.nodes);
    if let Some(product) = rise.checked_mul(part) {
        return small.price + product.div_ceil(span);
    }
    // The product has up to 78 + 63 bits, so it is divided in two steps.
    let (high, low) = (rise * (part >> 32), rise * (part % (1 << 32)));
    small.price + ((high / span) << 32) + (((high % span) << 32) + low).div_ceil(span)
}

#[cfg(test)]
mod tests;
