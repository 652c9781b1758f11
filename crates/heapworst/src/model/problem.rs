//! What is to be measured.

use std::cmp::Ordering;

use super::{Bound, Status};
use crate::error::check_size;
use crate::generate::{Layout, Schedule};
use crate::sort::Method;
use crate::{Counts, Input, Phase, Result};

/// What is to be measured. The default is the whole classic sort.
///
/// ```
/// use heapworst::{Phase, Problem};
///
/// let problem = Problem::default().with_phase(Phase::Extract);
/// let mut heap = problem.input(500)?.to_vec::<u32>()?;
/// assert_eq!(Some(problem.count_by(&mut heap, Ord::cmp).extract), problem.bound(500)?.exact());
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Problem {
    phase: Phase,
}

impl Problem {
    /// The same problem for another phase.
    #[must_use]
    pub fn with_phase(self, phase: Phase) -> Self {
        Self { phase }
    }

    /// The phase that is measured.
    pub fn phase(self) -> Phase {
        self.phase
    }

    /// The most that `n` distinct keys can cost.
    pub fn bound(self, n: u64) -> Result<Bound> {
        Ok(Bound::known(Status::Proved, crate::bound(n)?, self.phase))
    }

    /// An input that costs what [`bound`](Self::bound) says is attained. For
    /// [`Phase::Extract`] it is a heap.
    pub fn input(self, n: u64) -> Result<Input> {
        check_size(n)?;
        Ok(Input::new(Layout::new(Schedule::win(n), n, self.phase)))
    }

    /// Really sorts `keys`, and counts both phases.
    pub fn count_by<T>(self, keys: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) -> Counts {
        Method::CLASSIC.sort(keys, compare, |_| ()).comparisons
    }
}
