//! The other extreme: the fewest comparisons of the classic sort.

use super::maximum::UNSOLVED;
use super::{Problem, Solver};
use crate::error::check_limit;
use crate::generate::Source;
use crate::{CONSTRUCTION_LIMIT, Error, Goal, Input, Phase, Result, Status};

/// What [`Problem::lightest`] made.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Lightest {
    /// The input. For [`Phase::Extract`] it is a heap.
    pub input: Input,
    /// What a real sort of it costs.
    pub cost: u128,
    /// Whether no input costs less. If it is [`Status::Bracketed`], that is not proved.
    pub status: Status,
}

impl Problem {
    /// The input of distinct keys with the fewest comparisons that we can construct for the
    /// classic sort, for `n` up to [`CONSTRUCTION_LIMIT`].
    ///
    /// ```
    /// use heapworst::{Problem, Status};
    ///
    /// let lightest = Problem::default().lightest(12)?;
    /// assert_eq!((lightest.cost, lightest.status), (41, Status::Searched));
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn lightest(self, n: u64) -> Result<Lightest> {
        self.solver().lightest(n)
    }
}

impl Solver<'_> {
    /// See [`Problem::lightest`].
    pub fn lightest(self, n: u64) -> Result<Lightest> {
        let (problem, phase) = (self.problem, self.problem.phase());
        if !problem.is_the_papers() {
            return Err(Error::NoLightest);
        }
        check_limit(UNSOLVED, n, CONSTRUCTION_LIMIT)?;
        // Every input is a heap, on which the build makes its least: one comparison for each child.
        let heaps = self.in_phase(Phase::Extract);
        let (entry, status) = match heaps.problem.stored(n, Goal::Best) {
            Some(heap) => (heaps.enter(heap)?, Status::Searched),
            None => (heaps.constructed(n as usize, Goal::Best)?, Status::Bracketed),
        };
        Ok(Lightest {
            input: problem.input_from(n, Source::Stored(entry.keys.into())),
            cost: entry.counts.of(phase),
            status: if phase == Phase::Build { Status::Proved } else { status },
        })
    }
}
