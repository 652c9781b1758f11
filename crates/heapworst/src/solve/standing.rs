//! How a real cost compares with the maximum.

use super::answer::answer;
use super::bound::Bound;
use super::ends::Effort;
use super::question::Question;
use crate::Result;
use crate::watch::Watch;

/// For a larger heap, the caller would wait many seconds to hear whether a cost is the maximum.
const CONSTRUCTED_UP_TO: u64 = 1 << 20;

/// How a real input's cost compares with the maximum, from [`Solver::standing`](crate::Solver::standing).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Standing {
    /// What is known of the maximum. For a heap of over 2^20 keys, it may have only its upper end.
    pub bound: Bound,
    /// How far the cost is below the upper end.
    pub slack: u128,
    /// Whether the cost is the maximum, or `None` if that is not known.
    pub is_worst_case: Option<bool>,
}

pub(super) fn of(question: Question, cost: u128, watch: Watch) -> Result<Standing> {
    let effort =
        if question.held() <= CONSTRUCTED_UP_TO { Effort::BothEnds } else { Effort::UpperEnd };
    let bound = answer(question, effort, watch)?.bound()?;
    Ok(Standing { bound, slack: bound.slack(cost)?, is_worst_case: bound.is_worst_case(cost) })
}
