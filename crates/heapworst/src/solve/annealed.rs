//! A short local search, for top-k of so few keys that undone turns can be well below the maximum.
//!
//! A sort's searches are recorded. These cannot be, since there is one for each K as well as each N.

use super::bound::Method;
use super::ends::Ends;
use crate::Result;
use crate::anneal::anneal;
use crate::watch::Watch;

/// So many tries on so many keys take a few hundredths of a second.
const TRIES: u64 = 20_000;
const MOST_KEYS: u64 = 40;

/// Tries to make the input of the lower end heavier.
pub(super) fn improve(ends: &mut Ends, watch: Watch) -> Result<()> {
    let question = ends.question();
    if question.n > MOST_KEYS || question.problem.top().is_none() {
        return Ok(());
    }
    let (Some(source), Some(upper)) = (ends.source(watch)?, ends.upper()) else { return Ok(()) };
    let keys = anneal(question.query(), question.keys_of(source)?, (TRIES, upper), 0, watch)?;
    ends.offer_keys(keys, Method::LocalSearch, watch)
}
