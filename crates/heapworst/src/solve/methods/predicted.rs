//! An input whose cost a formula predicts, though it may fall a little short of the upper end.
//!
//! With equal keys allowed, it is the theorem's input for distinct keys. Otherwise it is the lagging
//! heap of `construct/lagging.rs`.

use super::{Next, theorem, unbuild};
use crate::construct::lagging;
use crate::game::Build;
use crate::generate::Source;
use crate::solve::bound::Shares;
use crate::solve::context::Context;
use crate::solve::ends::{Ends, Lower, Recipe};
use crate::solve::question::Question;
use crate::solve::upper::limit;
use crate::solve::{Problem, tuning};
use crate::{CONSTRUCTION_LIMIT, Cost, Phase, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let Some(predicted) = input(question) else { return Ok(Next::Continue) };
    let is_exact = predicted.shares.of(question.phase()) == ends.upper();
    let can_be_made =
        matches!(predicted.recipe, Recipe::Ready(_)) || question.n <= CONSTRUCTION_LIMIT;
    // Among few keys the constructions include this input, and the chain may beat it.
    let may_be_beaten =
        question.n <= tuning::WHOLE_CHAIN_UP_TO || context.effort.chains(question.n);
    if !is_exact && (may_be_beaten || !can_be_made) {
        return Ok(Next::Continue);
    }
    ends.offer(predicted);
    Ok(Next::Stop)
}

pub(in crate::solve) fn input(question: Question) -> Option<Lower> {
    let distinct = question.without_ties();
    let found = theorem::input(distinct).or_else(|| lagging_input(distinct))?;
    found.shares.of(question.phase()).map(|_| found)
}

fn lagging_input(question: Question) -> Option<Lower> {
    let (problem, n) = (question.problem, question.n);
    let (theory, scope, laggards) = (problem.theory(), problem.scope(), laggards(problem));
    let deferred = Recipe::Deferred(|context, question| {
        Ok(Recipe::Ready(Source::Stored(lagging_keys(context, question)?.into())))
    });
    let (build, recipe) = match theory.build_game() {
        // A laggard stops at its first test, and every other key climbs to the root.
        _ if lags_by_pushes(problem) && n > laggards => {
            let climbs = limit(Question { n: n - laggards, ..question }, Phase::Build)?;
            let tests = if problem.cost() == Cost::Swaps { 0 } else { laggards };
            (Some(climbs + u128::from(tests)), Recipe::Ready(Source::Rotated(laggards)))
        }
        // Any other binary heap has a heavier input, from a theorem or a construction.
        _ if scope.arity == 2 => return None,
        // This build can attain its limit on any heap.
        Some(Build::Classic) => (limit(question, Phase::Build), deferred),
        _ => (None, deferred),
    };
    let extract = theory.extract.and_then(|extract| {
        Some(extract.sum_of_limits(scope, n, 1) - extract.lagging_loss?(scope, n))
    });
    Some(Lower { shares: Shares { build, select: Some(0), extract }, recipe })
}

/// How many of the smallest keys keep to the last slots.
pub(super) fn laggards(problem: Problem) -> u64 {
    // Only comparisons are lost in a family that is not full.
    if problem.cost() == Cost::Swaps { 1 } else { problem.scope().arity }
}

/// Whether the lagging heap is the best that we know for a binary heap that is filled by pushes.
/// They make it from ascending keys with the laggards last, which needs no memory.
fn lags_by_pushes(problem: Problem) -> bool {
    let theory = problem.theory();
    (problem.model().arity(), problem.phase(), theory.build_game())
        == (2, Phase::All, Some(Build::Insertion))
        && theory.extract.is_some_and(|extract| extract.lagging_loss.is_some())
}

/// The lagging heap for the extraction, and otherwise an array that builds it.
pub(super) fn lagging_keys(context: Context, question: Question) -> Result<Vec<u32>> {
    let (problem, lag) = (question.problem, laggards(question.problem) as usize - 1);
    let mut keys = lagging(problem.model().shape(), lag, question.n as usize, context.watch)?;
    if question.phase() != Phase::Extract {
        unbuild(problem, &mut keys);
    }
    Ok(keys)
}
