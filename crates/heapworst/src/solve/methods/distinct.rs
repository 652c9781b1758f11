//! The input for distinct keys, which a problem with ties allows too.

use super::Next;
use crate::solve::bound::Shares;
use crate::solve::context::Context;
use crate::solve::ends::{Ends, Lower};
use crate::solve::question::Question;
use crate::{Phase, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let (bound, recipe) = context.ask_for_recipe(question.without_ties())?;
    ends.offer(Lower { shares: Shares::measured(Phase::All, |phase| bound.share(phase)), recipe });
    Ok(Next::Continue)
}
