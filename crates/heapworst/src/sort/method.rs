//! A heapsort as a build followed by an extraction.

use std::cmp::Ordering;

use super::single_child_root::{Below, sift_root};
use super::{Cost, Counts, Event, Ops, Phase, Tape, bottom_up, classic};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Build {
    Classic,
    BottomUp,
    /// Classic on the longest odd prefix; then the last key climbs.
    OddPrefix,
    /// Each key climbs in turn.
    Insertion,
    SingleChildRoot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Extract {
    Classic,
    BottomUp,
    FullDescent,
    TwoAtATime,
    SingleChildRoot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Method {
    pub build: Build,
    pub extract: Extract,
}

impl Method {
    pub const CLASSIC: Self = Self { build: Build::Classic, extract: Extract::Classic };

    pub fn sort<T>(
        self,
        cost: Cost,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
        observe: impl FnMut(Event),
    ) -> Counts {
        let mut tape = Tape::new(keys, compare, observe);
        self.build.run(&mut tape);
        let build = tape.take_tally(cost);
        self.extract.run(&mut tape);
        Counts::new(build, tape.take_tally(cost))
    }

    /// Runs the build alone.
    pub fn make_heap(self, keys: &mut [u32]) {
        self.build.run(&mut Tape::new(keys, u32::cmp, |_| ()));
    }
}

impl Build {
    fn run(self, tape: &mut impl Ops) {
        let len = tape.len();
        match self {
            _ if len == 0 => {}
            Self::Classic => sift_inner_nodes(tape, len, classic::sift_down),
            Self::BottomUp => sift_inner_nodes(tape, len, bottom_up::sift),
            Self::OddPrefix => {
                sift_inner_nodes(tape, odd_prefix(len), classic::sift_down);
                insert_from(tape, len.max(2));
            }
            Self::Insertion => insert_from(tape, 2),
            Self::SingleChildRoot => {
                sift_inner_nodes(&mut Below(tape), len - 1, classic::sift_down);
                tape.step(Phase::Build, 1, len);
                sift_root(tape, len);
            }
        }
    }
}

impl Extract {
    fn run(self, tape: &mut impl Ops) {
        match self {
            Self::Classic => extract_each(tape, |tape, len| classic::sift_down(tape, 1, len)),
            Self::BottomUp => extract_each(tape, |tape, len| bottom_up::sift(tape, 1, len)),
            Self::FullDescent => bottom_up::extract_by_full_descent(tape),
            Self::TwoAtATime => bottom_up::extract_two_at_a_time(tape),
            Self::SingleChildRoot => extract_each(tape, sift_root),
        }
    }
}

fn sift_inner_nodes<T: Ops>(tape: &mut T, len: usize, sift: impl Fn(&mut T, usize, usize)) {
    for node in (1..=len / 2).rev() {
        tape.step(Phase::Build, node, len);
        sift(tape, node, len);
    }
}

fn insert_from(tape: &mut impl Ops, first: usize) {
    for node in first..=tape.len() {
        tape.step(Phase::Build, node, node);
        bottom_up::climb(tape, node, 1);
    }
}

fn extract_each<T: Ops>(tape: &mut T, sift_root: impl Fn(&mut T, usize)) {
    for len in (2..=tape.len()).rev() {
        tape.step(Phase::Extract, 1, len);
        tape.retire(1, len);
        sift_root(tape, len - 1);
    }
}

/// The length of the longest odd prefix of `len ≥ 1` keys.
pub(crate) fn odd_prefix(len: usize) -> usize {
    (len - 1) | 1
}
