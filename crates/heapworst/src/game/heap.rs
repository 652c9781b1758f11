//! A heap, and the two operations that undo each other.

use super::reverse::check_position;
use super::{sift_credit, unbuild};
use crate::error::check_limit;
use crate::formula::max_credit;
use crate::sort::Shape;
use crate::tree::slot;
use crate::{Cost, Error, Result, sort};

/// One move of the game: a pull down, which undoes one pop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// The position pulled, from 1: the paper's *move*.
    pub index: usize,
    /// The key pulled: the paper's *pull down*, or *patch*.
    pub key: u32,
    /// The comparisons of the pop that it undoes.
    pub credit: u32,
    /// How far that is below the greatest credit for a heap of this size.
    pub loss: u32,
}

/// A max-heap that holds each of `1..=N` once, for N ≥ 1.
///
/// ```
/// use heapworst::game::Heap;
///
/// let mut heap = Heap::new(vec![4, 3, 2, 1])?;
/// let pulled = heap.un_remove_max(2)?;
/// assert_eq!(heap.keys(), [5, 4, 2, 1, 3]);
/// assert_eq!(heap.remove_max(), Some(pulled));
/// assert_eq!(heap.unbuild(), [1, 3, 2, 4]);
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Heap(Vec<u32>);

impl Default for Heap {
    /// The heap of one key, where every game starts.
    fn default() -> Self {
        Self(vec![1])
    }
}

impl Heap {
    /// The most keys that a heap may hold. [`Input`](crate::Input) has no such limit.
    pub const LIMIT: u64 = 10_000_000;

    /// Checks that `keys` is a heap of `1..=N`.
    pub fn new(keys: Vec<u32>) -> Result<Self> {
        let n = keys.len();
        check_limit("the game", n as u64, Self::LIMIT)?;
        if n == 0 || !sort::is_permutation(&keys, u64::from)? {
            return Err(Error::NotAPermutation);
        }
        match (2..=n).find(|&child| keys[slot(child)] > keys[slot(child / 2)]) {
            Some(child) => Err(Error::NotAHeap { parent: child / 2, child }),
            None => Ok(Self(keys)),
        }
    }

    /// The keys, level by level.
    pub fn keys(&self) -> &[u32] {
        &self.0
    }

    /// The number of keys.
    pub fn size(&self) -> usize {
        self.0.len()
    }

    /// The key at `index`, which is within the heap.
    pub(crate) fn at(&self, index: usize) -> u32 {
        self.0[slot(index)]
    }

    /// The key that will be the parent of the next position. No larger key can be pulled.
    fn cap(&self) -> u32 {
        self.at(self.size().div_ceil(2))
    }

    fn move_at(&self, index: usize, credit: u32) -> Move {
        Move { index, key: self.at(index), credit, loss: max_credit(self.size() as u64) - credit }
    }

    fn predict(&self, index: usize) -> Move {
        self.move_at(index, sift_credit(Cost::Comparisons, 1, index as u64, self.size() as u64))
    }

    /// The moves that leave a heap, by rising position.
    pub fn valid_moves(&self) -> impl Iterator<Item = Move> + Clone {
        (1..=self.size()).filter(|&i| self.at(i) <= self.cap()).map(|i| self.predict(i))
    }

    /// The paper's unRemoveMax: pulls down the key at position `index`, which undoes a pop whose sift
    /// ended there. An invalid move changes nothing. Takes O(log N) time.
    pub fn un_remove_max(&mut self, index: usize) -> Result<Move> {
        check_position(index, self.size())?;
        check_limit("the game", self.size() as u64 + 1, Self::LIMIT)?;
        let chosen = self.predict(index);
        if chosen.key > self.cap() {
            return Err(Error::InvalidMove { index, key: chosen.key, cap: self.cap() });
        }
        let len = self.size() + 1;
        self.0.push(0);
        Shape::BINARY.unreplace(&mut self.0, len, index, len as u32);
        Ok(chosen)
    }

    /// Really pops the largest key, unless it is the only one. Returns the move that undoes
    /// this, with the comparisons made as its credit.
    pub fn remove_max(&mut self) -> Option<Move> {
        if self.size() == 1 {
            return None;
        }
        self.0.swap_remove(0);
        let (comparisons, end) = sort::fix_heap(&mut self.0, 1);
        Some(self.move_at(end, comparisons))
    }

    /// The heaps that are left after each pop, down to one key.
    pub fn residues(&self) -> impl Iterator<Item = Heap> + use<> {
        let mut heap = self.clone();
        std::iter::from_fn(move || heap.remove_max().map(|_| heap.clone()))
    }

    /// The one sequence of moves that makes this heap from a single key.
    pub fn creative_sequence(&self) -> Vec<Move> {
        let mut heap = self.clone();
        let mut moves: Vec<_> = std::iter::from_fn(|| heap.remove_max()).collect();
        moves.reverse();
        moves
    }

    /// An array from which the build makes this heap, with as many comparisons as any build makes.
    pub fn unbuild(&self) -> Vec<u32> {
        let mut keys = self.0.clone();
        unbuild(&mut keys);
        keys
    }
}
