//! Heapsort run backwards: the paper's game of pull downs.
//!
//! A *move* undoes one extraction, and its *credit* is what that extraction costs. Each heap
//! comes from exactly one sequence of moves, so the best *payoff* is the extraction's worst case.
//!
//! ```
//! use heapworst::game::Game;
//!
//! let mut game = Game::new();
//! for key in [1, 1, 1, 1, 2, 1] {
//!     game.pull(key)?;
//! }
//! assert_eq!(game.heap().keys(), [7, 6, 3, 4, 5, 2, 1]);
//! assert_eq!((game.payoff(), game.loss()), (14, 0));
//! # Ok::<(), heapworst::Error>(())
//! ```

mod credit;
mod heap;
mod play;
mod reverse;
mod strategy;
mod variant;

pub use credit::credit;
pub(crate) use credit::{bottom_up_credit, pull_credit, sift_credit};
pub use heap::{Heap, Move};
pub use play::Game;
pub(crate) use reverse::{climb_ends, unbuild};
pub use reverse::{pull_down, un_fix_heap};
pub use strategy::Strategy;
pub(crate) use variant::{Build, Extract};
