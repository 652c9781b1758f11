//! The one reader of users' keys. If a file has one ordinary reading, that is taken. If it has two, it is
//! refused, with the option for each. `docs/reference/files.md` is the manual.
//!
//! The reader decodes the bytes, and drops the wrappers around the keys. The first 64 kB then show whether
//! they lie in a list, a table, nested records or lines of words, and each of those has a strict reader.
//! What only the whole file can tell, such as its decimal mark or a count on its first line, is judged at
//! the end. [`read_runs`] reads the runs of a merge from one file, [`read_operations`] reads a script, and
//! [`write()`] writes keys so that they read back.
//!
//! ```
//! let keys = heapworst_keys::read(&b",key\n0,3\n1,1\n2,20\n"[..], &Default::default())?;
//! assert_eq!(keys.integers(), Some(&[3, 1, 20][..]));
//! # Ok::<(), heapworst_keys::Error>(())
//! ```

mod binary;
mod collector;
mod count;
mod decode;
mod fields;
mod keys;
mod lexer;
mod list;
mod marks;
mod memory;
mod nested;
mod number;
mod options;
mod read;
mod script;
mod strings;
mod table;
mod token;
mod words;
mod wrappers;
mod write;

pub use heapworst_messages::Error;
pub use keys::Keys;
pub use list::Run;
pub use number::Mark;
pub use options::{Binary, By, DoubtfulRows, Options};
pub use read::{read, read_operations, read_runs};
pub use script::{Operations, Takes, Verbs};
pub use write::{Written, write};
