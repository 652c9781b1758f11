//! Not every key can climb far, and not every descent is long: a bound on a bottom-up extraction of
//! distinct keys, with any number of children. `docs/theory/bottom-up.md` has the argument, whose words
//! and letters are used here.

mod subtree;

use super::sift::levels;
use super::{ExtractTheory, Known, Scope};

/// A round is cut into at most so many stretches. More would gain under a millionth.
const MOST_STRETCHES: u64 = 128;

/// No heap of `n` distinct keys costs more.
pub(super) fn upper(theory: &ExtractTheory, scope: Scope, n: u64, known: Known) -> u128 {
    if n < 2 {
        return 0;
    }
    let down_to = |rest: u64| {
        let limits = theory.sum_of_limits(scope, n, rest.max(1));
        Round::new(scope.arity, theory.stride, n, n - rest)
            .map_or(limits, |it| it.most().min(limits))
    };
    let leaves = levels(scope.arity, n).last().map_or(0, |(_, held)| held);
    let rest = n - (leaves - leaves % theory.stride).max(theory.stride);
    let whole = down_to(rest) + upper(theory, scope, rest, known);
    match (rest + 1..=n).contains(&known.size) {
        true => whole.min(down_to(known.size) + known.upper),
        false => whole,
    }
}

/// The pops that empty the heap's last level, or the first of them.
#[derive(Clone, Copy, Debug)]
struct Round {
    /// `d`.
    arity: u64,
    /// The keys that leave in one step.
    stride: u64,
    /// `D`, which is at least 2.
    depth: u32,
    /// How many nodes the last level has at first.
    leaves: u64,
    /// `t`.
    pops: u64,
}

impl Round {
    /// The first `pops` of `n` keys, if the argument covers them.
    fn new(arity: u64, stride: u64, n: u64, pops: u64) -> Option<Self> {
        let (depth, leaves) = levels(arity, n).last()?;
        (depth >= 2 && pops <= leaves).then_some(Self { arity, stride, depth, leaves, pops })
    }

    /// The most that it can cost.
    fn most(self) -> u128 {
        let arity = u128::from(self.arity);
        let last_descent = if self.pops == self.leaves { arity } else { 0 };
        arity * u128::from(self.depth) * u128::from(self.pops) - self.spared() - last_descent
    }

    /// What the leaving keys spare at least. Each `r` gives a bound, and they rise to one peak.
    fn spared(self) -> u128 {
        let mut best = subtree::least_price(self, 0);
        for r in 1..self.depth - self.stride as u32 {
            let spared = subtree::least_price(self, r).saturating_sub(self.shortfall(r));
            if spared < best {
                break;
            }
            best = spared;
        }
        best
    }

    /// `H(r)`: the landings that are worth less than `r` fall short of it by at most this, in all.
    fn shortfall(self, r: u32) -> u128 {
        let widths = (self.depth - r..=self.depth).map(|height| self.arity.saturating_pow(height));
        let few = widths.filter(|&width| self.leaves.div_ceil(width) <= MOST_STRETCHES);
        few.map(|width| self.shortfall_by_stretches(r, width)).min().unwrap_or(u128::MAX)
    }

    /// The same, if a stretch ends whenever the last level holds a multiple of `width` nodes.
    fn shortfall_by_stretches(self, r: u32, width: u64) -> u128 {
        let batch = u128::from(self.depth - self.stride as u32 - r);
        let (mut leaves, last, mut sum) = (self.leaves, self.leaves - self.pops, 0);
        while leaves > last {
            let left = last.max((leaves - 1) / width * width);
            let yet_to_land = (self.leaves - leaves) % self.stride;
            let rooms = Vec::from_iter((1..=r).map(|k| self.room(k, leaves + yet_to_land)));
            let if_each_batch_has = |&high: &u128| {
                let short: u128 = rooms.iter().map(|&room| room.min(high)).sum();
                short * (u128::from(leaves - left) + batch) / (high + batch)
            };
            sum += rooms.iter().map(if_each_batch_has).max().unwrap_or(0);
            leaves = left;
        }
        sum
    }

    /// `R(k)`: the nodes that can hold a batch's keys of a worth below `k`, above a last level of so many `leaves`.
    fn room(self, k: u32, leaves: u64) -> u128 {
        let at = |depth: u32| match u64::from(depth) + self.arity <= u64::from(k) {
            true => self.arity.pow(depth),
            false => leaves.div_ceil(self.arity.saturating_pow(self.depth - depth)),
        };
        (1..=k).map(|depth| u128::from(at(depth) - 1)).sum()
    }
}

#[cfg(test)]
mod tests;
