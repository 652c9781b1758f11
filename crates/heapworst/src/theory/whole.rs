//! The sorts for which one input is proved to attain both phases' maxima.

use super::{Theory, build, extract};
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
