//! Reading ranges of an input's keys, into slices or one by one.

use std::iter::FusedIterator;

use super::bulk::{BLOCK_BITS, Bulk};
use super::input::Keys;
use super::{Key, Source};
use crate::{Error, Result};

/// Reads consecutive keys from anywhere in an [`Input`](crate::Input). Nearby reads share their set-up, so
/// keep one reader for each thread.
#[derive(Clone, Debug)]
pub struct Reader<'a, K> {
    input: &'a Keys,
    bulk: Option<Bulk<K>>,
}

impl<'a, K: Key> Reader<'a, K> {
    pub(super) fn new(input: &'a Keys) -> Self {
        Self { input, bulk: input.source.layout().map(|(layout, _)| Bulk::new(layout, BLOCK_BITS)) }
    }

    /// Fills `keys` from position `first` on, at a cost that depends only on their number.
    ///
    /// ```
    /// let n = 10_u64.pow(12);
    /// let mut last = [0_u64; 2];
    /// heapworst::worst_input(n)?.reader()?.read(n - 1, &mut last)?;
    /// assert_eq!(last, [4, 500_000_002_022]);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn read(&mut self, first: u64, keys: &mut [K]) -> Result<()> {
        let (n, count) = (self.input.n, keys.len() as u64);
        if first == 0 || (first - 1).checked_add(count).is_none_or(|last| last > n) {
            return Err(Error::OutOfRange { first, count, n });
        }
        self.read_in_range(first, keys);
        Ok(())
    }

    fn read_in_range(&mut self, first: u64, keys: &mut [K]) {
        let (n, source) = (self.input.n, &self.input.source);
        let positions = first..first + keys.len() as u64;
        let by_position =
            |keys: &mut [K], at: u64| keys[(at - first) as usize] = K::wrap(source.key(at, n));
        if let (Some(bulk), Some((layout, shift))) = (&mut self.bulk, source.layout()) {
            let (start, end) = (first.max(shift + 1), positions.end.min(layout.n + shift + 1));
            if start < end {
                bulk.fill(
                    start - shift,
                    &mut keys[(start - first) as usize..(end - first) as usize],
                );
            }
            if layout.n < n {
                let spine = (0..63).map(|depth| (1 << depth) + shift);
                spine
                    .chain([1, n])
                    .filter(|at| positions.contains(at))
                    .for_each(|at| by_position(keys, at));
            }
        } else if let Source::Stored(stored) = source {
            let stored = &stored[first as usize - 1..];
            keys.iter_mut().zip(stored).for_each(|(key, &own)| *key = K::wrap(own.into()));
        } else if let Source::Laps(laps) = source {
            laps.fill(first, keys);
        } else {
            let mut at = first;
            while at < positions.end {
                let ramp = source.ramp(at, n);
                let len = ramp.len.min(positions.end - at);
                ramp.fill(&mut keys[(at - first) as usize..][..len as usize]);
                at += len;
            }
        }
        if self.input.mirrored {
            keys.iter_mut().for_each(|key| *key = K::wrap(n - key.widen() + 1));
        }
    }
}

/// The keys of an [`Input`](crate::Input), in order.
#[derive(Clone, Debug)]
pub struct Iter<'a> {
    reader: Reader<'a, u64>,
    buffer: Vec<u64>,
    /// How many keys come before `buffer`.
    buffered_after: u64,
    /// How many keys were yielded or skipped.
    done: u64,
}

impl<'a> Iter<'a> {
    pub(super) fn new(input: &'a Keys) -> Self {
        Self { reader: Reader::new(input), buffer: vec![], buffered_after: 0, done: 0 }
    }

    fn left(&self) -> u64 {
        self.reader.input.n - self.done
    }
}

impl Iterator for Iter<'_> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.done - self.buffered_after >= self.buffer.len() as u64 {
            self.buffer.resize(self.left().min(1 << 11) as usize, 0);
            self.buffered_after = self.done;
            self.reader.read_in_range(self.done + 1, &mut self.buffer);
        }
        let key = *self.buffer.get((self.done - self.buffered_after) as usize)?;
        self.done += 1;
        Some(key)
    }

    fn nth(&mut self, skipped: usize) -> Option<u64> {
        self.done += self.left().min(skipped as u64);
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(self.left()).ok();
        (left.unwrap_or(usize::MAX), left)
    }
}

impl FusedIterator for Iter<'_> {}
