//! The upper end, by arithmetic on the limits of steps and on the recorded upper ends of small heaps.
//! Nothing here searches, constructs or sorts.

use super::bound::{Method, Shares};
use super::question::Question;
use crate::records::{self, SEARCHED_UP_TO};
use crate::theory::{Gain, Known, landings};
use crate::{Goal, Phase};

/// A cost that no input exceeds, and what it rests on, if the heap's theory has one.
///
/// Every workload fills its heap, gives each later key a turn, and empties the heap. The turns
/// change the heap, so each phase may be at its own maximum, and the phases' limits add up.
pub(super) fn end(question: Question) -> Option<(u128, Method)> {
    let (phase, upper) = (question.phase(), limit(question, question.phase())?);
    let steps = Shares::measured(phase, |phase| sum_of_steps(question, phase)).of(phase);
    let counts_pops = matches!(phase, Phase::All | Phase::Extract);
    let method = match counts_pops && pops_rest_on_a_record(question) {
        true => Method::Record,
        false if Some(upper) == steps => Method::Limits,
        false => Method::Theorem,
    };
    Some((upper, method))
}

/// That cost for one phase, whether it is measured or not.
pub(super) fn limit(question: Question, phase: Phase) -> Option<u128> {
    if let Some(solved) = question.problem.theory().solved {
        return Some((solved.most)(question.held(), question.later()).of(phase));
    }
    match phase {
        Phase::All => Shares::measured(phase, |phase| limit(question, phase)).of(phase),
        Phase::Build => sum_of_steps(question, phase),
        Phase::Select => of_the_turns(question),
        Phase::Extract => recorded_extraction(question)
            .into_iter()
            .chain(of_the_pops(question, largest_searched(question)))
            .min(),
    }
}

/// What a phase would cost if each of its steps cost its most.
fn sum_of_steps(question: Question, phase: Phase) -> Option<u128> {
    let (problem, held) = (question.problem, question.held());
    let (theory, scope) = (problem.theory(), problem.scope());
    Some(match phase {
        Phase::Build => (theory.build?.limit)(scope, held),
        Phase::Extract => theory.extract?.sum_of_limits(scope, held, 1),
        _ if question.is_a_sort() => 0,
        _ => {
            let turn = problem.model().as_queue().theory().turn_limit(scope, held)?;
            u128::from(question.later()) * u128::from(turn)
        }
    })
}

/// The upper end that a search established for emptying the held keys. A merge's turns may come between its
/// pops, so what is known of a sort does not bind them.
fn recorded_extraction(question: Question) -> Option<u128> {
    let sort = question.without_later_keys().in_phase(Phase::Extract);
    let record = records::of_size(sort.problem, Goal::Worst, sort.n);
    record.filter(|_| question.problem.merge().is_none())?.upper
}

/// The largest size that the pops pass through, and for which a search established an upper end.
fn largest_searched(question: Question) -> Known {
    let sort = question.without_later_keys().without_ties().in_phase(Phase::Extract);
    let records = records::series(sort.problem, Goal::Worst).filter(|own| own.n <= sort.n);
    let searched = records.filter_map(|own| Some(Known { size: own.n, upper: own.upper? }));
    searched.filter(|own| sort.pops_join(own.size)).last().unwrap_or_default()
}

/// A large heap's upper end is mostly the argument's, and never meets the lower one. So only a small heap's
/// is put down to a record.
fn pops_rest_on_a_record(question: Question) -> bool {
    let gains = || limit(question, Phase::Extract) < of_the_pops(question, Known::default());
    recorded_extraction(question).is_some() || (question.held() <= SEARCHED_UP_TO && gains())
}

fn of_the_pops(question: Question, known: Known) -> Option<u128> {
    let (problem, held) = (question.problem, question.held());
    let steps = sum_of_steps(question, Phase::Extract);
    if problem.merge().is_some() {
        return steps;
    }
    if problem.has_ties() {
        return match gain_from_ties(question) {
            Some(Gain::Nothing) => of_the_pops(question.without_ties(), known),
            Some(Gain::One(_)) => Some(of_the_pops(question.without_ties(), known)? + 1),
            None => steps,
        };
    }
    // Distinct keys allow a sharper argument.
    Some(problem.theory().extract?.upper(problem.scope(), held, known))
}

/// What equal keys add to the extraction's maximum, if a theorem tells.
pub(super) fn gain_from_ties(question: Question) -> Option<Gain> {
    let problem = question.problem;
    (problem.theory().extract?.gain_from_ties)(problem.scope(), question.held())
}

fn of_the_turns(question: Question) -> Option<u128> {
    let (problem, steps) = (question.problem, sum_of_steps(question, Phase::Select)?);
    if question.is_a_sort() || problem.has_ties() {
        return Some(steps);
    }
    let (theory, heap) =
        (problem.model().as_queue().theory(), (question.held(), problem.merge().is_some()));
    Some(
        landings::upper(theory, problem.scope(), heap, question.later())
            .map_or(steps, |own| own.min(steps)),
    )
}
