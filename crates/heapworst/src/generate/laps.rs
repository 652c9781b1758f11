//! Keys that are listed, but for stretches in which a few repeat, less by the same amount each time.

use std::ops::Range;

use super::Key;
use crate::{Error, Result};

#[derive(Debug, Default)]
pub(crate) struct Laps {
    keys: Vec<u64>,
    pieces: Vec<Piece>,
    len: u64,
    /// For a merge, the last position of each run.
    run_ends: Vec<u64>,
}

/// A range of positions, which lasts until the next piece starts. A *lap* is the keys that repeat in it.
#[derive(Debug)]
struct Piece {
    /// How many keys come before it.
    after: u64,
    /// Its first lap, among the listed keys. A piece that does not repeat is one lap.
    lap: Range<usize>,
    /// By how much each lap is less than the one before.
    fall: u64,
}

impl Laps {
    /// Appends `keys` as they are.
    pub fn extend(&mut self, keys: impl ExactSizeIterator<Item = u64>) -> Result<()> {
        let (len, added) = (self.len, self.list(keys)?);
        self.len += added.len() as u64;
        match self.pieces.last_mut() {
            Some(last) if len - last.after == last.lap.len() as u64 => last.lap.end = added.end,
            _ if added.is_empty() => {}
            _ => self.pieces.push(Piece { after: len, lap: added, fall: 0 }),
        }
        Ok(())
    }

    /// Appends `len` keys: those of `lap`, then the same less `fall`, and so on.
    pub fn repeat(&mut self, lap: &[u64], fall: u64, len: u64) -> Result<()> {
        if len <= lap.len() as u64 {
            return self.extend(lap[..len as usize].iter().copied());
        }
        let lap = self.list(lap.iter().copied())?;
        self.pieces.push(Piece { after: self.len, lap, fall });
        self.len += len;
        Ok(())
    }

    /// Ends a merge's run after the keys so far.
    pub fn end_run(&mut self) {
        self.run_ends.push(self.len);
    }

    fn list(&mut self, keys: impl ExactSizeIterator<Item = u64>) -> Result<Range<usize>> {
        let listed = self.keys.len()..self.keys.len() + keys.len();
        let refusal = || Error::OutOfMemory { bytes: 8 * listed.end as u128 };
        self.keys.try_reserve(keys.len()).map_err(|_| refusal())?;
        self.keys.extend(keys);
        Ok(listed)
    }

    pub(super) fn run_ends(&self) -> &[u64] {
        &self.run_ends
    }

    /// The index of the piece that holds `position`.
    fn piece_at(&self, position: u64) -> usize {
        self.pieces.partition_point(|piece| piece.after < position) - 1
    }

    /// The key at `position`, counting from 1.
    pub(super) fn key(&self, position: u64) -> u64 {
        let Piece { after, ref lap, fall } = self.pieces[self.piece_at(position)];
        let (before, lap_len) = (position - 1 - after, lap.len() as u64);
        self.keys[lap.start + (before % lap_len) as usize] - before / lap_len * fall
    }

    /// [`key`](Self::key) for the positions from `first` on.
    pub(super) fn fill<K: Key>(&self, mut first: u64, mut keys: &mut [K]) {
        while !keys.is_empty() {
            let index = self.piece_at(first);
            let end = self.pieces.get(index + 1).map_or(self.len, |next| next.after);
            let len = (end + 1 - first).min(keys.len() as u64);
            let (own, rest) = keys.split_at_mut(len as usize);
            self.fill_within(&self.pieces[index], first, own);
            (first, keys) = (first + len, rest);
        }
    }

    fn fill_within<K: Key>(&self, piece: &Piece, first: u64, keys: &mut [K]) {
        /// Keys are made from those so far back, so that the loop becomes vector operations.
        const LEAST_STRIDE: usize = 256;
        let (lap, before) = (&self.keys[piece.lap.clone()], first - 1 - piece.after);
        let laps = LEAST_STRIDE.div_ceil(lap.len());
        let (mut at, mut fallen) =
            ((before % lap.len() as u64) as usize, before / lap.len() as u64 * piece.fall);
        let (start, rest) = keys.split_at_mut(keys.len().min(laps * lap.len()));
        for key in start.iter_mut() {
            if at == lap.len() {
                (at, fallen) = (0, fallen + piece.fall);
            }
            (*key, at) = (K::wrap(lap[at] - fallen), at + 1);
        }
        let (fall, mut change) = (K::wrap((laps as u64 * piece.fall).wrapping_neg()), K::wrap(0));
        for stride in rest.chunks_mut(start.len()) {
            change = change.plus(fall);
            stride.iter_mut().zip(&*start).for_each(|(key, first)| *key = first.plus(change));
        }
    }
}

#[test]
fn both_ways_of_reading_give_the_keys_that_a_plain_loop_lists() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut laps, mut plain) = (Laps::default(), vec![]);
    for _ in 0..60 {
        let lap_len = [0, 1, 3, 300][random.usize(..4)];
        let lap = Vec::from_iter((0..lap_len).map(|_| random.u64(1 << 20..1 << 30)));
        let (fall, len) = (random.u64(..9), random.usize(..900));
        if lap.is_empty() || random.bool() {
            laps.extend(lap.iter().copied()).unwrap();
            plain.extend(lap);
        } else {
            laps.repeat(&lap, fall, len as u64).unwrap();
            plain.extend((0..len).map(|at| lap[at % lap_len] - (at / lap_len) as u64 * fall));
        }
    }
    assert!((1..=plain.len() as u64).map(|at| laps.key(at)).eq(plain.iter().copied()));
    for first in (0..plain.len()).step_by(97) {
        let mut keys = vec![0_u32; random.usize(..=plain.len() - first)];
        laps.fill(first as u64 + 1, &mut keys);
        assert!(keys.iter().zip(&plain[first..]).all(|(&key, &own)| u64::from(key) == own));
    }
}
