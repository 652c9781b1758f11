//! A problem and a size, as the solver works on them.

use crate::construct::unbuild_heavily;
use crate::error::{check_size, try_collect};
use crate::generate::Source;
use crate::search::Query;
use crate::sort::unobserved;
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Counts, Error, Goal, Input, Loop, Phase, Problem, Result};

/// What is the most that `problem` can cost on `n` keys?
///
/// [`new`](Self::new) drops what changes no maximum, so that equal questions get one answer: the seed,
/// a K that holds all the keys, and ties that the runs' numbers break.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    /// The question with nothing dropped, for a search whose input must have the form that its caller
    /// expects. A merge of N runs then stays a merge.
    pub fn as_asked(problem: Problem, n: u64) -> Self {
        Self { problem, n }
    }

    /// How many keys fill the heap. The work of an answer grows with this, and not with `n`.
    pub fn held(self) -> u64 {
        self.problem.held(self.n)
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

    /// The question and, if it allows equal keys, the same for distinct ones, whose inputs it allows too.
    pub fn and_without_ties(self) -> impl Iterator<Item = Self> {
        [self].into_iter().chain(self.problem.has_ties().then(|| self.without_ties()))
    }

    /// Whether pops lead from the larger of its size and `other` to the smaller. Where keys leave in pairs,
    /// they pass only every other size.
    pub fn pops_join(self, other: u64) -> bool {
        self.n
            .abs_diff(other)
            .is_multiple_of(self.problem.theory().extract.map_or(1, |extract| extract.stride))
    }

    pub fn phase(self) -> Phase {
        self.problem.phase()
    }

    /// The same question, as the searches take it.
    pub fn query(self) -> Query {
        self.problem.query(self.n, Goal::Worst)
    }

    /// An array from which the build makes `heap`, at a high cost. It is the heap itself if we cannot undo
    /// that build.
    pub fn unbuilt(self, mut heap: Vec<u32>) -> Vec<u32> {
        self.unbuild(&mut heap);
        heap
    }

    /// The same, in place.
    pub fn unbuild(self, heap: &mut [u32]) {
        if let Some(build) = self.problem.theory().build_game().filter(|_| !heap.is_empty()) {
            unbuild_heavily(build, self.problem.model().shape(), heap);
        }
    }

    /// `keys` with the counts of a real run. Where the question's inputs are heaps, they become one.
    pub fn counted(self, mut keys: Vec<u32>, watch: Watch) -> Result<(Vec<u32>, Counts)> {
        let workload = self.problem.workload();
        let counts = match workload.is_merge {
            true => workload.count_merge(&keys),
            false => workload.run(
                &mut try_collect(keys.iter().copied())?,
                u32::cmp,
                unobserved,
                watch,
            )?,
        };
        if self.query().takes_heaps() {
            workload.make_heap(&mut keys);
        }
        // A file of N − 1 and then a permutation reads as a count with its keys, so the equal largest keys
        // are raised.
        let n = self.n as u32;
        if n > 2 && !workload.is_merge && keys[0] == n - 1 && !keys.contains(&n) {
            keys.iter_mut().filter(|key| **key == n - 1).for_each(|key| *key = n);
        }
        Ok((keys, counts))
    }

    pub fn keys_of(self, source: Source) -> Result<Vec<u32>> {
        Input::<()>::new(self.n, source, false).to_vec()
    }

    pub fn too_large_to_make(self) -> Error {
        if let Some(k) = self.problem.merge() {
            return Error::TooManyHeld { what: "a merge's input", k, limit: CONSTRUCTION_LIMIT };
        }
        let what = match self.is_a_sort() {
            true => "an input that no formula gives",
            false => "the heap of a top-k input (N here is your K)",
        };
        Error::TooLarge { what, n: self.held(), limit: CONSTRUCTION_LIMIT }
    }
}
