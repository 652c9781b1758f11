//! Where an input's keys come from.

use std::sync::Arc;

use super::{Key, Laps, Layout};
use crate::tree::slot;
use crate::{Cost, Phase};

/// Keys within `1..=n`, as a max-heap gets them.
#[derive(Clone, Debug)]
pub(crate) enum Source {
    /// The heap that a schedule's moves make, or the array that builds it.
    Game(Layout),
    /// A layout of `n − 1` keys, then `n`.
    ThenLargest(Layout),
    /// A heap of `n − 1` keys under the single-child root `n`, or the array that builds that.
    UnderRoot(Layout),
    Ascending,
    /// Ascending, except that so many of the smallest keys come last.
    Rotated(u64),
    Descending,
    Equal,
    /// So many runs, of which the first has all the largest keys. Their last keys are dealt in turn to the two
    /// halves of the runs, and so on within each half.
    Tournament(u64),
    Stored(Arc<Vec<u32>>),
    /// An input with later keys, which is listed but for the parts that repeat.
    Laps(Arc<Laps>),
}

/// Keys that rise, fall or stay level by steps of one.
#[derive(Clone, Copy)]
pub(super) struct Ramp {
    first: u64,
    step: i8,
    pub len: u64,
}

impl Ramp {
    /// Writes its first keys. Each loop is one that the compiler turns into vector stores.
    #[inline]
    pub fn fill<K: Key>(self, keys: &mut [K]) {
        let slots = keys.iter_mut().zip(0..);
        match self.step {
            0 => keys.fill(K::wrap(self.first)),
            1 => slots.for_each(|(key, after)| *key = K::wrap(self.first + after)),
            _ => slots.for_each(|(key, after)| *key = K::wrap(self.first - after)),
        }
    }
}

impl Source {
    /// The classic worst case of `n − 1` keys, under the single-child root.
    pub fn under_root(cost: Cost, n: u64, phase: Phase) -> Self {
        if n == 0 { Self::Ascending } else { Self::UnderRoot(Layout::worst(cost, n - 1, phase)) }
    }

    /// The key at `position`, which is within `1..=n`.
    pub(super) fn key(&self, position: u64, n: u64) -> u64 {
        let or_largest =
            |layout: &Layout, at| if (1..n).contains(&at) { layout.key(at) } else { n };
        match self {
            Self::Game(layout) => layout.key(position),
            Self::ThenLargest(layout) => or_largest(layout, position),
            // Undoing the root's sift moves the leftmost spine along by one place.
            Self::UnderRoot(layout) if layout.unbuilt && position == 1 => or_largest(layout, 1),
            Self::UnderRoot(layout) if layout.unbuilt && (position - 1).is_power_of_two() => {
                or_largest(layout, 2 * (position - 1))
            }
            Self::UnderRoot(layout) => or_largest(layout, position - 1),
            Self::Ascending => position,
            &Self::Rotated(by) if position <= n - by => position + by,
            Self::Rotated(by) => position - (n - by),
            Self::Descending => n - position + 1,
            Self::Equal => 1,
            &Self::Tournament(runs) => match position.checked_sub(n - runs + 1) {
                Some(run) => runs - dealt_before(run, runs),
                None => n - position + 1,
            },
            Self::Stored(keys) => keys[slot(position as usize)].into(),
            Self::Laps(laps) => laps.key(position),
        }
    }

    /// The keys from `position` on, as far as each is the same step from the one before.
    #[inline]
    pub(super) fn ramp(&self, position: u64, n: u64) -> Ramp {
        let (last, step) = match *self {
            Self::Ascending => (n, 1),
            Self::Rotated(by) => (if position <= n - by { n - by } else { n }, 1),
            Self::Descending => (n, -1),
            Self::Equal => (n, 0),
            _ => (position, 0),
        };
        Ramp { first: self.key(position, n), step, len: last - position + 1 }
    }

    /// A layout and a shift, such that the key at `position` is the layout's at `position − shift`.
    /// That may fail only outside the layout, and on its leftmost spine.
    pub(super) fn layout(&self) -> Option<(Layout, u64)> {
        match *self {
            Self::Game(layout) | Self::ThenLargest(layout) => Some((layout, 0)),
            Self::UnderRoot(layout) => Some((layout, 1)),
            _ => None,
        }
    }
}

/// How many keys are dealt before that of `run`, which counts from 0.
fn dealt_before(run: u64, runs: u64) -> u64 {
    match run.checked_sub(runs.div_ceil(2)) {
        _ if runs == 1 => 0,
        None => 2 * dealt_before(run, runs.div_ceil(2)),
        Some(within) => 2 * dealt_before(within, runs / 2) + 1,
    }
}
