//! The sorts for which one input is proved to attain both phases' maxima.

use super::{Solved, Theory, build, extract};
use crate::Counts;
use crate::formula::sum_of_depths;
use crate::generate::{Layout, Source};

/// The paper's Main Theorem.
pub(crate) const CLASSIC: Theory = Theory {
    both_attained_by: Some(|cost, n, phase| Source::Game(Layout::worst(cost, n, phase))),
    ..Theory::of(&build::CLASSIC, &extract::CLASSIC).replacing_by_one_sift()
};

pub(crate) const SINGLE_CHILD_ROOT: Theory = Theory {
    both_attained_by: Some(Source::under_root),
    ..Theory::of(&build::SINGLE_CHILD_ROOT, &extract::SINGLE_CHILD_ROOT)
};

/// The sum of ⌈log₂m⌉ for m up to `n`, which is the most that a merge sort of `n` keys costs.
fn sum_of_heights(n: u64) -> u128 {
    n.checked_sub(1).map_or(0, |fewer| sum_of_depths(fewer) + u128::from(fewer))
}

/// `docs/theory/other-maxima.md` has the argument for this and the next.
pub(crate) const WEAK_HEAP: Theory = Theory {
    solved: Some(Solved {
        most: |n, _| {
            let pops = n.saturating_sub(1);
            Counts { build: pops.into(), select: 0, extract: sum_of_heights(pops) }
        },
        input: |n| Source::Rotated(n.min(1)),
    }),
    ..Theory::NONE
};

pub(crate) const LOSER_TREE: Theory = Theory {
    solved: Some(Solved {
        most: |runs, later| {
            let (build, height) = (runs.saturating_sub(1).into(), runs.next_power_of_two().ilog2());
            let select = u128::from(later) * u128::from(height);
            Counts { build, select, extract: sum_of_heights(runs) - build }
        },
        input: Source::Tournament,
    }),
    ..Theory::NONE
};
