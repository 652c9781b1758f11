//! The input for distinct keys, which a problem with ties allows too.

use super::Next;
use crate::solve::bound::Shares;
use crate::solve::context::Context;
use crate::solve::ends::{Ends, Lower, Recipe};
use crate::solve::question::Question;
use crate::{Phase, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let (bound, source) = context.ask_for_input(question.without_ties())?;
    let shares = Shares::measured(Phase::All, |phase| bound.share(phase));
    ends.offer(Lower { shares, recipe: Recipe::Ready(source) });
    Ok(Next::Continue)
}
