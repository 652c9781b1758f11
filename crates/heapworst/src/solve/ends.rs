//! The two ends of a bracket while the methods narrow it.

use std::sync::Arc;

use super::bound::{Bound, Method, Shares};
use super::question::Question;
use super::upper;
use crate::construct::Stretched;
use crate::generate::Source;
use crate::search::limits::every_input_at_once;
use crate::watch::Watch;
use crate::{Error, Result};

/// What the caller will wait for. The upper end is the same under both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Effort {
    /// No input is made for the sake of the lower end. If there is one all the same, it is the one that
    /// `BothEnds` gives.
    UpperEnd,
    BothEnds,
}

/// The way to an input's keys, as a max-heap gets them.
#[derive(Clone, Debug)]
pub(super) enum Recipe {
    /// They are stored, or computed as they are read.
    Ready(Source),
    /// They are laid out only if someone wants them.
    Stretched(Arc<Stretched>),
    /// A formula gave their cost, and `inputs.rs` makes them if someone wants them.
    NotYetMade,
}

/// A lower end: an input, what it costs, and what gave it.
#[derive(Clone, Debug)]
pub(super) struct Lower {
    pub shares: Shares,
    pub recipe: Recipe,
    pub method: Method,
}

#[derive(Debug)]
pub(super) struct Ends {
    question: Question,
    /// It is `None` for a heap of which nothing is known.
    upper: Option<(u128, Method)>,
    lower: Option<Lower>,
}

impl Ends {
    /// The upper end of `upper.rs`, and no lower end.
    pub fn by_arithmetic(question: Question) -> Self {
        Self { question, upper: upper::end(question), lower: None }
    }

    /// The question that they are for. A method may be given another, which allows fewer inputs.
    pub fn question(&self) -> Question {
        self.question
    }

    pub fn upper(&self) -> Option<u128> {
        self.upper.map(|(cost, _)| cost)
    }

    pub fn lower(&self) -> Option<u128> {
        self.lower.as_ref()?.shares.of(self.question.phase())
    }

    /// Whether the maximum is known.
    pub fn meet(&self) -> bool {
        self.upper.is_some() && self.lower() == self.upper()
    }

    /// Keeps what was `found` if it is the heaviest input so far. Among equals the first stays.
    pub fn offer_any(&mut self, found: Option<Lower>) {
        if found.as_ref().and_then(|own| own.shares.of(self.question.phase())) > self.lower() {
            self.lower = found;
        }
    }

    /// Really runs `keys`, and offers them.
    pub fn offer_keys(&mut self, keys: Vec<u32>, method: Method, watch: Watch) -> Result<()> {
        let (keys, counts) = self.question.counted(keys, watch)?;
        let recipe = Recipe::Ready(Source::Stored(keys.into()));
        self.offer_any(Some(Lower { shares: counts.into(), recipe, method }));
        Ok(())
    }

    /// The same for a stretched input. It is passed over if its heap does not repeat.
    pub fn offer_stretched(
        &mut self,
        input: Stretched,
        method: Method,
        watch: Watch,
    ) -> Result<()> {
        let counts = input.count(self.question.problem.workload(), watch)?;
        let recipe = Recipe::Stretched(input.into());
        self.offer_any(counts.map(|counts| Lower { shares: counts.into(), recipe, method }));
        Ok(())
    }

    /// Notes that a search, made now or recorded, has found no input that costs more than `cost`.
    pub fn rule_out_more_than(&mut self, cost: u128, method: Method) {
        if self.upper().is_none_or(|upper| cost <= upper) {
            self.upper = Some((cost, method));
        }
    }

    pub fn without_the_lower(self) -> Self {
        Self { lower: None, ..self }
    }

    /// The keys of the lower end, unless there is none or they are not yet made.
    pub fn source(&self, watch: Watch) -> Result<Option<Source>> {
        Ok(match self.lower.as_ref().map(|lower| &lower.recipe) {
            Some(Recipe::Ready(source)) => Some(source.clone()),
            Some(Recipe::Stretched(input)) => input
                .laid_out(self.question.problem.workload(), watch)?
                .map(|laps| Source::Laps(laps.into())),
            Some(Recipe::NotYetMade) | None => None,
        })
    }

    /// Every answer comes through here, so none gets out with its ends the wrong way round.
    pub fn bound(&self) -> Result<Bound> {
        let (problem, limit) = (self.question.problem, every_input_at_once(self.question.query()));
        let upper = self.upper.ok_or(Error::NoBound { model: problem.model().name(), limit })?;
        let bound = Bound::new(problem.phase(), upper);
        self.lower.as_ref().map_or(Ok(bound), |lower| bound.with_lower(lower.shares, lower.method))
    }
}
