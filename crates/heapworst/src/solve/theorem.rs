//! An input that is proved to attain the upper end, at any size.

use super::bound::{Method, Shares};
use super::ends::{Lower, Recipe};
use super::question::Question;
use super::upper::{gain_from_ties, limit};
use crate::Phase;
use crate::generate::Source;
use crate::theory::{Distinct, Gain};

/// For a model whose theory has all its maxima at once.
fn solved(question: Question) -> Option<Lower> {
    let source = (question.problem.theory().solved?.input)(question.held());
    Some(attaining(question, Recipe::Ready(source), |_| true))
}

pub(super) fn for_a_sort(question: Question) -> Option<Lower> {
    if let found @ Some(_) = solved(question) {
        found
    } else if question.phase() == Phase::Select {
        // A sort has no such phase, so any input attains its 0.
        Some(attaining(question, Recipe::Ready(Source::Ascending), |_| false))
    } else if question.problem.has_ties() {
        of_equal_keys(question).or_else(|| of_a_few_ties(question))
    } else {
        of_distinct_keys(question)
    }
}

/// Where the held keys' sort is classic and proved, undoing each replacement from the first leaf attains
/// its limit, and leaves a heap that the build can make at its own. `docs/theory/loops.md` has the argument.
pub(super) fn for_later_keys(question: Question) -> Option<Lower> {
    if let found @ Some(_) = solved(question) {
        return found;
    }
    let problem = question.problem;
    // Only the sifts matter here, so this asks the model, however its heap is filled.
    let is_classic = problem.model().theory().both_attained_by.is_some() && !problem.has_ties();
    for_a_sort(question.without_later_keys())
        .filter(|_| is_classic && question.is_a_partial_sort())?;
    Some(attaining(question, Recipe::NotYetMade, |_| attains_both(question)))
}

/// An input that attains the limit of the measured phase, and of each other phase that `is_attained`.
fn attaining(question: Question, recipe: Recipe, is_attained: impl Fn(Phase) -> bool) -> Lower {
    let share = |phase| {
        let is_idle = phase == Phase::Select && question.is_a_sort();
        (phase == question.phase() || is_idle || is_attained(phase))
            .then(|| limit(question, phase))?
    };
    Lower { shares: Shares::measured(Phase::All, share), recipe, method: Method::Theorem }
}

/// Whether one input attains both the build's maximum and the extraction's.
fn attains_both(question: Question) -> bool {
    question.problem.theory().both_attained_by.is_some() && question.problem.model().arity() == 2
}

fn of_distinct_keys(question: Question) -> Option<Lower> {
    let (theory, scope) = (question.problem.theory(), question.problem.scope());
    let (n, phase, is_both) = (question.n, question.phase(), attains_both(question));
    let source = match (phase, &theory.extract?.distinct) {
        _ if is_both => theory.both_attained_by?(scope.cost, n, phase),
        (Phase::Build, _) => (theory.build?.attained_by)(scope, n)?,
        (Phase::Extract, Distinct::Maximum { heap, .. }) if scope.arity == 2 => heap(scope.cost, n),
        _ => return None,
    };
    Some(attaining(question, Recipe::Ready(source), |_| is_both))
}

/// Under some tie rules, keys that are all the same take every sift as far as it can go.
fn of_equal_keys(question: Question) -> Option<Lower> {
    let (theory, rule) = (question.problem.theory(), question.problem.model().tie_rule());
    let build = (theory.build?.is_attained_by_equal_keys)(rule);
    let extract = (theory.extract?.is_attained_by_equal_keys)(rule);
    let is_attained = |phase| match phase {
        Phase::Build => build,
        Phase::Extract => extract,
        _ => build && extract,
    };
    is_attained(question.phase())
        .then(|| attaining(question, Recipe::Ready(Source::Equal), is_attained))
}

/// Where equal keys gain nothing, `predicted` answers with the input for distinct keys.
fn of_a_few_ties(question: Question) -> Option<Lower> {
    let Gain::One(source) = gain_from_ties(question)? else { return None };
    let (phase, is_both) = (question.phase(), attains_both(question));
    (phase == Phase::Extract || phase == Phase::All && is_both)
        .then(|| attaining(question, Recipe::Ready(source(question.n, phase)), |_| is_both))
}
