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
mod mark;
mod narration;
mod page;
mod recording;
mod step;
mod svg;
mod terminal;
mod tree;
pub mod words;

use std::cmp::Ordering;
use std::fmt::Display;

pub use chart::Chart;
pub use mark::Mark;
pub use recording::Recording;
pub use tree::Tree;

/// The most keys in a [`Tree::marked`] or a [`Recording`].
pub const MOST_KEYS: usize = 1023;

/// DejaVu Sans comes first, so that an SVG looks as the command line's PNG does.
const FONTS: &str = "DejaVu Sans, Verdana, sans-serif";

/// The keys to be shown, each known by its index from 0.
pub trait Keys {
    /// How many there are.
    fn count(&self) -> usize;
    /// Their order.
    fn compare(&self, a: usize, b: usize) -> Ordering;
    /// A key as its owner writes it. Every picture keeps it text, whatever it holds.
    fn spelling(&self, index: usize) -> String;
}

impl<T: Ord + Display> Keys for [T] {
    fn count(&self) -> usize {
        self.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self[a].cmp(&self[b])
    }

    fn spelling(&self, index: usize) -> String {
        self[index].to_string()
    }
}

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The library refused.
    #[error(transparent)]
    Library(#[from] heapworst::Error),
    /// There is no such picture. The text names the cause and the fix.
    #[error("{0}")]
    Refused(String),
}

type Result<T> = std::result::Result<T, Error>;

fn require(holds: bool, otherwise: impl Display) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Refused(otherwise.to_string())) }
}

/// The index of each key, if they are few enough to show.
fn indices(keys: &(impl Keys + ?Sized)) -> Result<Vec<usize>> {
    let n = keys.count();
    require(n <= MOST_KEYS, format_args!("{n} keys are too many to show: use up to {MOST_KEYS}"))?;
    Ok(Vec::from_iter(0..n))
}
