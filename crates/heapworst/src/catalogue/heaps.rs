//! One row for each model: its name, its heap and what is known about it.

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::heap::*;
use crate::sort::Heap;
use crate::theory::{Theory, build, extract, whole};

/// A model without a library, and before an order, an arity or a tie rule is chosen.
pub(super) struct BareModel {
    pub name: &'static str,
    pub about: &'static str,
    pub heap: &'static dyn Heap,
    pub theory: Theory,
}

pub(super) const MODELS: &[BareModel] = &[
    BareModel {
        name: "classic",
        about: "the textbook sort, and the paper's",
        heap: &classic::Classic,
        theory: whole::CLASSIC,
    },
    BareModel {
        name: "bottom-up",
        about: "every sift descends to a leaf, and the key then climbs back",
        heap: &bottom_up::BottomUp,
        theory: Theory::of(&build::BOTTOM_UP, &extract::BOTTOM_UP).replacing_by_one_sift(),
    },
    BareModel {
        name: "bottom-up-extract",
        about: "classic build, bottom-up extraction",
        heap: &bottom_up_extract::BottomUpExtract,
        theory: Theory::of(&build::CLASSIC, &extract::BOTTOM_UP).replacing_by_one_sift(),
    },
    BareModel {
        name: "full-descent",
        about: "classic build; a pop descends to a leaf before the heap shrinks",
        heap: &full_descent::FullDescent,
        theory: Theory::of(&build::CLASSIC, &extract::FULL_DESCENT).replacing_by_one_sift(),
    },
    BareModel {
        name: "full-descent-odd",
        about: "as full-descent, but the build ends by pushing the last key",
        heap: &full_descent_odd::FullDescentOdd,
        theory: Theory::of(&build::ODD_PREFIX, &extract::FULL_DESCENT).replacing_by_one_sift(),
    },
    BareModel {
        name: "two-at-a-time",
        about: "bottom-up, extracting the two largest keys together",
        heap: &two_at_a_time::TwoAtATime,
        theory: Theory::of(&build::BOTTOM_UP, &extract::TWO_AT_A_TIME),
    },
    BareModel {
        name: "single-child-root",
        about: "a classic heap under one extra root",
        heap: &single_child_root::SingleChildRoot,
        theory: whole::SINGLE_CHILD_ROOT,
    },
    BareModel {
        name: "insertion-build",
        about: "filled by pushes; classic extraction",
        heap: &insertion_build::InsertionBuild,
        theory: Theory::of(&build::INSERTION, &extract::CLASSIC).replacing_by_one_sift(),
    },
    BareModel {
        name: "sink-and-climb",
        about: "filled by pushes; a key that sank is then tested for a climb",
        heap: &sink_and_climb::SinkAndClimb,
        theory: Theory::of(&build::INSERTION, &extract::SINK_AND_CLIMB)
            .replacing_by_a_sink_and_a_climb(),
    },
    BareModel {
        name: "weak-heap",
        about: "Dutton's weak heapsort, which keeps a bit for each key",
        heap: &weak::Weak,
        theory: whole::WEAK_HEAP,
    },
    BareModel {
        name: "loser-tree",
        about: "a balanced tournament among the runs; as a sort, a merge sort",
        heap: &loser_tree::LoserTree,
        theory: whole::LOSER_TREE,
    },
];

// A model is known by its name alone.
impl fmt::Debug for BareModel {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.name.fmt(out)
    }
}

impl PartialEq for BareModel {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for BareModel {}

impl Hash for BareModel {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}
