//! The heaviest path through all the states of a small heap, by `search/states`.

use super::{Next, unbuilt};
use crate::Result;
use crate::search::states::{self, Starts};
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::tuning;
use crate::sort::each_ordering;

/// Tries every order of the first keys, and so finds the maximum.
pub(in crate::solve) fn from_every_order(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    let (held, has_ties) = (question.held() as usize, question.problem.has_ties());
    search(context, question, ends, &|fill| each_ordering(held, has_ties, fill), None)
}

/// Tries one heavy way to build each heap, if the heaps are few. A heavier way may exist, so the upper
/// end allows the build its most.
pub(in crate::solve) fn from_every_heap(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    let Some(heaps) = states::every_heap(question.query(), tuning::MOST_HEAPS) else {
        return Ok(Next::Continue);
    };
    let starts = |fill: &mut dyn FnMut(&[u32])| {
        for heap in &heaps {
            // With ties the heavy array may build another heap, but a heap always builds itself.
            fill(heap);
            fill(&unbuilt(question.problem, heap.clone()));
        }
    };
    search(context, question, ends, &starts, Some(ends.limits.build.unwrap_or(0)))
}

/// `build` is the most for the build, unless the starts include the heaviest.
fn search(
    context: Context,
    question: Question,
    ends: &mut Ends,
    starts: Starts,
    build: Option<u128>,
) -> Result<Next> {
    if let Some(found) =
        states::heaviest(question.query(), starts, question.later(), context.watch)?
    {
        ends.offer_any(context.stretched_lower_end(question, found.input.into())?);
        ends.rule_out_more_than(build.map_or(found.cost, |build| build + found.after_the_build));
    }
    Ok(Next::stop_if(ends.meet()))
}
