//! An extreme, by exhaustive search.

use std::fmt;

use heapworst::{CONSTRUCTION_LIMIT, Goal, HEAVIER_LIMIT, Problem, Status};
use heapworst_messages::{ask, message, on};
use serde::Serialize;

use crate::fields::SmallInput;
use crate::sentences::{Whose, cost, setting, task};
use crate::{About, Costs, Host, Report, Result, fields};

/// The greatest or least cost, by exhaustive search, and an input that has it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct SearchReport {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// The number of keys.
    pub n: u64,
    /// Whether it is the least cost.
    pub best: bool,
    /// What the witness costs.
    #[serde(flatten)]
    pub costs: Costs,
    /// The input. In a merge a 0 stands between two runs, and the JSON has a list of lists.
    #[serde(skip)]
    pub witness: Vec<u32>,
    #[serde(rename = "witness")]
    shown: SmallInput,
    /// It is always [`Status::Searched`].
    #[serde(serialize_with = "fields::status")]
    pub status: Status,
}

impl SearchReport {
    /// Searches for the greatest cost, or for the least.
    pub fn new(host: Host, problem: Problem, n: u64, goal: Goal) -> Result<Self> {
        let limit = problem.search_limit(goal);
        if n > limit {
            let has_a_best = problem.is_the_papers() && n <= CONSTRUCTION_LIMIT;
            let instead = match goal {
                Goal::Worst => Some(ask("bound").adding("for what is known")),
                _ => has_a_best.then(|| ask("generate").and(on("best"))),
            };
            let refusal =
                message!("N = {n} is too large for this search", format!("use N up to {limit}"));
            let heavier = goal == Goal::Worst && n <= HEAVIER_LIMIT;
            let heavier =
                heavier.then(|| on("heavier").adding("for a search that is not exhaustive"));
            return Err(refusal.or_any(instead).or_any(heavier).into());
        }
        let found = host.searcher_of(problem)?.search(n, goal)?;
        let costs = Costs::counted(problem, n, found.counts);
        Ok(Self {
            about: About::new(problem),
            n,
            best: goal == Goal::Best,
            costs,
            shown: SmallInput::of(problem, &found.witness),
            witness: found.witness,
            status: Status::Searched,
        })
    }
}

impl Report for SearchReport {}

impl fmt::Display for SearchReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, extreme) = (self.about.problem, if self.best { "best" } else { "worst" });
        let total = cost(problem, self.costs.total.unwrap_or(0));
        writeln!(out, "{} takes {total} at {extreme}.", task(problem, self.n, Whose::Any))?;
        writeln!(out, "  total    {}", self.costs.sum(problem))?;
        writeln!(out, "  witness  {}", self.shown)?;
        writeln!(
            out,
            "Status: searched. The search was exhaustive, and the witness is an input with that cost."
        )?;
        out.write_str(&setting(problem, self.n))
    }
}
