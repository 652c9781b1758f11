//! A large game in progress.

use std::ops::Range;

use crate::error::try_vec;
use crate::game::{Extract, pull_credit};
use crate::tree::{lg, pull_down, slot};
use crate::{Cost, Goal, Result};

pub(super) struct Board {
    keys: Vec<u32>,
    /// The keys so far, which is also the root's key.
    size: usize,
    extract: Extract,
    goal: Goal,
    /// The credits so far, negated if the goal is to have few.
    score: i64,
    /// The top search's two levels, kept to save allocations.
    levels: [Vec<usize>; 2],
}

impl Board {
    /// A game from the heap `start` to one of `n` keys.
    pub fn new(start: &[u32], n: usize, extract: Extract, goal: Goal) -> Result<Self> {
        let mut keys = try_vec(0, n as u64)?;
        keys[..start.len()].copy_from_slice(start);
        Ok(Self { keys, size: start.len(), extract, goal, score: 0, levels: Default::default() })
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn final_size(&self) -> usize {
        self.keys.len()
    }

    pub fn score(&self) -> i64 {
        self.score
    }

    pub fn into_keys(self) -> Vec<u32> {
        self.keys
    }

    #[inline]
    pub fn at(&self, node: usize) -> u32 {
        self.keys[slot(node)]
    }

    /// Undoing a two-at-a-time step is two pulls, but the first key goes to the later slot, and
    /// the second pull cannot take it.
    fn is_mid_pair(&self) -> bool {
        self.extract == Extract::TwoAtATime && (self.keys.len() - self.size) % 2 == 1
    }

    /// The nodes that may be pulled.
    #[inline]
    pub fn len(&self) -> usize {
        self.size - usize::from(self.is_mid_pair())
    }

    /// Where the next pulled key goes.
    #[inline]
    pub fn next_slot(&self) -> usize {
        match self.extract {
            Extract::TwoAtATime if self.is_mid_pair() => self.size,
            Extract::TwoAtATime => self.size + 2,
            _ => self.size + 1,
        }
    }

    /// The largest key that may be pulled.
    #[inline]
    pub fn cap(&self) -> u32 {
        self.at(self.next_slot() / 2)
    }

    #[inline]
    fn gain(&self, node: usize) -> i64 {
        let credit = pull_credit(self.extract, Cost::Comparisons, node as u64, self.len() as u64);
        if self.goal == Goal::Worst { credit.into() } else { -i64::from(credit) }
    }

    pub fn pull(&mut self, node: usize) {
        debug_assert!(node <= self.len() && self.at(node) <= self.cap());
        self.score += self.gain(node);
        let to = slot(self.next_slot());
        self.keys[to] = pull_down(&mut self.keys, 1, node);
        self.size += 1;
        self.keys[0] = self.size as u32;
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

    /// The valid pull that gains most, no deeper than `depth`. The larger key breaks a tie.
    pub fn best_near_top(&mut self, depth: u32) -> Option<usize> {
        let [mut level, mut next] = std::mem::take(&mut self.levels);
        let (cap, len, mut best) = (self.cap(), self.len(), None);
        // Where the tree is a level deeper, a pull gains up to two more comparisons.
        let deep_side = |depth: u32| match self.goal {
            Goal::Worst => i64::from(2 * lg(len as u64) + 1) - i64::from(depth),
            _ => -2 * i64::from(depth),
        };
        level.clear();
        level.push(1);
        // `level` holds the nodes one above `depth` that are too large to pull.
        for depth in 1..=depth {
            if best.is_some_and(|(gain, _, _)| gain > deep_side(depth)) {
                break;
            }
            next.clear();
            for &node in &level {
                for child in 2 * node..(2 * node + 2).min(len + 1) {
                    if self.at(child) > cap {
                        next.push(child);
                    } else {
                        best = best.max(Some((self.gain(child), self.at(child), child)));
                    }
                }
            }
            std::mem::swap(&mut level, &mut next);
        }
        self.levels = [level, next];
        best.map(|(_, _, node)| node)
    }
}
