//! Walks back through a small sort's steps, by `search/replay.rs`.
//!
//! A walk looks for inputs that cost more than a given floor. The higher that floor is, the more
//! branches it can cut, and the sooner it gets to its end.

use super::{Next, stored};
use crate::Result;
use crate::search::replay::{self, Replay};
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::tuning;

/// A problem that has stored inputs has them for all the sizes at which a walk could end.
pub(in crate::solve) fn covers(question: Question) -> bool {
    (3..=tuning::SEARCHED_UP_TO).contains(&question.n)
        && replay::covers(question.query())
        && !stored::has_any(question.problem)
}

/// Looks for an input that is heavier than the lower end.
pub(in crate::solve) fn raise_the_floor(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    let floor = ends.lower().unwrap_or(0);
    Ok(Next::stop_if(walk(context, question, ends, floor)?))
}

/// Looks for an input that attains the upper end, and for one that costs 1 less if none does, and
/// so on. These walks need no good input to start from.
pub(in crate::solve) fn lower_the_ceiling(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    while let Some(upper) = ends.upper().filter(|_| !ends.meet()) {
        if !walk(context, question, ends, upper - 1)? {
            break;
        }
    }
    Ok(Next::Stop)
}

/// Looks for an input that costs more than `floor`. Returns whether the walk got to its end.
fn walk(context: Context, question: Question, ends: &mut Ends, floor: u128) -> Result<bool> {
    let Some(replay) = Replay::new(question.query()) else { return Ok(false) };
    let (heavier, is_complete) = replay.beat(floor, tuning::guesses(question), context.watch)?;
    if let Some(keys) = heavier {
        ends.offer(context.lower_end(question, keys)?);
    }
    if is_complete {
        ends.rule_out_more_than(ends.lower().unwrap_or(0).max(floor));
    }
    Ok(is_complete)
}
