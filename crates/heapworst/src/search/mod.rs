//! Exhaustive walks of the game. None uses the formula for the maximum that it checks.
//!
//! They run on the current `rayon` pool, and give the same answer on any number of threads.
//! `docs/search.md` explains the merging and the pruning.

pub(crate) mod brute;
mod census;
mod hereditary;
mod layers;
mod optimum;
mod pairs;
mod relaxed;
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

use crate::sort::{Build, Method};
use crate::{Cost, Phase};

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
    pub method: Method,
    pub cost: Cost,
    pub phase: Phase,
    pub goal: Goal,
    pub n: usize,
}

impl Query {
    /// The game has no single-child root, and cannot tell which heap suits a build best.
    pub fn search_is_brute(self) -> bool {
        self.method.build == Build::SingleChildRoot
            || (self.phase == Phase::Build && self.method.build != Build::Classic)
    }

    /// Only under the classic build is the histogram a product.
    pub fn census_is_brute(self) -> bool {
        self.search_is_brute() || (self.phase == Phase::All && self.method.build != Build::Classic)
    }
}
