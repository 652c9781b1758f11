//! The heaviest of all inputs, found by running them.

use super::Next;
use crate::Result;
use crate::search::brute::{self, Known};
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let known = Known {
        lower: ends.lower().unwrap_or(0),
        upper: ends.upper().unwrap_or(u128::MAX),
        extraction: ends.limits.extract,
    };
    let keys = brute::heaviest(question.query(), known, context.watch)?;
    ends.settle(context.lower_end(question, keys)?);
    Ok(Next::Stop)
}
