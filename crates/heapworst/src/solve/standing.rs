//! What can be said of a maximum without waiting for the best input.

use super::{Bound, Status};
use crate::Result;

/// A cost that no input exceeds, without the wait for a whole [`Bound`], from
/// [`Solver::upper`](crate::Solver::upper).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Upper {
    /// A cost that no input of the problem exceeds.
    pub cost: u128,
    /// Unless it is [`Status::Bracketed`], `cost` is the maximum. [`Problem::bound`](crate::Problem::bound)
    /// works harder, and may know the maximum where this does not.
    pub status: Status,
    /// A cost that some input attains, if one was at hand. The generated input may cost more.
    pub reached: Option<u128>,
}

impl From<Bound> for Upper {
    fn from(bound: Bound) -> Self {
        Self { cost: bound.upper(), status: bound.status(), reached: bound.attained() }
    }
}

/// How a real input's cost compares with the maximum, from [`Solver::standing`](crate::Solver::standing).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Standing {
    /// What no input exceeds.
    pub upper: Upper,
    /// How far the cost is below that.
    pub slack: u128,
    /// Whether the cost is the maximum, or `None` if that is not known.
    pub is_worst_case: Option<bool>,
}

impl Standing {
    pub(super) fn of(cost: u128, bound: Bound) -> Result<Self> {
        let (slack, is_worst_case) = (bound.slack(cost)?, bound.is_worst_case(cost));
        Ok(Self { upper: bound.into(), slack, is_worst_case })
    }
}
