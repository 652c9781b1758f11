//! The input for one key fewer, with a key added. This is one link of the chain.

use super::{Next, unbuilt};
use crate::Result;
use crate::construct::{one_longer, one_pull_on};
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    let smaller = context.ask_for_keys(Question { n: question.n - 1, ..question })?;
    let mut heap = smaller.clone();
    question.problem.workload().make_heap(&mut heap);
    let pulled = one_pull_on(&heap).map(|heap| unbuilt(question.problem, heap));
    for keys in one_longer(&smaller).chain(pulled) {
        ends.offer(context.lower_end(question, keys)?);
    }
    Ok(Next::Continue)
}
