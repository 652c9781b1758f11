//! Which way round a heap is.

use std::cmp::Ordering;

use super::BETWEEN_RUNS;

/// Which key a heap keeps at its root.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Order {
    /// The largest. Sorting in place leaves the keys ascending.
    #[default]
    Max,
    /// The smallest. Sorting in place leaves the keys descending.
    Min,
}

impl Order {
    /// `max` or `min`.
    pub fn name(self) -> &'static str {
        if self == Self::Max { "max" } else { "min" }
    }

    /// The other order.
    #[must_use]
    pub fn opposite(self) -> Self {
        if self == Self::Max { Self::Min } else { Self::Max }
    }

    /// A comparison as a max-heap must see it.
    #[inline]
    pub(crate) fn orient(self, ordering: Ordering) -> Ordering {
        if self == Self::Max { ordering } else { ordering.reverse() }
    }

    /// Turns a max-heap's input of `1..=N` into this order's. The marks between runs stay.
    pub(crate) fn mirror(self, keys: &mut [u32]) {
        if self == Self::Min {
            let n = keys.iter().filter(|&&key| key != BETWEEN_RUNS).count() as u32;
            keys.iter_mut().filter(|key| **key != BETWEEN_RUNS).for_each(|key| *key = n + 1 - *key);
        }
    }
}
