//! Whether a game can still end in a worst case of a given size, and by which move.
//!
//! The search is depth first, and leaves each heap that must lose more than the best game does.
//! `docs/theory/classic.md` has the reasons for those losses.

use super::{Game, Heap, Move, Strategy};
use crate::Result;
use crate::error::check_limit;
use crate::formula::win_loss;
use crate::tree::level_start;

/// A search gives up after so many heaps, which take some milliseconds.
const MOST_HEAPS: u32 = 20_000;

/// How a game stands towards a *goal*: a size at which its payoff is to be the greatest possible.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outlook {
    /// This is the first of some moves that win.
    Open(Move),
    /// The game had the greatest payoff when it reached that size.
    Won,
    /// No way to win is known.
    Lost {
        /// The game is [`Open`](Self::Open) again after so many moves are taken back.
        undo: usize,
        /// Whether there is no way, and fewer will not do. That always holds for a goal of up to 31
        /// keys. For a larger one, the search may have given up.
        is_certain: bool,
    },
}

impl Game {
    /// The largest goal.
    pub const LARGEST_GOAL: usize = 127;

    /// Searches for moves that give the greatest payoff when the heap has `goal` keys.
    ///
    /// ```
    /// use heapworst::game::{Game, Outlook};
    ///
    /// let mut game = Game::new();
    /// while let Outlook::Open(next) = game.outlook(12)? {
    ///     game.play(next.index)?;
    /// }
    /// assert_eq!(game.payoff(), 41);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn outlook(&self, goal: usize) -> Result<Outlook> {
        check_limit("a game's goal", goal as u64, Self::LARGEST_GOAL as u64)?;
        let (mut game, mut is_certain) = (self.clone(), true);
        while game.heap().size() > goal && game.undo().is_some() {}
        loop {
            let (mut search, undo) =
                (Search { goal, heaps: 0 }, self.moves().len() - game.moves().len());
            if let Some(spare) = win_loss(goal as u64).checked_sub(game.loss() as u32) {
                if game.heap().size() >= goal {
                    return Ok(Outlook::Won);
                }
                match search.winning_move(game.heap(), spare) {
                    Some(next) if undo == 0 => return Ok(Outlook::Open(next)),
                    Some(_) => return Ok(Outlook::Lost { undo, is_certain }),
                    None => is_certain &= search.heaps < MOST_HEAPS,
                }
            }
            game.undo().expect("the paper's moves win from the start, and are tried first");
        }
    }
}

/// Each heap comes from one game alone, so there is nothing to remember.
struct Search {
    goal: usize,
    heaps: u32,
}

impl Search {
    /// The first of some moves that reach the goal with a loss of at most `spare`.
    fn winning_move(&mut self, heap: &Heap, spare: u32) -> Option<Move> {
        let (n, goal) = (heap.size() as u64, self.goal);
        let papers_key = Strategy::Win.key(n, n >= level_start(goal as u64));
        let hopeful = heap.valid_moves().filter(|own| own.loss <= spare).filter_map(|own| {
            let mut next = heap.clone();
            next.un_remove_max(own.index).ok()?;
            let loss = own.loss + forced_on_this_level(&next, goal);
            (loss + forced_on_later_levels(&next, goal) <= spare).then_some((loss, own, next))
        });
        let mut hopeful = Vec::from_iter(hopeful);
        hopeful.sort_by_key(|&(loss, own, _)| (loss, u64::from(own.key) != papers_key, own.key));
        let (_, first, _) = hopeful.into_iter().find(|(_, own, next)| {
            self.heaps += 1;
            self.heaps < MOST_HEAPS
                && (next.size() == goal || self.winning_move(next, spare - own.loss).is_some())
        })?;
        Some(first)
    }
}

/// A lower bound on the loss before the last level is full. A parent needs two smaller keys from that level, and
/// only a loss brings it a key below its two least.
fn forced_on_this_level(heap: &Heap, goal: usize) -> u32 {
    let (n, first) = (heap.size(), 1 << heap.size().ilog2());
    let mut last_level = heap.keys()[first - 1..].to_vec();
    last_level.sort_unstable();
    let (&[least, mut second, ..], 1) = (&last_level[..], n % 2) else { return 0 };
    let (end, mut loss) = (goal.min(2 * first - 1), 0);
    for parent in n / 2 + 1..=end / 2 {
        match heap.at(parent) {
            key if key < least => return 2,
            key if key < second && 2 * parent < end => (loss, second) = (loss + 1, key),
            _ => {}
        }
    }
    loss.min(2)
}

/// A lower bound on the loss after that. It depends on the key in the leftmost leaf, which can only grow.
fn forced_on_later_levels(heap: &Heap, goal: usize) -> u32 {
    let first = 1_usize << heap.size().ilog2();
    let leftmost = heap.at(first) as usize;
    // All smaller keys but one must fit in the subtrees of the `free` leaves, which get no second child.
    let free = (2 * first).saturating_sub(goal.div_ceil(2));
    let room = 2 * free - free.count_ones() as usize;
    let next = u32::from(free + 2 <= first && leftmost > room + 2);
    let further = win_loss(goal as u64).saturating_sub(win_loss(4 * first as u64 - 1));
    // With one of the three smallest keys there, the next level's loss may serve the level after it.
    if leftmost > 3 { next + further } else { next.max(further) }
}
