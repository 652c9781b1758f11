//! Which index each step of a strategy pulls, in closed form.
//!
//! Step `s` turns the heap of `s` keys into that of `s + 1`. The steps from `I = 2^k − 1` to `2I`
//! fill level `k`. Apart from a *head* of at most six steps and a *tail* of at most two, they are
//! *regular*: step `s` pulls index `s − lag`.

use crate::game::Strategy;
use crate::tree::{covers, descendants, level_start, lg};

const OPENING_INDICES: [u64; 6] = [1, 2, 3, 4, 4, 5];

/// The most steps in a level's head.
pub(super) const HEAD: u64 = 6;

/// A strategy whose moves do not depend on the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Schedule {
    /// The paper's `par`, with `gre` from the step `greedy_from` on.
    Win { greedy_from: u64 },
    /// Always the last node, which holds 1. Every step is regular, and has the most swaps.
    Last,
}

/// A step that pulled within some subtree.
pub(super) struct Pull {
    pub step: u64,
    /// So many steps just before it pulled within that subtree too, at least.
    pub streak: u64,
}

impl Schedule {
    /// The paper's `win(n)`: greedy in the last level, unless that level is full.
    pub fn win(n: u64) -> Self {
        Self::Win { greedy_from: level_start(n).max(7) }
    }

    pub(super) fn lag(self) -> u64 {
        u64::from(self != Self::Last)
    }

    fn is_greedy(self, step: u64) -> bool {
        matches!(self, Self::Win { greedy_from } if step >= greedy_from)
    }

    /// The index that `step` pulls.
    #[inline]
    pub fn index(self, step: u64) -> u64 {
        if self == Self::Last {
            return step;
        }
        if step <= 6 {
            return OPENING_INDICES[step as usize - 1];
        }
        let start = level_start(step);
        match (self.is_greedy(step), step - start) {
            (_, 0) | (false, 4) => step,
            (true, 1) => step / 2,
            (true, offset) if offset == start - 2 => step,
            (false, 1 | 5) => step - 2,
            _ => step - 1,
        }
    }

    /// The key that `step` pulls.
    pub(super) fn key(self, step: u64) -> u64 {
        if self == Self::Last { 1 } else { Strategy::Win.key(step, self.is_greedy(step)) }
    }

    /// The last step up to `until` that pulled `node` or a node below it.
    #[inline]
    pub(super) fn last_pull(self, node: u64, mut until: u64) -> Option<Pull> {
        let depth = lg(node);
        let scan = |first: u64, last: u64| {
            let step = (first..last + 1).rev().find(|&step| covers(node, self.index(step)))?;
            Some(Pull { step, streak: 0 })
        };
        // No step after `until` pulled within the subtree. Each turn rules out one level.
        while until > 0 && lg(until + 1) >= depth {
            let start = level_start(until);
            let tail = 2 * start - 2;
            if self.is_greedy(until) && until >= tail {
                if let found @ Some(_) = scan(tail, until) {
                    return found;
                }
                until = tail - 1;
            }
            let (low, high) = descendants(node, lg(until + 1) - depth).into_inner();
            let first = (low + self.lag()).max(start + HEAD);
            let step = until.min(high + self.lag());
            if step >= first {
                return Some(Pull { step, streak: step - first });
            }
            // A head pulls at the left end of the tree, and in its first two steps at the right.
            let steps = match () {
                () if low < start + HEAD => HEAD,
                () if high + 4 > 2 * start => 2,
                () => 0,
            };
            if let found @ Some(_) = scan(start, until.min(start + steps - 1)) {
                return found;
            }
            until = start - 1;
        }
        None
    }
}
