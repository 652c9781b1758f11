//! The upper end, by arithmetic on the limits of steps and on the stored maxima of small heaps.
//! Nothing here searches, constructs or sorts.

use super::bound::Shares;
use super::question::Question;
use super::witnesses::witnesses;
use crate::theory::{Gain, landings};
use crate::{Goal, Phase};

/// For each measured phase, a cost that no input exceeds, if the heap's theory has one.
///
/// Every workload fills its heap, gives each later key a turn, and empties the heap. The turns
/// change the heap, so each phase may be at its own maximum, and the limits add up.
pub(super) fn limits(question: Question) -> Shares {
    Shares::measured(question.phase(), |phase| limit(question, phase))
}

/// That cost for one phase, whether it is measured or not.
pub(super) fn limit(question: Question, phase: Phase) -> Option<u128> {
    let (problem, held) = (question.problem, question.held());
    let (theory, scope) = (problem.theory(), problem.scope());
    Some(match phase {
        Phase::All => limits(question.in_phase(phase)).of(phase)?,
        Phase::Build => (theory.build?.limit)(scope, held),
        Phase::Select if question.is_a_sort() => 0,
        Phase::Select => of_the_turns(question)?,
        // A merge's turns may come between its pops, so what is known of a sort does not bind them.
        Phase::Extract if problem.merge().is_some() => {
            theory.extract?.sum_of_limits(scope, held, 1)
        }
        Phase::Extract if problem.has_ties() => match gain_from_ties(question) {
            Some(Gain::Nothing) => limit(question.without_ties(), phase)?,
            Some(Gain::One(_)) => limit(question.without_ties(), phase)? + 1,
            None => theory.extract?.sum_of_limits(scope, held, 1),
        },
        // Distinct keys allow a sharper argument, which ends at the largest stored maximum.
        Phase::Extract => theory.extract?.upper(scope, held, || {
            witnesses(problem.with_phase(phase), Goal::Worst).map(|stored| stored.cost).collect()
        }),
    })
}

/// What equal keys add to the extraction's maximum, if a theorem tells.
pub(super) fn gain_from_ties(question: Question) -> Option<Gain> {
    let problem = question.problem;
    (problem.theory().extract?.gain_from_ties)(problem.scope(), question.held())
}

fn of_the_turns(question: Question) -> Option<u128> {
    let (problem, held, later) = (question.problem, question.held(), question.later());
    let (theory, scope) = (problem.model().as_queue().theory(), problem.scope());
    let limits = u128::from(later) * u128::from(theory.turn_limit(scope, held)?);
    let sharper = match problem.has_ties() {
        true => None,
        false => landings::upper(theory, scope, (held, problem.merge().is_some()), later),
    };
    Some(sharper.map_or(limits, |sharper| sharper.min(limits)))
}
