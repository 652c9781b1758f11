//! Any one key in O(log N) time, with no array.

use super::Schedule;
use crate::tree::{height, lg};
use crate::{Cost, Phase};

/// The heap that a schedule makes, or the array that builds it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub schedule: Schedule,
    pub n: u64,
    /// Whether the build is undone, which gives the array and not the heap.
    pub unbuilt: bool,
}

impl Layout {
    pub fn new(schedule: Schedule, n: u64, phase: Phase) -> Self {
        Self { schedule, n, unbuilt: phase != Phase::Extract }
    }

    /// The classic sort's worst case for `cost`.
    pub fn worst(cost: Cost, n: u64, phase: Phase) -> Self {
        Self::new(if cost == Cost::Swaps { Schedule::Last } else { Schedule::win(n) }, n, phase)
    }

    /// Its worst case among 13 keys or more, if they may be equal and the left child wins.
    pub fn tied(n: u64, phase: Phase) -> Self {
        Self::new(Schedule::tied(n), n, phase)
    }

    /// The key at `position`, which is within `1..=n`.
    pub fn key(self, position: u64) -> u64 {
        if !self.unbuilt {
            return self.heap_key(position);
        }
        // Un-building reverses every maximal left spine.
        let spine_top = position >> position.trailing_zeros();
        self.heap_key(spine_top << height(position, self.n))
    }

    fn heap_key(self, node: u64) -> u64 {
        self.held(node, self.n - 1)
    }

    /// The key at `node` of the heap, after the move `after`.
    pub(super) fn held(self, mut node: u64, mut after: u64) -> u64 {
        while node > 1 {
            let Some(pull) = self.schedule.last_pull(node, after) else {
                return self.schedule.key(node - 1);
            };
            let depth = u64::from(lg(node));
            if pull.streak >= depth {
                // The key came straight from the root, one level a move.
                return pull.step - depth + 1;
            }
            (node, after) = (node / 2, pull.step - 1);
        }
        self.schedule.root(after + 1)
    }
}
