//! The input that the same question gets without the work that is fading out at its size.
//!
//! That work only tries to beat this input. So it never makes a bracket wider, and an input that is
//! exact without it keeps its keys.

use super::Next;
use crate::Result;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    // The ladder refines this question's input once, at its end.
    let effort = context.effort.baseline(question).unrefined();
    if let Some(lower) = (Context { effort, ..context }).ask_for_lower_end(question)? {
        ends.offer(lower);
    }
    Ok(Next::stop_if(ends.meet()))
}
