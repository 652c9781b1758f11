//! Exhaustive walks of the game. None uses the formula for the maximum that it checks.
//!
//! They run on the current `rayon` pool, and give the same answer on any number of threads.
//! `docs/search.md` explains the merging and the pruning.

mod census;
mod hereditary;
mod layers;
mod optimum;
mod rules;
mod state;
mod table;
#[cfg(test)]
mod tests;
mod unbuild;
mod walk;

pub use census::Census;
pub(crate) use census::{census, each_worst};
pub use hereditary::hereditary_heaps;
pub(crate) use optimum::optimum;

use crate::Phase;
use crate::sort::Method;

/// Which extreme a search looks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Goal {
    /// The greatest cost.
    #[default]
    Worst,
    /// The least cost.
    Best,
}

impl Goal {
    /// A key under which the cost nearer to the goal is the smaller.
    pub(crate) fn rank(self, cost: impl Into<u128>) -> u128 {
        if self == Self::Worst { !cost.into() } else { cost.into() }
    }
}

/// Hears `(done, total)` from any thread. A search may make several passes.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

/// What a walk is asked.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Query {
    #[expect(dead_code, reason = "there is one method so far")]
    pub method: Method,
    pub phase: Phase,
    pub goal: Goal,
    pub n: usize,
}
