//! Heavy and light inputs where no formula gives the extreme. They are built by playing the game
//! well, and nothing is claimed for them but what a real sort counts.

mod board;
mod extend;
mod lagging;
mod policy;
mod tied;
mod unbuild;

use board::Board;
pub(crate) use extend::{one_longer, one_pull_on};
pub(crate) use lagging::lagging;
use policy::Plan;
pub(crate) use tied::two_valued;
pub(crate) use unbuild::unbuild_heavily;

use crate::game::Extract;
use crate::watch::Watch;
use crate::{Goal, Result};

/// Up to this size, trying more alternatives costs little.
pub(crate) const SMALL: usize = 1 << 16;

/// A heap of `n` keys whose extraction costs as near to the goal as we can get.
///
/// `start` is a smaller heap of at least six keys. Where keys leave in pairs, it is smaller by
/// an even number.
pub(crate) fn grow(
    start: &[u32],
    n: usize,
    extract: Extract,
    goal: Goal,
    watch: Watch,
) -> Result<Vec<u32>> {
    let (mut best, plans) = ((i64::MIN, vec![]), Plan::worth_trying(n, extract, goal));
    for (plan, done) in plans.iter().zip(0..) {
        let mut board = Board::new(start, n, extract, goal)?;
        while board.size() < n {
            if board.size().is_multiple_of(1 << 12) {
                watch.report((done * n + board.size()) as u64, (plans.len() * n) as u64)?;
            }
            let node = plan.choose(&mut board);
            board.pull(node);
        }
        if board.score() > best.0 {
            best = (board.score(), board.into_keys());
        }
    }
    Ok(best.1)
}
