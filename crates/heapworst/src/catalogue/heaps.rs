//! One row for each model: its name, its heap and what is known about it.

use std::fmt;
use std::hash::{Hash, Hasher};

use crate::heap::*;
use crate::sort::Heap;
use crate::theory::{Theory, build, extract, whole};

pub(super) struct Family {
    pub name: &'static str,
    pub about: &'static str,
    pub heap: &'static dyn Heap,
    pub theory: Theory,
}

pub(super) const FAMILIES: &[Family] = &[
    Family {
        name: "classic",
        about: "the textbook sort, and the paper's",
        heap: &classic::Classic,
        theory: whole::CLASSIC,
    },
    Family {
        name: "bottom-up",
        about: "every sift descends to a leaf, then climbs",
        heap: &bottom_up::BottomUp,
        theory: Theory::of(&build::BOTTOM_UP, &extract::BOTTOM_UP).replacing_by_one_sift(),
    },
    Family {
        name: "bottom-up-extract",
        about: "classic build, bottom-up extraction",
        heap: &bottom_up_extract::BottomUpExtract,
        theory: Theory::of(&build::CLASSIC, &extract::BOTTOM_UP).replacing_by_one_sift(),
    },
    Family {
        name: "full-descent",
        about: "the extraction descends before the heap shrinks",
        heap: &full_descent::FullDescent,
        theory: Theory::of(&build::CLASSIC, &extract::FULL_DESCENT).replacing_by_one_sift(),
    },
    Family {
        name: "full-descent-odd",
        about: "full-descent, but the build's last key climbs",
        heap: &full_descent_odd::FullDescentOdd,
        theory: Theory::of(&build::ODD_PREFIX, &extract::FULL_DESCENT).replacing_by_one_sift(),
    },
    Family {
        name: "two-at-a-time",
        about: "bottom-up, extracting the two largest keys together",
        heap: &two_at_a_time::TwoAtATime,
        theory: Theory::of(&build::BOTTOM_UP, &extract::TWO_AT_A_TIME),
    },
    Family {
        name: "single-child-root",
        about: "a classic heap under one extra root",
        heap: &single_child_root::SingleChildRoot,
        theory: whole::SINGLE_CHILD_ROOT,
    },
    Family {
        name: "insertion-build",
        about: "each key climbs in turn; classic extraction",
        heap: &insertion_build::InsertionBuild,
        theory: Theory::of(&build::INSERTION, &extract::CLASSIC).replacing_by_one_sift(),
    },
    Family {
        name: "sink-and-climb",
        about: "filled by pushes; a key that sank is then tested for a climb",
        heap: &sink_and_climb::SinkAndClimb,
        theory: Theory::of(&build::INSERTION, &extract::SINK_AND_CLIMB)
            .replacing_by_a_sink_and_a_climb(),
    },
];

// A family is its name.
impl fmt::Debug for Family {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.name.fmt(out)
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Family {}

impl Hash for Family {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}
