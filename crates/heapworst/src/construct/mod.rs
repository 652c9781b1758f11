//! Heavy and light inputs where no formula gives the extreme. They are built by playing the game
//! well, and nothing is claimed for them but what a real sort counts.

mod board;
mod extend;
mod lagging;
mod policy;
mod steer;
mod tied;
mod unbuild;

use board::Board;
pub(crate) use extend::{one_longer, one_pull_on};
pub(crate) use lagging::lagging;
use policy::Plan;
use steer::{STEERED, best_ending};
pub(crate) use tied::two_valued;
pub(crate) use unbuild::unbuild_heavily;

use crate::game::Extract;
use crate::watch::Watch;
use crate::{Goal, Result};

/// Up to this size, the best input of one key fewer is extended too. Past it, a bottom-up game's
/// last moves are searched instead.
pub(crate) const CHAINED_UP_TO: usize = 128;
/// Up to this size, trying more alternatives costs little.
pub(crate) const SMALL: usize = 1 << 16;

/// A heap of `n` keys whose extraction costs as near to the goal as we can get.
///
/// `start` is a smaller heap of at least six keys. Where keys leave in pairs, it is smaller by
/// an even number. `with_build` counts a bottom-up build's cost too.
pub(crate) fn grow(
    start: &[u32],
    n: usize,
    (extract, goal): (Extract, Goal),
    with_build: bool,
    watch: Watch,
) -> Result<Vec<u32>> {
    let (mut best, plans) = (None::<(Board, Plan, _)>, Plan::worth_trying(n, extract));
    // The search is safe only where the credits are the whole cost that a move can change.
    let is_steered = extract == Extract::BottomUp && n > CHAINED_UP_TO;
    for (&plan, done) in plans.iter().zip(0..) {
        let (mut board, mut ending) = (Board::new(start, n, extract, goal)?, vec![]);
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
