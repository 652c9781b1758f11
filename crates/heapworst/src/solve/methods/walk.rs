//! Walks back through a small sort's steps, by `search/replay.rs`.
//!
//! A walk looks for inputs that cost more than a given cost. The higher that cost is, the more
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
    (tuning::WALKED_FROM..=tuning::SEARCHED_UP_TO).contains(&question.n)
        && replay::covers(question.query())
        && !stored::has_any(question.problem)
}

/// Looks for an input that is heavier than the lower end.
pub(in crate::solve) fn for_a_heavier_input(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    let to_beat = ends.lower().unwrap_or(0);
    let guesses = tuning::guesses_for_an_input(question, context.effort);
    Ok(Next::stop_if(walk(context, question, ends, to_beat, guesses)?))
}

/// Looks for an input that attains the upper end, and for one that costs 1 less if none does, and
/// so on. These walks need no good input to start from.
pub(in crate::solve) fn for_the_upper_end(
    context: Context,
    question: Question,
    ends: &mut Ends,
) -> Result<Next> {
    while let Some(upper) = ends.upper().filter(|_| !ends.meet()) {
        if !walk(context, question, ends, upper - 1, tuning::guesses(question))? {
            break;
        }
    }
    Ok(Next::Stop)
}

/// Looks for an input that costs more than `to_beat`. Returns whether the walk got to its end.
fn walk(
    context: Context,
    question: Question,
    ends: &mut Ends,
    to_beat: u128,
    guesses: u64,
) -> Result<bool> {
    let Some(replay) = Replay::new(question.query()) else { return Ok(false) };
    let (heavier, is_complete) = replay.beat(to_beat, guesses, context.watch)?;
    if let Some(keys) = heavier {
        ends.offer(context.lower_end(question, keys)?);
    }
    if is_complete {
        ends.rule_out_more_than(ends.lower().unwrap_or(0).max(to_beat));
    }
    Ok(is_complete)
}
