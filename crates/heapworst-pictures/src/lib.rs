//! Trees, traces and charts of `heapworst`'s sorts, as strings. It touches no file or terminal.
//!
//! ```
//! use heapworst_pictures::{Mark, Tree};
//!
//! let tree = Tree::marked(Default::default(), &[3, 1, 2][..], Mark::Nothing)?;
//! assert_eq!(tree.text(), "┌─3─┐\n1   2\n");
//! # Ok::<(), heapworst_pictures::Error>(())
//! ```

mod chart;
mod error;
mod font;
mod keys;
mod layout;
mod mark;
mod narration;
mod page;
mod recording;
mod step;
mod svg;
mod terminal;
mod tree;
pub mod words;

pub use chart::Chart;
pub use error::Error;
pub use keys::{Keys, MOST_KEYS};
pub use mark::Mark;
pub use recording::Recording;
pub use tree::Tree;
