//! The heaviest path through all the states of a small heap with later keys, by `search/states`.

use super::bound::Method;
use super::ends::Ends;
use super::question::Question;
use super::upper::limit;
use crate::search::states::{self, Starts};
use crate::sort::each_ordering;
use crate::watch::Watch;
use crate::{Phase, Result};

/// A search takes a fifth of a second for so many heaps. A binary one of 11 distinct keys has 19,200, and
/// none of 12 keys has so few.
const MOST_HEAPS: usize = 20_000;
const MOST_KEYS_IN_SO_MANY: u64 = 11;

/// Whether every order of the held keys takes a few hundredths of a second. One more key would take ten
/// times as long.
fn has_few_orders(question: Question) -> bool {
    question.held() <= if question.problem.has_ties() { 7 } else { 8 }
}

/// Whether [`search`] may do anything.
pub(super) fn may_cover(question: Question) -> bool {
    question.held() <= MOST_KEYS_IN_SO_MANY
}

/// Offers the heaviest input, and brings the upper end down to it, or to within the build's few comparisons.
pub(super) fn search(question: Question, ends: &mut Ends, watch: Watch) -> Result<()> {
    if has_few_orders(question) {
        let (held, has_ties) = (question.held() as usize, question.problem.has_ties());
        return from(question, &|fill| each_ordering(held, has_ties, fill), None, ends, watch);
    }
    let heaps = may_cover(question).then(|| states::every_heap(question.query(), MOST_HEAPS));
    let Some(heaps) = heaps.flatten() else { return Ok(()) };
    // Each heap is built in one heavy way. A heavier one may exist, so the upper end allows the build its
    // most.
    let starts = |fill: &mut dyn FnMut(&[u32])| {
        for heap in &heaps {
            // With ties the heavy array may build another heap, but a heap always builds itself.
            fill(heap);
            fill(&question.unbuilt(heap.clone()));
        }
    };
    let counts_the_build = matches!(question.phase(), Phase::All | Phase::Build);
    let build = if counts_the_build { limit(question, Phase::Build) } else { Some(0) };
    build.map_or(Ok(()), |build| from(question, &starts, Some(build), ends, watch))
}

/// `build` is the most for the build, unless the `starts` include the heaviest.
fn from(
    question: Question,
    starts: Starts,
    build: Option<u128>,
    ends: &mut Ends,
    watch: Watch,
) -> Result<()> {
    let Some(found) = states::heaviest(question.query(), starts, question.later(), watch)? else {
        return Ok(());
    };
    // A search of distinct keys says nothing of equal ones.
    if question == ends.question() {
        let most = build.map_or(found.cost, |build| build + found.after_the_build);
        ends.rule_out_more_than(most, Method::Search);
    }
    ends.offer_stretched(found.input, Method::Search, watch)
}
