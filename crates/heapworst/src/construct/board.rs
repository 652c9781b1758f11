//! A large game in progress.

use std::ops::Range;

use crate::error::try_vec;
use crate::game::{Extract, pull_credit};
use crate::sort::Shape;
use crate::tree::{lg, slot};
use crate::{Cost, Goal, Result};

pub(super) struct Board {
    keys: Vec<u32>,
    /// The number of keys so far, which is also the root's key.
    size: usize,
    extract: Extract,
    goal: Goal,
}

impl Board {
    /// A game from the heap `start` to one of `n` keys.
    pub fn new(start: &[u32], n: usize, extract: Extract, goal: Goal) -> Result<Self> {
        let mut keys = try_vec(0, n as u64)?;
        keys[..start.len()].copy_from_slice(start);
        Ok(Self { keys, size: start.len(), extract, goal })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn into_keys(self) -> Vec<u32> {
        self.keys
    }

    #[inline]
    pub fn at(&self, node: usize) -> u32 {
        self.keys[slot(node)]
    }

    /// Undoing a two-at-a-time step is two pulls, but the first key goes to the later position, and
    /// the second pull cannot take it.
    fn is_mid_pair(&self) -> bool {
        self.extract == Extract::TwoAtATime && (self.keys.len() - self.size) % 2 == 1
    }

    /// How many nodes, from the root on, may be pulled.
    #[inline]
    pub fn len(&self) -> usize {
        self.size - usize::from(self.is_mid_pair())
    }

    /// Where the next pulled key goes.
    #[inline]
    pub fn next_position(&self) -> usize {
        match self.extract {
            Extract::TwoAtATime if self.is_mid_pair() => self.size,
            Extract::TwoAtATime => self.size + 2,
            _ => self.size + 1,
        }
    }

    /// The largest key that may be pulled.
    #[inline]
    pub fn cap(&self) -> u32 {
        self.at(self.next_position() / 2)
    }

    #[inline]
    fn gain(&self, node: usize) -> i64 {
        let credit = pull_credit(self.extract, Cost::Comparisons, node as u64, self.len() as u64);
        if self.goal == Goal::Worst { credit.into() } else { -i64::from(credit) }
    }

    pub fn pull(&mut self, node: usize) {
        debug_assert!(node <= self.len() && self.at(node) <= self.cap());
        let from = self.next_position();
        self.size += 1;
        Shape::BINARY.unreplace(&mut self.keys, from, node, self.size as u32);
    }

    /// The node in `rows` with the largest key that may be pulled and is less than `limit`.
    pub fn largest_valid(
        &self,
        rows: impl Iterator<Item = Range<usize>>,
        limit: u32,
    ) -> Option<usize> {
        let (limit, mut best) = (limit.min(self.cap() + 1), (0, None));
        for row in rows {
            let keys = &self.keys[slot(row.start)..slot(row.end)];
            let largest =
                keys.iter().fold(0, |most, &key| most.max(if key < limit { key } else { 0 }));
            if largest > best.0 {
                best =
                    (largest, keys.iter().position(|&key| key == largest).map(|at| row.start + at));
            }
        }
        best.1
    }

    /// The pull that gains most among the topmost valid ones, no deeper than `depth`. The larger key
    /// breaks a tie.
    pub fn best_near_top(&self, depth: u32) -> Option<usize> {
        let (cap, len, mut best) = (self.cap(), self.len(), None);
        let last = lg(len as u64);
        // Where the tree is a level deeper, a pull gains up to two more comparisons.
        let deep_side = |depth: u32| match self.goal {
            Goal::Worst => i64::from(2 * last + 1) - i64::from(depth),
            _ => -2 * i64::from(depth),
        };
        for depth in 1..=depth.min(last) {
            if best.is_some_and(|(gain, _, _)| gain > deep_side(depth)) {
                break;
            }
            let (start, end) = (1 << depth, (2 << depth).min(len + 1));
            if best.is_none() && !has_any_within(&self.keys[slot(start)..slot(end)], cap) {
                continue;
            }
            // A row's gain changes only beside the path to the first free position.
            let edge = (len + 1) >> (lg(len as u64 + 1) - depth);
            let cuts = [start, edge - 1, edge, edge + 1, end].map(|cut| cut.clamp(start, end));
            for part in cuts.windows(2).map(|pair| pair[0]..pair[1]).filter(|part| !part.is_empty())
            {
                let gain = self.gain(part.start);
                if best.is_none_or(|(most, _, _)| gain >= most)
                    && let Some(node) = self.largest_valid([part].into_iter(), u32::MAX)
                    && self.at(node / 2) > cap
                {
                    best = best.max(Some((gain, self.at(node), node)));
                }
            }
        }
        best.map(|(_, _, node)| node)
    }
}

/// Keys are below 2^31, so a subtraction's sign compares them. Every processor does that in vectors.
fn has_any_within(keys: &[u32], cap: u32) -> bool {
    keys.iter().fold(0, |signs, &key| signs | key.wrapping_sub(cap + 1)) >> 31 == 1
}

#[test]
fn the_best_near_the_top_is_what_a_plain_scan_finds() {
    use Extract::*;
    let mut random = fastrand::Rng::with_seed(1);
    let games = [BottomUp, FullDescent, TwoAtATime].map(|extract| (extract, Goal::Worst));
    for (extract, goal) in games.into_iter().chain([(Classic, Goal::Best)]) {
        let mut board = Board::new(&[6, 5, 4, 3, 2, 1], 1100, extract, goal).unwrap();
        while board.size() < 1100 {
            let (depth, cap) = (random.u32(1..12), board.cap());
            let valid = Vec::from_iter((2..=board.len()).filter(|&node| board.at(node) <= cap));
            let topmost = valid.iter().filter(|&&v| lg(v as u64) <= depth && board.at(v / 2) > cap);
            let plain = topmost.max_by_key(|&&node| (board.gain(node), board.at(node)));
            assert_eq!(board.best_near_top(depth), plain.copied(), "{extract:?}");
            board.pull(valid[random.usize(..valid.len())]);
        }
    }
}
