//! A problem's long work, watched by its caller.

use std::cmp::Ordering;
use std::sync::atomic::AtomicBool;

use super::Problem;
use crate::sort::unobserved;
use crate::watch::{Progress, Watch};
use crate::{Counts, Result};

/// Does a [`Problem`]'s searches, constructions and sorts for a caller who wants to hear of their
/// progress, or to cancel them. Each method is the problem's own of that name.
///
/// ```
/// use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
/// use heapworst::{Error, Problem};
///
/// let cancelled = AtomicBool::new(false);
/// let give_up = |_, _| cancelled.store(true, Relaxed);
/// let solver = Problem::default().solver().reporting_to(&give_up).cancelled_by(&cancelled);
/// assert_eq!(solver.census(21), Err(Error::Cancelled));
/// ```
#[derive(Clone, Copy)]
pub struct Solver<'a> {
    pub(super) problem: Problem,
    pub(super) watch: Watch<'a>,
}

impl Problem {
    /// A solver that reports to nobody, and is never cancelled.
    pub fn solver<'a>(self) -> Solver<'a> {
        Solver { problem: self, watch: Watch::NONE }
    }
}

impl<'a> Solver<'a> {
    /// The same solver, telling `progress` how far its work is.
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { watch: Watch { progress, ..self.watch }, ..self }
    }

    /// The same solver, whose work ends in [`Error::Cancelled`](crate::Error::Cancelled) soon
    /// after any thread sets `flag`.
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { watch: Watch { cancelled: Some(flag), ..self.watch }, ..self }
    }

    /// What it solves.
    pub fn problem(self) -> Problem {
        self.problem
    }

    /// The same caller's solver of another problem.
    #[must_use]
    pub fn of(self, problem: Problem) -> Self {
        Self { problem, ..self }
    }

    /// See [`Problem::count_by`]. If it is cancelled, the keys are left in some order.
    pub fn count_by<T>(
        self,
        keys: &mut [T],
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<Counts> {
        self.problem.run(keys, compare, unobserved, self.watch)
    }

    pub(crate) fn watched(self, watch: Watch<'a>) -> Self {
        Self { watch, ..self }
    }

    pub(super) fn in_phase(self, phase: crate::Phase) -> Self {
        self.of(self.problem.with_phase(phase))
    }
}
