//! A game in progress: a heap with the moves that made it.

use super::{Heap, Move};
use crate::tree::lg;
use crate::{Error, Result};

/// A heap, with the moves that made it from a single key.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Game {
    heap: Heap,
    moves: Vec<Move>,
}

impl From<Heap> for Game {
    /// Recovers the moves that make this heap: its [creative sequence](Heap::creative_sequence).
    fn from(heap: Heap) -> Self {
        Self { moves: heap.creative_sequence(), heap }
    }
}

impl Game {
    /// The game before its first move.
    pub fn new() -> Self {
        Self::default()
    }

    /// The heap so far.
    pub fn heap(&self) -> &Heap {
        &self.heap
    }

    /// The moves so far. The first is move 1, which makes the heap of two keys.
    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    /// Pulls down the key at position `index`. An invalid move changes nothing.
    pub fn play(&mut self, index: usize) -> Result<Move> {
        let played = self.heap.un_remove_max(index)?;
        self.moves.push(played);
        Ok(played)
    }

    /// Pulls down `key`, wherever it is.
    pub fn pull(&mut self, key: u32) -> Result<Move> {
        // Strategies mostly pull a key that they have just put at the end.
        let found = self.heap.keys().iter().rposition(|&held| held == key);
        self.play(found.ok_or(Error::NoSuchKey { key, n: self.heap.size() })? + 1)
    }

    /// Takes back the last move, if there is one.
    pub fn undo(&mut self) -> Option<Move> {
        self.heap.remove_max();
        self.moves.pop()
    }

    /// Each game that is one move longer, by rising position.
    pub fn successors(&self) -> impl Iterator<Item = Game> {
        self.heap.valid_moves().filter_map(|next| {
            let mut game = self.clone();
            game.play(next.index).ok().map(|_| game)
        })
    }

    /// The sum of the credits, which is what emptying the whole heap costs.
    pub fn payoff(&self) -> u128 {
        self.moves.iter().map(|played| u128::from(played.credit)).sum()
    }

    /// The sum of the losses.
    pub fn loss(&self) -> u128 {
        self.moves.iter().map(|played| u128::from(played.loss)).sum()
    }

    /// The loss of the moves that filled `level`. The root is level 0.
    pub fn level_loss(&self, level: u32) -> u128 {
        let in_level = self.moves.iter().zip(2..).filter(|&(_, node)| lg(node) == level);
        in_level.map(|(played, _)| u128::from(played.loss)).sum()
    }
}
