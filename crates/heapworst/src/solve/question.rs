//! A problem and a size, in the one form that the solver works on.

use super::Problem;
use crate::error::check_size;
use crate::search::Query;
use crate::{Goal, Phase, Result};

/// What is the most that `problem` can cost on `n` keys?
///
/// [`new`](Self::new) drops what changes no maximum, so that equal questions get one answer: the seed,
/// and a K that keeps all the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Question {
    pub problem: Problem,
    pub n: u64,
}

impl Question {
    pub fn new(problem: Problem, n: u64) -> Result<Self> {
        check_size(n)?;
        let top = problem.top().filter(|&k| k < n);
        Ok(Self { problem: Problem { seed: None, top, ..problem }, n })
    }

    /// How many keys fill the heap. The work of an answer grows with this, and not with `n`.
    pub fn held(self) -> u64 {
        self.problem.top().map_or(self.n, |k| k.min(self.n))
    }

    /// How many keys come after the heap is full. Each has a turn at the root.
    pub fn later(self) -> u64 {
        self.n - self.held()
    }

    /// Whether the heap is filled with all the keys, and then emptied.
    pub fn is_a_sort(self) -> bool {
        self.later() == 0
    }

    /// The same question without the later keys: the sort of those that are held.
    pub fn without_later_keys(self) -> Self {
        Self { problem: self.problem.without_top(), n: self.held() }
    }

    pub fn in_phase(self, phase: Phase) -> Self {
        Self { problem: self.problem.with_phase(phase), ..self }
    }

    pub fn without_ties(self) -> Self {
        Self { problem: self.problem.with_ties(false), ..self }
    }

    pub fn phase(self) -> Phase {
        self.problem.phase()
    }

    /// The same question, as the searches take it.
    pub fn query(self) -> Query {
        self.problem.query(self.n, Goal::Worst)
    }
}
