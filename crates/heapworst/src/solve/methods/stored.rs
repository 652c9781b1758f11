//! The input that a long search found, from `data/witnesses.txt`.

use super::{Next, unbuilt};
use crate::game::Build;
use crate::solve::Problem;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::witnesses::witness;
use crate::{Goal, Phase, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let Some(keys) = heaviest(question.problem, question.n) else { return Ok(Next::Continue) };
    ends.settle(context.lower_end(question, keys)?);
    Ok(Next::Stop)
}

/// Whether the problem's smallest sizes are stored.
pub(super) fn has_any(problem: Problem) -> bool {
    heaviest(problem, 0).is_some()
}

fn heaviest(problem: Problem, n: u64) -> Option<Vec<u32>> {
    // The classic build can cost its most on the way to any heap, so the heaviest heap serves.
    let is_classic = problem.theory().build_game() == Some(Build::Classic);
    match problem.phase() {
        Phase::Select => None,
        phase if phase == Phase::Extract || is_classic => {
            Some(unbuilt(problem, witness(problem.with_phase(Phase::Extract), Goal::Worst, n)?))
        }
        _ => witness(problem, Goal::Worst, n),
    }
}
