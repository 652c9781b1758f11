//! The keys that attain an answer's lower end.

use super::answer::answer;
use super::bound::Bound;
use super::ends::{Effort, Ends};
use super::question::Question;
use super::{later_keys, predicted};
use crate::error::check_limit;
use crate::generate::{self, Source};
use crate::watch::Watch;
use crate::{CONSTRUCTION_LIMIT, Feature, Result, SEEDED_LIMIT};

/// The bound, and the input that attains its lower end.
pub(super) fn heaviest(question: Question, watch: Watch) -> Result<(Bound, Source)> {
    let ends = answer(question, Effort::BothEnds, watch)?;
    let (bound, mut source) = (ends.bound()?, ends.source(watch)?);
    if source.is_none() && ends.lower().is_some() && question.held() <= CONSTRUCTION_LIMIT {
        source = make(question, watch)?;
    }
    Ok((bound, source.ok_or_else(|| question.too_large_to_make())?))
}

/// The input whose cost a formula gave: a sort's lagging heap, or the theorem's turns for later keys.
fn make(question: Question, watch: Watch) -> Result<Option<Source>> {
    if question.is_a_sort() {
        return Ok(Some(Source::Stored(predicted::lagging_keys(question, watch)?.into())));
    }
    let mut ends = Ends::by_arithmetic(question);
    later_keys::offer_turns(question, &mut ends, watch)?;
    ends.source(watch)
}

/// Another input with the same cost as the theorem's.
pub(super) fn seeded(question: Question, seed: u64, watch: Watch) -> Result<Source> {
    let problem = question.problem;
    if !(question.is_a_sort() || question.is_a_partial_sort())
        || !problem.without_later_keys().is_the_papers()
    {
        return Err(problem.model().lacks(Feature::Seed));
    }
    check_limit("a seeded input", question.n, SEEDED_LIMIT)?;
    let (n, held) = (question.n as usize, question.held() as usize);
    Ok(Source::Stored(generate::seeded(n, held, question.phase(), seed, watch)?.into()))
}
