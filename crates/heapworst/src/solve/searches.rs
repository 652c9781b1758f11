//! The searches that a caller asks for by name: the exhaustive ones, and the local one.

use std::ops::ControlFlow;

use super::bound::{Bound, Method};
use super::exhaustive::WALKED;
use super::question::Question;
use super::{inputs, sorts};
use crate::anneal::anneal;
use crate::search::{self, replay::Replay};
use crate::sort::BETWEEN_RUNS;
use crate::tree::lg;
use crate::watch::Watch;
use crate::{Counts, Goal, Input, Problem, Result};

/// The tries of one unit of effort, times the N·log₂N that each takes. That is a few seconds' work.
const WORK: u64 = 2_000_000_000;
/// A try of a merge takes so many times as long.
const MERGE_IS_SLOWER: u64 = 8;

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

/// What [`Solver::heavier`](crate::Solver::heavier) found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Heavier {
    /// The bracket before the search, as [`Problem::bound`] gives it.
    pub before: Bound,
    /// The same bracket, with the witness's cost as its lower end.
    pub bound: Bound,
    /// The heaviest input found, in the form of [`Optimum::witness`].
    pub witness: Vec<u32>,
    /// Each phase of a real run on the witness, or, if that is a heap, on an array that builds it.
    pub counts: Counts,
}

pub(super) fn optimum(question: Question, goal: Goal, watch: Watch) -> Result<Optimum> {
    let query = question.problem.query(question.n, goal);
    let is_walked = query.game().is_none() && question.n >= *WALKED.start();
    let keys = match Replay::new(query).filter(|_| is_walked) {
        Some(replay) => {
            // A good first input only saves time: the walk goes on to its end.
            let (first, counts) = question.counted(sorts::keys(question, watch)?, watch)?;
            replay.beat(counts.of(question.phase()), u64::MAX, watch)?.0.unwrap_or(first)
        }
        None => search::optimum(query, watch)?,
    };
    let (mut witness, counts) = question.counted(keys, watch)?;
    question.problem.model().order().mirror(&mut witness);
    Ok(Optimum { cost: counts.of(question.phase()), witness, counts })
}

/// `asked` is the caller's own question, whose input has runs even if each holds one key.
pub(super) fn heavier(asked: Question, effort: u64, seed: u64, watch: Watch) -> Result<Heavier> {
    let question = Question::new(asked.problem, asked.n)?;
    let (before, source) = inputs::heaviest(question, watch)?;
    let input = Input::<()>::new(question.n, source, false);
    let start = match asked.problem.merge() {
        Some(k) if k == asked.n => {
            Vec::from_iter(input.iter().map(|key| vec![key as u32])).join(&BETWEEN_RUNS)
        }
        Some(_) => input.to_runs()?.join(&BETWEEN_RUNS),
        None => input.to_vec()?,
    };
    let asked = Question { problem: asked.problem.with_ties(question.problem.has_ties()), ..asked };
    let work = if asked.problem.merge().is_some() { WORK / MERGE_IS_SLOWER } else { WORK };
    let tries = effort.saturating_mul(work / (question.n * u64::from(lg(question.n))).max(1000));
    let found = anneal(asked.query(), start, (tries, before.upper()), seed, watch)?;
    let (mut witness, counts) = asked.counted(found, watch)?;
    asked.problem.model().order().mirror(&mut witness);
    let bound = match Some(counts.of(question.phase())) > before.attained() {
        true => before.with_lower(counts.into(), Method::LocalSearch)?,
        false => before,
    };
    Ok(Heavier { before, bound, witness, counts })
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
