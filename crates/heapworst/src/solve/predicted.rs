//! An input whose cost a formula predicts, though it may fall a little short of the upper end.
//!
//! With equal keys allowed, it is the theorem's input for distinct keys. Otherwise it is the lagging
//! heap of `construct/lagging.rs`.

use super::bound::{Method, Shares};
use super::ends::{Lower, Recipe};
use super::question::Question;
use super::theorem;
use super::upper::limit;
use crate::construct::lagging;
use crate::game::Build;
use crate::generate::Source;
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Cost, Phase, Problem, Result};

/// An input that is too large to make is given only if it attains the `upper` end, and so tells the maximum.
pub(super) fn input(question: Question, upper: Option<u128>) -> Option<Lower> {
    let distinct = question.without_ties();
    let found = theorem::for_a_sort(distinct).or_else(|| lagging_input(distinct))?;
    let can_be_made = matches!(found.recipe, Recipe::Ready(_)) || question.n <= CONSTRUCTION_LIMIT;
    (can_be_made || found.shares.of(question.phase()) == upper).then_some(found)
}

fn lagging_input(question: Question) -> Option<Lower> {
    let (problem, n) = (question.problem, question.n);
    let (theory, scope, laggards) = (problem.theory(), problem.scope(), laggards(problem));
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
        Some(Build::Classic) => (limit(question, Phase::Build), Recipe::NotYetMade),
        _ => (None, Recipe::NotYetMade),
    };
    let extract = theory.extract.and_then(|extract| {
        Some(extract.sum_of_limits(scope, n, 1) - extract.lagging_loss?(scope, n))
    });
    let shares = Shares { build, select: Some(0), extract };
    Some(Lower { shares, recipe, method: Method::Formula })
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
pub(super) fn lagging_keys(question: Question, watch: Watch) -> Result<Vec<u32>> {
    let (problem, lag) = (question.problem, laggards(question.problem) as usize - 1);
    let mut keys = lagging(problem.model().shape(), lag, question.n as usize, watch)?;
    if question.phase() != Phase::Extract {
        question.unbuild(&mut keys);
    }
    Ok(keys)
}
