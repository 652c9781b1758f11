//! Heavy and light inputs where no formula gives the extreme. They are built by playing the game
//! well, and nothing is claimed for them but what a real sort counts.

mod blocks;
mod board;
mod cycles;
mod detours;
mod greedy;
mod lagging;
mod policy;
mod stretched;
mod tied;
mod unbuild;

pub(crate) use blocks::Blocks;
use board::Board;
pub(crate) use cycles::{Cycle, Turns};
pub(crate) use detours::{DETOURS_PAY, with_detours};
pub(crate) use greedy::greedy;
pub(crate) use lagging::lagging;
pub(crate) use stretched::{RUN_ENDS, Stretched};
pub(crate) use tied::{below_the_favoured, sparse_twos, two_valued};
pub(crate) use unbuild::unbuild_heavily;

use crate::watch::Watch;
use crate::{Goal, Result};

/// A binary heap of the size that `blocks` are for, whose extraction costs as near to the goal as
/// `policy.rs` gets.
///
/// It is grown from a smaller heap of at least six keys, or else from a few descending ones. Where keys leave
/// in pairs, that `start` is smaller by an even number.
pub(crate) fn grow(
    start: Option<&[u32]>,
    blocks: Blocks,
    goal: Goal,
    watch: Watch,
) -> Result<Vec<u32>> {
    let (n, few) = (blocks.n, Vec::from_iter((1..=blocks.n.min(6 + blocks.n % 2) as u32).rev()));
    let mut board = Board::new(start.unwrap_or(&few), n, blocks.extract, goal)?;
    while board.size() < n {
        watch.pass(board.size(), n)?;
        board.pull(policy::choose(blocks, &board));
    }
    Ok(board.into_keys())
}
