//! A problem as a user names it.

use std::str::FromStr;

use heapworst::{Cost, Model, Order, Phase, Problem, TieRule};

use crate::error::ensure;
use crate::{Error, Result};

/// The name of a model or a library, as it parses. The default is `classic`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ModelName {
    model: Model,
    /// Whether the name stands for a call that keeps K keys.
    is_top_k: bool,
}

impl FromStr for ModelName {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(Self {
            model: name.parse()?,
            is_top_k: name.trim().to_lowercase().ends_with("partial_sort"),
        })
    }
}

/// The options that choose a problem. One that is left out is as the library itself has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// The heap.
    pub model: ModelName,
    /// The key at the heap's root.
    pub order: Option<Order>,
    /// The most children of a node.
    pub arity: Option<u64>,
    /// Fill the heap by pushing each key in turn.
    pub push: bool,
    /// Keep a heap of so many keys, whose root each later key may replace.
    pub top: Option<u64>,
    /// Cover all inputs, equal keys included.
    pub ties: bool,
    /// What equal keys do.
    pub tie_rule: Option<TieRule>,
    /// The part of the run that counts.
    pub phase: Phase,
    /// What is counted.
    pub cost: Cost,
    /// Choose another input of the same cost.
    pub seed: Option<u64>,
}

impl Choices {
    /// The problem that they choose, if they agree with each other and with the library.
    pub fn problem(self) -> Result<Problem> {
        ensure!(
            self.phase != Phase::Select || self.top.is_some(),
            "only top-k has a select phase: add --top K"
        );
        ensure!(
            self.top.is_some() || !self.model.is_top_k,
            "std::partial_sort keeps K keys: add --top K, or for a sort or a script use --model libstdc++"
        );
        let mut model = self.model.model;
        if let Some(order) = self.order {
            model = model.with_order(order);
        }
        if let Some(arity) = self.arity {
            model = model.with_arity(usize::try_from(arity).unwrap_or(usize::MAX))?;
        }
        // Another tie rule is no longer the library, but still fills its heap as that does.
        let is_pushed = self.push || Problem::new(model).is_pushed();
        let model = self.tie_rule.map_or(model, |rule| model.with_tie_rule(rule));
        let problem = Problem::new(model).with_ties(self.ties).with_push(is_pushed)?;
        let problem = self.top.map_or(Ok(problem), |k| problem.with_top(k))?;
        let problem = problem.with_phase(self.phase).with_cost(self.cost)?;
        Ok(self.seed.map_or(problem, |seed| problem.with_seed(seed)))
    }
}
