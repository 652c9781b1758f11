//! The input that the same question gets without the work that is fading out at its size.
//!
//! That work only tries to beat this input. So it never makes a bracket wider.

use super::Next;
use crate::Result;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    ends.offer_any(context.baseline(question).ask_for_lower_end(question)?);
    Ok(Next::stop_if(ends.meet()))
}
