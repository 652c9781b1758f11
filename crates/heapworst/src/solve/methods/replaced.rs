//! The input that is made for the loop `replace`, run under the question's own loop.

use super::Next;
use crate::solve::context::Context;
use crate::solve::ends::{Ends, Recipe};
use crate::solve::question::Question;
use crate::{Loop, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let lower = match context.ask_for_recipe(question.looping(Loop::Replace))?.1 {
        Recipe::Stretched(input) => context.stretched_lower_end(question, input)?,
        // Any other input has so few keys that a search under this loop has done as well.
        _ => None,
    };
    ends.offer_any(lower);
    Ok(Next::stop_if(ends.meet()))
}
