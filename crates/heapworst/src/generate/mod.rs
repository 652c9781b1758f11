//! An [`Input`] of any size, and the sources of its keys, which `source.rs` lists.
//!
//! The classic sort's worst case is made in three ways: move by move in `stepwise.rs`, by position in
//! `position.rs`, and in bulk in `bulk.rs`. Each is the oracle for the next, and `docs/theory/generator.md`
//! has the arguments.

mod arrange;
mod bulk;
mod input;
mod key;
mod laps;
mod position;
mod reader;
mod schedule;
mod seeded;
mod source;
mod stepwise;
#[cfg(test)]
mod tests;

pub use input::{Input, MayRepeat, Permutation};
pub use key::Key;
pub(crate) use laps::Laps;
pub(crate) use position::Layout;
pub use reader::{Iter, Reader};
use schedule::Schedule;
pub(crate) use seeded::seeded;
pub(crate) use source::Source;
pub use stepwise::fill_stepwise;
