//! The heaviest path through all the states of a small heap, by `search/states`.

use super::Next;
use crate::Result;
use crate::search::states;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let found = states::heaviest(question.query(), question.later(), context.watch)?;
    if let Some((most, input)) = found {
        ends.offer_any(context.stretched_lower_end(question, input.into())?);
        ends.rule_out_more_than(most);
    }
    Ok(Next::stop_if(ends.meet()))
}
