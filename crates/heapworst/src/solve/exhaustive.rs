//! The maximum of a few keys, by an exhaustive search that takes no time to speak of.

use super::bound::Method;
use super::ends::Ends;
use super::question::Question;
use super::upper::limit;
use crate::search::brute::{self, Known};
use crate::search::limits::every_input_at_once;
use crate::search::replay::Replay;
use crate::watch::Watch;
use crate::{Phase, Result};

/// A walk back through a sort's steps ends within a few milliseconds for so many keys. Fewer than three have
/// so few inputs that they are simply run.
pub(super) const WALKED: std::ops::RangeInclusive<u64> = 3..=8;

/// Whether a sort is so small. Where no walk covers it, every input is run.
pub(super) fn is_instant(question: Question) -> bool {
    let query = question.query();
    question.n <= Replay::new(query).map_or(every_input_at_once(query), |_| *WALKED.end())
}

/// Whether every input of top-k can be run in a fraction of a second.
pub(super) fn is_quick_with_later_keys(question: Question) -> bool {
    question.problem.merge().is_none() && question.n <= every_input_at_once(question.query())
}

/// Makes the ends meet.
pub(super) fn settle(question: Question, ends: &mut Ends, watch: Watch) -> Result<()> {
    let (query, lower) = (question.query(), ends.lower().unwrap_or(0));
    let heaviest = match Replay::new(query).filter(|_| WALKED.contains(&question.n)) {
        Some(walk) => walk.beat(lower, u64::MAX, watch)?.0,
        None => {
            let (upper, extraction) =
                (ends.upper().unwrap_or(u128::MAX), limit(question, Phase::Extract));
            Some(brute::heaviest(query, Known { lower, upper, extraction }, watch)?)
        }
    };
    heaviest.map_or(Ok(()), |keys| ends.offer_keys(keys, Method::Search, watch))?;
    ends.rule_out_more_than(ends.lower().unwrap_or(0), Method::Search);
    Ok(())
}
