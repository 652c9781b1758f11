//! Bringing down the upper end of a workload with later keys, by its build's and extraction's maxima.

use super::Next;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::{Phase, Result, Status};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let (sort, mut limits) = (question.without_later_keys(), ends.limits);
    let mut is_searched = false;
    if limits.build.is_some() {
        limits.build = Some(context.ask_for_bound(sort.in_phase(Phase::Build))?.upper());
    }
    // A merge's pops need not be those of a sort.
    if limits.extract.is_some() && question.problem.merge().is_none() {
        let bound = context.ask_for_bound(sort.in_phase(Phase::Extract))?;
        limits.extract = Some(bound.upper());
        // This limit may be a stored search's already, and then it does not fall.
        is_searched = bound.status() == Status::Searched;
    }
    if let Some(upper) =
        limits.of(question.phase()).filter(|_| is_searched || limits != ends.limits)
    {
        ends.limits = limits;
        ends.rule_out_more_than(upper);
    }
    Ok(Next::Continue)
}
