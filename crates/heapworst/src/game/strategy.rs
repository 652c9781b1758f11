//! The paper's strategies, by the keys that they pull.

use super::{Game, Heap};
use crate::Result;
use crate::error::check_limit;
use crate::tree::level_start;

/// A way to play, from the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Strategy {
    /// `par`: pulls the keys 1 and 2, and loses one credit early in each level from the third on.
    Par,
    /// `win(N)`: `par`, but with the paper's greedy strategy `gre` in an unfinished last level. No game
    /// of N keys has a greater payoff.
    Win,
    /// `z(N)`: loses a credit at move 6, yet is optimal for N = 13, 14, 29, 30, ….
    Z,
}

impl Strategy {
    /// Plays until the heap has `n` keys (one at least), in O(N log N) time.
    ///
    /// ```
    /// assert_eq!(heapworst::game::Strategy::Win.play(500)?.payoff(), 6967);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn play(self, n: u64) -> Result<Game> {
        check_limit("the game", n, Heap::LIMIT)?;
        let mut game = Game::new();
        for step in 1..n {
            game.pull(self.key(step, step >= level_start(n)) as u32)?;
        }
        Ok(game)
    }

    /// The key that move number `step` pulls. `unfinished` says that the game ends before this level is full.
    pub(crate) fn key(self, step: u64, unfinished: bool) -> u64 {
        if step <= 6 {
            let opening = if self == Self::Z { [1, 2, 1, 1, 1, 2] } else { [1, 1, 1, 1, 2, 1] };
            return opening[step as usize - 1];
        }
        let start = level_start(step);
        let offset = step - start;
        match (self, unfinished) {
            (Self::Z, true) => 1 + 2 * (offset % 2),
            (Self::Z, false) => 1 + offset % 2,
            (Self::Win, true) if offset == start - 2 => 1,
            (Self::Win, true) if offset == start - 1 => 2,
            (Self::Win, true) => 1 + 3 * (offset % 2),
            _ if offset < 4 => 1 + offset % 2,
            _ => 2 - offset % 2,
        }
    }
}
