//! The two ends of a bracket while the ladder narrows it, and the answer that they make.

use std::sync::Arc;

use super::bound::Shares;
use super::context::Context;
use super::question::Question;
use super::{Bound, Status, tuning, upper};
use crate::construct::Stretched;
use crate::generate::Source;
use crate::{Counts, Error, Phase, Result};

/// The way to an input's keys, as a max-heap gets them.
#[derive(Clone, Debug)]
pub(super) enum Recipe {
    /// They are stored, or computed as they are read.
    Ready(Source),
    /// They are laid out only if someone wants them.
    Stretched(Arc<Stretched>),
    /// Their cost is predicted, so they are made only if someone wants them. That takes memory for
    /// the keys that are held.
    Deferred(fn(Context, Question) -> Result<Recipe>),
}

/// A lower end: an input, and what it costs.
#[derive(Clone, Debug)]
pub(super) struct Lower {
    pub shares: Shares,
    pub recipe: Recipe,
}

impl Lower {
    /// `keys`, with the `counts` of a real run.
    pub fn counted(keys: Vec<u32>, counts: Counts) -> Self {
        Self { shares: counts.into(), recipe: Recipe::Ready(Source::Stored(Arc::new(keys))) }
    }
}

/// A finished [`Ends`].
#[derive(Clone, Debug)]
pub(super) struct Answer {
    pub bound: Bound,
    /// The input that attains the bound's lower end, if it has one.
    pub lower: Option<Lower>,
}

#[derive(Debug)]
pub(super) struct Ends {
    phase: Phase,
    /// For each measured phase, a cost that no input exceeds.
    pub limits: Shares,
    /// At most the sum of the limits. It is `None` for a heap of which nothing is known.
    upper: Option<u128>,
    /// Whether an exhaustive search has established `upper`, even if arithmetic gave it too.
    is_searched: bool,
    lower: Option<Lower>,
}

impl Ends {
    /// The upper end that arithmetic gives, and no lower end.
    pub fn of(question: Question) -> Self {
        let (phase, limits) = (question.phase(), upper::limits(question));
        Self { phase, limits, upper: limits.of(phase), is_searched: false, lower: None }
    }

    pub fn upper(&self) -> Option<u128> {
        self.upper
    }

    pub fn lower(&self) -> Option<u128> {
        self.lower.as_ref()?.shares.of(self.phase)
    }

    /// Whether the maximum is known.
    pub fn meet(&self) -> bool {
        self.upper.is_some() && self.lower() == self.upper
    }

    /// Keeps `found` if it is the heaviest input so far. Among equals the first stays.
    pub fn offer(&mut self, found: Lower) {
        if found.shares.of(self.phase) > self.lower() {
            self.lower = Some(found);
        }
    }

    /// [`offer`](Self::offer), if anything was `found`.
    pub fn offer_any(&mut self, found: Option<Lower>) {
        found.into_iter().for_each(|found| self.offer(found));
    }

    /// Notes that a search has found no input that costs more than `cost`.
    pub fn rule_out_more_than(&mut self, cost: u128) {
        if self.upper.is_none_or(|upper| cost <= upper) {
            (self.upper, self.is_searched) = (Some(cost), true);
        }
    }

    /// Takes the heaviest input of a complete search as both ends.
    pub fn settle(&mut self, heaviest: Lower) {
        self.lower = Some(heaviest);
        self.rule_out_more_than(self.lower().unwrap_or(0));
    }

    /// Every answer comes through here, so none gets out with its ends the wrong way round.
    pub fn into_answer(self, question: Question) -> Result<Answer> {
        let limit = tuning::every_input_up_to(question.problem);
        let upper =
            self.upper.ok_or(Error::NoBound { model: question.problem.model().name(), limit })?;
        let status = match (self.meet(), self.is_searched) {
            (false, _) => Status::Bracketed,
            (true, true) => Status::Searched,
            (true, false) => Status::Proved,
        };
        let shares = self.lower.as_ref().map(|lower| lower.shares);
        let bound = Bound::new(self.phase, shares.unwrap_or_default(), upper, status);
        bound.slack(bound.attained().unwrap_or(0))?;
        Ok(Answer { bound, lower: self.lower })
    }
}
