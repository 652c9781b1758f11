//! The exhaustive searches that a caller asks for by name. They run to their end, unlike the ladder's.

use std::ops::ControlFlow;

use super::context::Context;
use super::question::Question;
use super::{Problem, tuning};
use crate::search::{self, replay::Replay};
use crate::watch::Watch;
use crate::{Counts, Goal, Result};

/// What [`Solver::search`](crate::Solver::search) found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Optimum {
    /// The greatest or least cost of the problem's phase.
    pub cost: u128,
    /// An input with that cost. For a sort's [`Phase::Extract`](crate::Phase::Extract) it is a heap. In a
    /// merge, a 0 stands between two runs.
    pub witness: Vec<u32>,
    /// Each phase of a real run on the witness, or, if that is a heap, on an array that builds it.
    pub counts: Counts,
}

pub(super) fn optimum(context: Context, question: Question, goal: Goal) -> Result<Optimum> {
    let query = question.problem.query(question.n, goal);
    let keys = match Replay::new(query)
        .filter(|_| query.game().is_none() && question.n >= tuning::WALKED_FROM)
    {
        Some(replay) => {
            // A good first input only saves time: the walk goes on to its end.
            let first = context.ask_for_keys(question)?;
            let floor = context.count(question, &first)?.of(question.phase());
            replay.beat(floor, u64::MAX, context.watch)?.0.unwrap_or(first)
        }
        None => search::optimum(query, context.watch)?,
    };
    let (mut witness, counts) = context.counted_input(question, keys)?;
    question.problem.model().order().mirror(&mut witness);
    Ok(Optimum { cost: counts.of(question.phase()), witness, counts })
}

pub(super) fn each_worst<T>(
    problem: Problem,
    n: u64,
    mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    watch: Watch,
) -> Result<Option<T>> {
    let visit = |keys: &[u32]| {
        if let Err(error) = watch.check() {
            return ControlFlow::Break(Err(error));
        }
        let mut keys = keys.to_vec();
        problem.model().order().mirror(&mut keys);
        visit(&keys).map_break(Ok)
    };
    search::each_worst(problem.query(n, Goal::Worst), visit, watch)?.transpose()
}
