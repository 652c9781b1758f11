//! A problem and a size, in the one form that the solver works on.

use super::Problem;
use crate::error::check_size;
use crate::search::Query;
use crate::{Goal, Loop, Phase, Result};

/// What is the most that `problem` can cost on `n` keys?
///
/// [`new`](Self::new) drops what changes no maximum, so that equal questions get one answer: the seed,
/// a K that holds all the keys, and ties that the runs' numbers break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Question {
    pub problem: Problem,
    pub n: u64,
}

impl Question {
    pub fn new(problem: Problem, n: u64) -> Result<Self> {
        check_size(n)?;
        problem.check(n)?;
        let is_by_run = problem.merge().is_some() && problem.model().tie_rule().by_run;
        let problem =
            Problem { seed: None, ..problem.as_run() }.with_ties(problem.has_ties() && !is_by_run);
        let has_later_keys = problem.capacity().is_some_and(|k| k < n);
        Ok(Self { problem: if has_later_keys { problem } else { problem.without_later_keys() }, n })
    }

    /// How many keys fill the heap. The work of an answer grows with this, and not with `n`.
    pub fn held(self) -> u64 {
        self.problem.capacity().map_or(self.n, |k| k.min(self.n))
    }

    /// How many keys come after the heap is full. Each has a turn.
    pub fn later(self) -> u64 {
        self.n - self.held()
    }

    /// Whether the heap is filled with all the keys, and then emptied.
    pub fn is_a_sort(self) -> bool {
        self.later() == 0
    }

    /// The same question without the later keys: the sort of those that are held.
    pub fn without_later_keys(self) -> Self {
        Self { problem: self.problem.without_later_keys(), n: self.held() }
    }

    pub fn in_phase(self, phase: Phase) -> Self {
        Self { problem: self.problem.with_phase(phase), ..self }
    }

    /// The same question under another loop, even one that its library lacks.
    pub fn looping(self, looping: Loop) -> Self {
        Self { problem: Problem { looping, ..self.problem }, ..self }
    }

    /// Whether it is top-k in which a later key replaces the root, as in `std::partial_sort`.
    pub fn is_a_partial_sort(self) -> bool {
        self.problem.top().is_some() && self.problem.loop_kind() == Some(Loop::Replace)
    }

    pub fn pops_and_pushes(self) -> bool {
        self.problem.loop_kind().is_some_and(|kind| kind != Loop::Replace)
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
