//! Pictures of heaps and of what `heapworst` does with them, as strings. It touches no file or terminal.
//!
//! A [`Tree`] shows one heap. A [`Recording`] keeps a real run of a sort, top-k, a merge or a script, and
//! gives a trace, a [`Figure`] of its steps or a page that replays it. A [`Chart`] plots costs or keys.
//!
//! ```
//! use heapworst_pictures::{Mark, Tree};
//!
//! let tree = Tree::marked(Default::default(), &[3, 1, 2][..], Mark::Nothing)?;
//! assert_eq!(tree.text(), "┌─3─┐\n1   2\n");
//! # Ok::<(), heapworst_pictures::Error>(())
//! ```

mod cast;
mod chart;
mod dot;
mod fields;
mod figure;
mod geometry;
mod keys;
mod latex;
mod layout;
mod look;
mod marked;
mod narration;
#[doc(hidden)]
pub mod page;
mod panel;
mod recording;
mod sheet;
mod state;
mod step;
mod svg;
mod terminal;
mod tikz;
mod titles;
mod tree;
pub mod words;

pub use chart::{Chart, Contender, Plot};
pub use figure::Figure;
pub use heapworst_messages::Error;
pub use keys::{Keys, MOST_KEYS, ensure_drawable};
pub use marked::Mark;
pub use recording::Recording;
pub use state::After;
pub use tree::Tree;
