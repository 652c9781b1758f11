//! What answers a sort. In this order, until the ends meet:
//!
//! 1. A theorem.
//! 2. The record of just this size, where a search has covered it.
//! 3. An input whose cost a formula predicts.
//! 4. An exhaustive search of a few keys.
//! 5. The larger records, cut down, and the constructions. Only these are left out for an upper end alone.

use super::bound::Method;
use super::ends::{Effort, Ends};
use super::question::Question;
use super::{constructed, exhaustive, predicted, recorded, theorem};
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Result};

/// For more keys, a record or a construction could add too little to a predicted input to be worth making.
const PREDICTIONS_BEATEN_UP_TO: u64 = 150;

/// Both ends for a question that has no later keys.
pub(super) fn answer(question: Question, effort: Effort, watch: Watch) -> Result<Ends> {
    let mut ends = Ends::by_arithmetic(question);

    ends.offer_any(theorem::for_a_sort(question));
    if !ends.meet() {
        recorded::offer_the_searched(question, &mut ends, watch)?;
    }
    if !ends.meet() {
        ends.offer_any(predicted::input(question, ends.upper()));
    }
    if !ends.meet() && exhaustive::is_instant(question) {
        exhaustive::settle(question, &mut ends, watch)?;
    }
    let is_predicted = question.n > PREDICTIONS_BEATEN_UP_TO && ends.lower().is_some();
    if ends.meet() || is_predicted {
        return Ok(ends);
    }
    // What is left could raise the lower end, so without it there is none to show.
    if effort == Effort::UpperEnd || question.n > CONSTRUCTION_LIMIT || ends.upper().is_none() {
        return Ok(ends.without_the_lower());
    }
    for keys_allowed in question.and_without_ties() {
        for keys in recorded::each_cut_down(keys_allowed) {
            ends.offer_keys(keys, Method::Record, watch)?;
        }
        constructed::each(keys_allowed, watch, &mut |keys| {
            ends.offer_keys(keys, Method::Construction, watch)
        })?;
    }
    Ok(ends)
}

/// The keys of the heaviest input that we can make.
pub(super) fn keys(question: Question, watch: Watch) -> Result<Vec<u32>> {
    let ends = answer(question, Effort::BothEnds, watch)?;
    match ends.source(watch)? {
        Some(source) => question.keys_of(source),
        None if ends.lower().is_some() => predicted::lagging_keys(question, watch),
        None => Err(question.too_large_to_make()),
    }
}

#[test]
fn a_heap_with_no_theory_is_tried_in_full_and_then_has_no_bound() {
    use crate::{Model, Phase, Problem, Status};

    let problem = Problem::new(Model::unstudied());
    // The classic sort's maxima, from OEIS A350426.
    for (n, most) in (2..).zip([1, 3, 7, 12, 17, 22, 29]) {
        let bound = problem.bound(n).unwrap();
        assert_eq!((bound.exact(), bound.status()), (Some(most), Status::Searched));
    }
    for phase in [Phase::All, Phase::Build, Phase::Extract] {
        let refusal = problem.with_phase(phase).bound(11).unwrap_err();
        assert!(refusal.to_string().starts_with("no bound is known"), "{refusal}");
    }
    problem
        .observe_by(&mut [1, 2, 3], Ord::cmp, |event| assert_eq!(problem.step_limit(event), None));
}
