//! What a user says of a heap of their own, which is then held to that.

use heapworst::{Check, Order, Sought};
use heapworst_messages::{choose, ensure, without};

use crate::{Choices, Request, Result, Script};

impl Request {
    fn ensure_no_stray_choice(&self) -> Result<()> {
        let Choices { order, top, merge, .. } = self.choices;
        ensure!(
            self.has_model || self.choices == Choices { order, top, merge, ..Choices::default() },
            "an arity, a filling, a loop or a tie rule is that of a model to hold your code to",
            choose("model", "NAME")
        );
        Ok(())
    }

    /// The test that `check` makes of a queue.
    pub fn check<'a>(&self) -> Result<Check<'a>> {
        self.ensure_no_stray_choice()?;
        let (problem, check) = (self.choices.problem()?, Check::default());
        Script::check(problem)?;
        let check = self.choices.order.map_or(check, |order| check.with_order(order));
        Ok(if self.has_model { check.holding_to(problem) } else { check })
    }

    /// What `identify` looks for.
    pub fn sought(&self) -> Result<Sought> {
        self.ensure_no_stray_choice()?;
        let Choices { order, top, merge, .. } = self.choices;
        let finds_the_order =
            order.is_none() && self.choices.problem()?.model().library().is_none();
        let order = if finds_the_order { merge.map(|_| Order::Min) } else { order };
        let problem = Choices { order, ..self.choices }.problem()?;
        ensure!(
            self.has_model || merge.is_some() || order.is_none(),
            "the order is found out, unless it is that of a merge's runs or of a model",
            choose("merge", "K"),
            choose("model", "NAME"),
            without("order")
        );
        Ok(match (top, merge) {
            _ if self.has_model => Sought::Model(problem, finds_the_order),
            (_, Some(k)) => Sought::Merge(k, problem.model().order()),
            (Some(k), _) => Sought::Top(k),
            _ => Sought::SortOrTop,
        })
    }
}
