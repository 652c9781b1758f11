//! Exhaustive searches. None uses the formula for the maximum that it checks, and each gives the same
//! answer on any number of threads. `docs/theory/search.md` explains them.
//!
//! | Search | Covers |
//! |---|---|
//! | `optimum`, `census`, `hereditary` | A sort of distinct keys in a binary heap, by the paper's game |
//! | `replay` | A sort with ties or with more children, by undoing its real steps |
//! | `states` | Top-k or a merge with a small heap, and any number of later keys |
//! | `brute` | Any problem with a few keys, by running every input |
//!
//! In the game, a `budget` is the greatest loss that is still of interest, and a `floor` is a loss that
//! cannot be avoided.

pub(crate) mod brute;
mod census;
mod dealings;
mod game_walk;
mod hereditary;
mod layers;
pub(crate) mod limits;
mod optimum;
mod pairs;
mod relaxed;
pub(crate) mod replay;
mod rules;
mod state;
pub(crate) mod states;
mod table;
#[cfg(test)]
mod tests;
mod unbuild;

pub use census::Census;
pub(crate) use census::{census, each_worst};
pub(crate) use hereditary::hereditary;
pub use hereditary::hereditary_heaps;
pub(crate) use optimum::optimum;

use crate::game::{Build, Extract};
use crate::sort::Workload;
use crate::theory::{Scope, Theory};
use crate::{Cost, Counts, Phase};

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

/// What a search is asked.
#[derive(Clone, Copy)]
pub(crate) struct Query {
    pub workload: Workload,
    pub theory: Theory,
    pub scope: Scope,
    /// Whether keys may be equal.
    pub has_ties: bool,
    pub phase: Phase,
    pub goal: Goal,
    pub n: usize,
}

/// A query that the game answers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct GameQuery {
    pub build: Build,
    pub extract: Extract,
    pub cost: Cost,
    pub phase: Phase,
    pub goal: Goal,
    pub n: usize,
}

impl Query {
    /// Whether it is top-k or a merge.
    pub fn has_a_capacity(self) -> bool {
        self.workload.capacity != usize::MAX
    }

    /// Really runs the workload on `keys`, which it may reorder.
    pub fn count(self, keys: &mut [u32]) -> Counts {
        if self.workload.is_merge {
            self.workload.count_merge(keys)
        } else {
            self.workload.count(keys)
        }
    }

    /// Whether its inputs are heaps.
    pub fn takes_heaps(self) -> bool {
        let Workload { capacity, is_merge, heap, .. } = self.workload;
        self.phase == Phase::Extract && self.n <= capacity && !is_merge && heap.notes_a_key() == 0
    }

    /// The game is for a sort of distinct keys in a binary heap, with no later keys. It cannot tell
    /// which heap suits a build best, unless all do.
    pub fn game(self) -> Option<GameQuery> {
        let Self { workload, theory, has_ties, phase, goal, n, .. } = self;
        let (build, extract) = (theory.build_game()?, theory.extract_game()?);
        (!has_ties
            && workload.shape.arity == 2
            && !self.has_a_capacity()
            && phase != Phase::Select
            && (phase != Phase::Build || build == Build::Classic))
            .then_some(GameQuery { build, extract, cost: workload.cost, phase, goal, n })
    }

    /// Only under the classic build is the histogram a product.
    pub fn census_game(self) -> Option<GameQuery> {
        self.game().filter(|game| game.phase == Phase::Extract || game.build == Build::Classic)
    }
}

impl GameQuery {
    /// The most comparisons in the classic extraction of `n` keys.
    fn classic_extraction(n: usize) -> Self {
        let (build, extract, cost) = (Build::Classic, Extract::Classic, Cost::Comparisons);
        Self { build, extract, cost, phase: Phase::Extract, goal: Goal::Worst, n }
    }
}
