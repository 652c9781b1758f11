//! Which position each move of a schedule pulls, in closed form.
//!
//! Move `s` turns the heap of `s` keys into that of `s + 1`. The moves from `I = 2^k − 1` to `2I`
//! fill level `k`. Apart from a *head* of at most six moves and a *tail* of at most two, they are
//! *regular*: move `s` pulls position `s − lag`. In the code, `step` is a move's number.
//!
//! `proofs/Schedule.v` has the moves of `Win` and `Tied`, and Coq checks that they attain the maxima.

use crate::game::Strategy;
use crate::tree::{covers, descendants, level_start, lg};

const OPENING_POSITIONS: [u64; 6] = [1, 2, 3, 4, 4, 5];
const TIED_OPENING_POSITIONS: [u64; 8] = [1, 2, 3, 4, 5, 5, 6, 8];
const TIED_OPENING_KEYS: [u64; 8] = [1, 1, 1, 1, 1, 3, 1, 1];

/// The most moves in a level's head.
pub(super) const HEAD: u64 = 6;

/// A rule that gives the position of each move without looking at the heap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Schedule {
    /// The paper's `par`, with `gre` from the move `greedy_from` on.
    Win { greedy_from: u64 },
    /// For the keys 1, 2, 3, 3, 5, 5, 7, 8, …, where the left child wins ties. It fills the level
    /// of eight without a loss, and loses none from the move `greedy_from` on.
    Tied { greedy_from: u64 },
    /// Always the last node, which holds 1. Every move is regular, and has the most swaps.
    Last,
}

/// A move that pulled within some subtree.
pub(super) struct Pull {
    pub step: u64,
    /// So many moves just before it pulled within that subtree too, at least.
    pub streak: u64,
}

impl Schedule {
    /// The paper's `win(n)`: greedy in the last level, unless that level is full.
    pub fn win(n: u64) -> Self {
        Self::Win { greedy_from: level_start(n).max(7) }
    }

    /// Greedy in the last level, unless that lacks fewer than three keys.
    pub fn tied(n: u64) -> Self {
        Self::Tied { greedy_from: level_start(n + 2).max(15) }
    }

    /// The root's key when the heap has `len` keys.
    pub(super) fn root(self, len: u64) -> u64 {
        len - u64::from(matches!((self, len), (Self::Tied { .. }, 4 | 6)))
    }

    /// A regular move `s` pulls position `s − lag`.
    pub(super) fn lag(self) -> u64 {
        u64::from(self != Self::Last)
    }

    fn is_greedy(self, step: u64) -> bool {
        matches!(self, Self::Win { greedy_from } | Self::Tied { greedy_from } if step >= greedy_from)
    }

    /// Whether the level that `step` fills may have a tail.
    fn has_tail(self, step: u64) -> bool {
        match self {
            Self::Tied { .. } => step >= 7,
            _ => self.is_greedy(step),
        }
    }

    /// The position that `step` pulls.
    #[inline]
    pub fn position(self, step: u64) -> u64 {
        match self {
            Self::Win { .. } => self.position_in_win(step),
            Self::Tied { .. } => self.position_with_ties(step),
            Self::Last => step,
        }
    }

    #[inline]
    fn position_in_win(self, step: u64) -> u64 {
        if step <= 6 {
            return OPENING_POSITIONS[step as usize - 1];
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

    #[inline]
    fn position_with_ties(self, step: u64) -> u64 {
        if step <= 8 {
            return TIED_OPENING_POSITIONS[step as usize - 1];
        }
        let start = level_start(step);
        match (self.is_greedy(step), step - start) {
            (true, 0) => step - 2,
            (true, 1) => step / 2,
            (false, 1) => step - 3,
            (false, offset) if offset == start => step - 2,
            _ => step - 1,
        }
    }

    /// The key that `step` pulls.
    pub(super) fn key(self, step: u64) -> u64 {
        let (start, is_greedy) = (level_start(step), self.is_greedy(step));
        match self {
            Self::Win { .. } => Strategy::Win.key(step, is_greedy),
            Self::Tied { .. } if step <= 8 => TIED_OPENING_KEYS[step as usize - 1],
            Self::Tied { .. } if is_greedy => 1 + 4 * ((step - start) % 2),
            Self::Tied { .. } if step == 2 * start => 3,
            Self::Tied { .. } => 2 - (step - start) % 2,
            Self::Last => 1,
        }
    }

    /// The last move up to `until` that pulled `node` or a node below it.
    #[inline]
    pub(super) fn last_pull(self, node: u64, mut until: u64) -> Option<Pull> {
        let depth = lg(node);
        let scan = |first: u64, last: u64| {
            let step = (first..last + 1).rev().find(|&step| covers(node, self.position(step)))?;
            Some(Pull { step, streak: 0 })
        };
        // No move after `until` pulled within the subtree. Each pass rules out one level.
        while until > 0 && lg(until + 1) >= depth {
            let start = level_start(until);
            let tail = 2 * start - 2;
            if until >= tail && self.has_tail(until) {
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
            // A head pulls at the left end of the tree, and in its first two moves at the right.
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
