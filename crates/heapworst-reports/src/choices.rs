//! A problem as a user names it.

use heapworst::{Cost, Loop, Model, Order, Phase, Problem, TieRule};
use heapworst_messages::{choose, ensure, set, without};

use crate::{Result, Script};

/// The options that choose a problem. One that is left out is as the library itself has it, and if the
/// library leaves that to its user, a budget covers each choice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choices {
    /// The heap.
    pub model: Model,
    /// The key at the heap's root.
    pub order: Option<Order>,
    /// The most children of a node.
    pub arity: Option<u64>,
    /// Fill the heap from the whole array at once.
    pub heapify: bool,
    /// Fill the heap by pushing each key in turn.
    pub push: bool,
    /// Keep a heap of so many keys, in which each later key has a turn.
    pub top: Option<u64>,
    /// Merge so many sorted runs.
    pub merge: Option<u64>,
    /// How a later key gets into the heap.
    pub r#loop: Option<Loop>,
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
        self.ensure_they_agree()?;
        let mut model = self.model;
        if let Some(order) = self.order {
            model = model.with_order(order);
        }
        if let Some(arity) = self.arity {
            model = model.with_arity(usize::try_from(arity).unwrap_or(usize::MAX))?;
        }
        if let Some(name) = model.library().filter(|_| model.needs_arity()) {
            return Err(heapworst::Error::NoArity { name }.into());
        }
        let problem = Problem::new(model).with_ties(self.ties);
        let name = model.own_name();
        ensure!(
            !(self.heapify && problem.is_pushed()),
            "{name} can only be filled by pushes",
            without("heapify")
        );
        let problem =
            if self.push || self.heapify { problem.with_push(self.push)? } else { problem };
        let problem = self.top.map_or(Ok(problem), |k| problem.with_top(k))?;
        let problem = self.merge.map_or(Ok(problem), |k| problem.with_merge(k))?;
        // This comes after the merge, which may have brought a rule of its own.
        let problem = self.tie_rule.map_or(problem, |rule| problem.with_tie_rule(rule));
        let problem = self.r#loop.map_or(Ok(problem), |kind| problem.with_loop(kind))?;
        let problem = problem.with_phase(self.phase).with_cost(self.cost)?;
        Ok(self.seed.map_or(problem, |seed| problem.with_seed(seed)))
    }

    /// The problem that `script` runs under. A verb that says min or max sets the order, unless a
    /// choice or the library has. Python's verbs, such as `heappop`, need one of the three.
    pub fn problem_for(self, script: &Script) -> Result<Problem> {
        let is_bare = self.model.library().is_none();
        let order = self.order.or(script.order().filter(|_| is_bare));
        if is_bare && order.is_none() {
            script.ensure_not_pythons()?;
        }
        Self { order, ..self }.problem()
    }

    fn ensure_they_agree(self) -> Result<()> {
        let (is_top, is_merge) = (self.top.is_some(), self.merge.is_some());
        let (merge, top) = (|| choose("merge", "K"), || choose("top", "K"));
        ensure!(
            !(self.push && self.heapify),
            "a heap is filled in one way",
            without("heapify"),
            without("push")
        );
        ensure!(
            !(is_top && is_merge),
            "a merge gives out every key",
            without("top"),
            without("merge")
        );
        if !is_top && !is_merge {
            ensure!(
                self.phase != Phase::Select,
                "only top-k and merges have a select phase",
                merge(),
                top()
            );
            ensure!(
                self.r#loop.is_none(),
                "only top-k and merges have a loop",
                merge(),
                top(),
                without("loop")
            );
        }
        if let Some(call) = self.model.merge_call() {
            let library = |purpose| set("model", self.model.own_name()).adding(purpose);
            ensure!(is_merge, "{call} merges K runs", merge(), library("for other work"));
            let has_its_way = !self.push && self.r#loop.is_none_or(|own| own == Loop::Replace);
            ensure!(
                has_its_way,
                "{call} heapifies, and replaces the root",
                library("for a merge of your own")
            );
        }
        let is_by_run = self.tie_rule.is_some_and(|rule| rule.by_run);
        ensure!(
            is_merge || !is_by_run,
            "only a merge has runs to break ties by",
            merge(),
            without("tie-rule")
        );
        Ok(())
    }
}
