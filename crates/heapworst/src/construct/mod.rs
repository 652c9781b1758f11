//! Heavy and light inputs where no formula gives the extreme. They are built by playing the game
//! well, and nothing is claimed for them but what a real sort counts.

mod board;
mod cycles;
mod detours;
mod extend;
mod greedy;
mod lagging;
mod plans;
mod policy;
mod steer;
mod stretched;
mod tied;
mod unbuild;

use board::Board;
pub(crate) use cycles::{Cycle, Turns};
pub(crate) use detours::{DETOURS_PAY, with_detours};
pub(crate) use extend::{one_longer, one_pull_on};
pub(crate) use greedy::greedy;
pub(crate) use lagging::lagging;
pub(crate) use plans::{PLANS, Plan};
use steer::{STEERED, best_ending};
pub(crate) use stretched::{RUN_ENDS, Stretched};
pub(crate) use tied::{below_the_favoured, sparse_twos, two_valued};
pub(crate) use unbuild::unbuild_heavily;

use crate::game::Extract;
use crate::watch::Watch;
use crate::{Goal, Result};

/// How to play a game that grows a heap.
#[derive(Clone, Copy)]
pub(crate) struct Play {
    /// The extraction that guides the moves.
    pub extract: Extract,
    /// The extraction by whose cost the plans are compared. It may differ from the one that guides
    /// the moves, if both remove single keys.
    pub scored_as: Extract,
    pub goal: Goal,
    /// Whether a bottom-up game's last moves are searched.
    pub steers: bool,
    /// Whether that search counts a bottom-up build's cost too.
    pub with_build: bool,
}

/// A heap of `n` keys whose extraction costs as near to the goal as one of the `plans` gets.
///
/// `start` is a smaller heap of at least six keys. Where keys leave in pairs, it is smaller by
/// an even number.
pub(crate) fn grow(
    start: &[u32],
    n: usize,
    plans: &[Plan],
    play: Play,
    watch: Watch,
) -> Result<Vec<u32>> {
    let Play { extract, scored_as, goal, steers, with_build } = play;
    let mut best = None::<(Board, Plan, _)>;
    // The search is safe only where the credits are the whole cost that a move can change.
    let is_steered = extract == Extract::BottomUp && steers;
    for (&plan, done) in plans.iter().zip(0..) {
        let (mut board, mut ending) = (Board::new(start, n, extract, goal)?, vec![]);
        board.scored_as = scored_as;
        while board.size() < n {
            if board.size().is_multiple_of(1 << 12) {
                watch.report((done * n + board.size()) as u64, (plans.len() * n) as u64)?;
            }
            let node = plan.choose(&board);
            board.pull(node);
            if is_steered && board.size() + STEERED > n {
                ending.push(node);
            }
        }
        if best.as_ref().is_none_or(|(best, ..)| board.score() > best.score()) {
            best = Some((board, plan, ending));
        }
    }
    Ok(best.map_or(vec![], |(mut board, plan, ending)| {
        ending.into_iter().rev().for_each(|node| board.take_back(node));
        best_ending(&mut board, plan, with_build).1.into_iter().for_each(|node| board.pull(node));
        board.into_keys()
    }))
}
