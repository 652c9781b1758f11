//! Heapsort run backwards: the paper's game of pull downs.
//!
//! A *move* undoes one pop of the classic sort. It *pulls down* a key: that key goes to a new last position,
//! each key above it comes down one level, and a new largest key becomes the root. The move is *valid* if the
//! result is a heap. Its *credit* is what that pop costs, and its *loss* is how far that is below the most
//! for a pop of that size.
//!
//! A game's *payoff* is the sum of its credits. Each heap comes from exactly one sequence of moves, so the
//! best payoff is the extraction's maximum. An `index` here is the paper's word for a position, from 1.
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
mod outlook;
mod play;
mod reverse;
mod strategy;
mod variant;

pub use credit::credit;
pub(crate) use credit::{bottom_up_credit, pull_credit, sift_credit};
pub use heap::{Heap, Move};
pub use outlook::Outlook;
pub use play::Game;
pub(crate) use reverse::{climb_ends, unbuild};
pub use reverse::{pull_down, un_fix_heap};
pub use strategy::Strategy;
pub(crate) use variant::{Build, Extract};
