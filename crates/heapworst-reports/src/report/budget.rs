//! A count held to a budget.

use std::fmt;

use serde::Serialize;

use crate::text::grouped;

/// Whether a real run kept to a budget.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Budget {
    /// The most that it may cost.
    pub budget: u128,
    /// Whether it had keys, and cost no more. A failed export must not pass for a cheap input.
    pub is_within_budget: bool,
    /// What it cost, if it had keys.
    #[serde(skip)]
    total: Option<u128>,
}

impl Budget {
    pub(super) fn new(budget: u128, keys: u64, total: u128) -> Self {
        let total = (keys > 0).then_some(total);
        Self { budget, is_within_budget: total.is_some_and(|total| total <= budget), total }
    }
}

impl fmt::Display for Budget {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let budget = grouped(self.budget);
        match self.total.map(|total| total.saturating_sub(self.budget)) {
            None => writeln!(out, "FAILED: an input with no keys keeps no budget."),
            Some(0) => writeln!(out, "ok: within the budget of {budget}."),
            Some(over) => writeln!(out, "FAILED: {} over the budget of {budget}.", grouped(over)),
        }
    }
}
