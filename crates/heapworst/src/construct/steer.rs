//! Searching a game's last moves, so that a bottom-up build can be costly too.
//!
//! That build descends by the larger children, and costs its most only if they lead to the last
//! level. A pull turns them along its own path, so the last moves are tried along the paths to the
//! last two positions.

use super::board::Board;
use super::plans::Plan;
use super::unbuild::unsift_above_the_last;
use crate::sort::Shape;
use crate::sort::sorted_by_key;
use crate::tree::{lg, subtree};

/// So many moves are searched. Each one more takes five times as long, and gains little.
pub(super) const STEERED: usize = 2;

/// The best score, the build's part of it, and the remaining moves that reach it.
pub(super) fn best_ending(
    board: &mut Board,
    plan: Plan,
    with_build: bool,
) -> ((i64, u32), Vec<usize>) {
    let n = board.final_size();
    if board.size() == n {
        let (keys, mut build) = (board.keys_mut(), 0);
        let sifts = if with_build { unsift_above_the_last(keys) } else { vec![] };
        for (top, end, cost) in sifts.into_iter().rev() {
            Shape::BINARY.unclimb(keys, end, top);
            build += cost;
        }
        return ((board.score() + i64::from(build), build), vec![]);
    }
    let above =
        [n - 1, n].into_iter().flat_map(|last| (1..=lg(last as u64)).map(move |up| last >> up));
    let first_valid =
        |top| subtree(top, board.len()).take(255).find(|&node| board.at(node) <= board.cap());
    let moves = above.filter_map(first_valid).chain([plan.choose(board)]);
    let mut moves = sorted_by_key(moves, |&node| node);
    moves.dedup();
    let endings = moves.into_iter().map(|node| {
        board.pull(node);
        let (cost, mut later) = best_ending(board, plan, with_build);
        board.take_back(node);
        later.insert(0, node);
        (cost, later)
    });
    endings.max().unwrap_or_default()
}
