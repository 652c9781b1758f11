//! Workloads that really run, and report each comparison and swap to an observer.
//!
//! Every count in this crate comes from here. Nothing in this module knows a formula.

mod by_key;
mod merge;
mod operation;
mod order;
mod orderings;
mod queue;
mod repair;
mod shape;
mod sift;
mod tape;
mod tie_rule;
mod turn;
mod undo;
mod workload;

pub(crate) use by_key::sorted_by_key;
pub(crate) use merge::{BETWEEN_RUNS, Merge, Place, runs_of};
pub use operation::Operation;
pub use order::Order;
pub(crate) use orderings::{
    each_ordering, is_permutation, permute_from, permute_promising, rank, value_sets,
};
pub(crate) use queue::Queue;
pub(crate) use repair::{Changing, Repair};
pub(crate) use shape::Shape;
pub(crate) use sift::Asking;
pub(crate) use tape::Ops;
use tape::Tape;
pub use tie_rule::TieRule;
pub use turn::Loop;
pub(crate) use turn::{RootTest, Turn};
pub(crate) use undo::Step;
pub(crate) use workload::{Heap, Workload, push_each, unobserved};

/// A part of a workload, or the whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Phase {
    /// All phases.
    #[default]
    All,
    /// Filling the heap, by heapify or by pushes. In the classic sort it is the paper's MakeHeap.
    Build,
    /// Emptying the heap by pops. In the classic sort it is the paper's RemoveAll.
    Extract,
    /// In top-k and in a merge: the work on the *later keys*, which come after the heap is full.
    Select,
}

/// What is counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cost {
    /// Comparisons of keys.
    #[default]
    Comparisons,
    /// The swaps within sifts. The one that takes the root out of the heap does not count.
    Swaps,
}

impl Cost {
    /// `comparisons` or `swaps`.
    pub fn name(self) -> &'static str {
        if self == Self::Swaps { "swaps" } else { "comparisons" }
    }
}

impl Phase {
    /// `all`, `build`, `select` or `extract`.
    pub fn name(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Build => "build",
            Self::Extract => "extract",
            Self::Select => "select",
        }
    }
}

/// A workload's cost, as the share of each phase.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Counts {
    /// The build's share.
    pub build: u128,
    /// The extraction's share.
    pub extract: u128,
    /// The later keys' share in top-k or a merge, and otherwise 0.
    pub select: u128,
}

impl Counts {
    /// All phases together.
    pub fn total(self) -> u128 {
        self.build + self.select + self.extract
    }

    /// The share of `phase`.
    pub fn of(self, phase: Phase) -> u128 {
        match phase {
            Phase::All => self.total(),
            Phase::Build => self.build,
            Phase::Extract => self.extract,
            Phase::Select => self.select,
        }
    }
}

/// One thing that a real run of a workload did. Positions count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Event {
    /// A step of `phase` begins at `node`, in a heap of `len` keys. A step is one sift of a
    /// build, one push, one pop, the turn of the later key at `node`, or one operation of a script.
    #[non_exhaustive]
    Step { phase: Phase, node: usize, len: usize },
    /// The keys at `a` and `b` were compared. `sinks` tells whether the one at `a` belongs
    /// lower in the heap. If `is_tie`, they are equal and the tie rule decided that.
    #[non_exhaustive]
    Compare { a: usize, b: usize, sinks: bool, is_tie: bool },
    /// A sift swapped the keys at `a` and `b`.
    #[non_exhaustive]
    Swap { a: usize, b: usize },
    /// The key at `from` left the heap, by a swap with the key at `to`. In a sort that is its final place.
    #[non_exhaustive]
    Retire { from: usize, to: usize },
    /// The key at `from` joined the heap, by a swap to its new last position `to`. A push in a script or
    /// in a later key's turn begins so.
    #[non_exhaustive]
    Enter { from: usize, to: usize },
}

/// The paper's FixHeap: one classic sift. Returns its comparisons and where the key ended.
pub(crate) fn fix_heap(keys: &mut [u32], node: usize) -> (u32, usize) {
    let mut tape = Tape::new(keys, (Shape::BINARY, TieRule::LEFT), u32::cmp, unobserved);
    let end = tape.sink(node, tape.len());
    (tape.take_tally(Cost::Comparisons) as u32, end)
}
