//! An extreme, by exhaustive search.

use std::fmt;

use heapworst::{CONSTRUCTION_LIMIT, Counts, Goal, HEAVIER_LIMIT, Optimum, Problem, Status};
use heapworst_messages::{ask, message, on};
use serde::Serialize;

use crate::fields::SmallInput;
use crate::sentences::{Whose, cost, setting, task};
use crate::{About, Costs, Host, Report, Result};

/// The greatest or least cost, by exhaustive search, and an input that has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchReport {
    problem: Problem,
    n: u64,
    goal: Goal,
    /// The extreme, and its witness.
    pub found: Optimum,
}

serialize_as!(SearchReport, |&SearchReport { problem, n, goal, ref found }| object! {
    #[serde(flatten)] start: witnessed((problem, n, goal), found.counts, &found.witness),
    status: Status::Searched.name(),
});

/// The fields with which the answer of any search starts.
pub(super) fn witnessed(
    (problem, n, goal): (Problem, u64, Goal),
    counts: Counts,
    keys: &[u32],
) -> impl Serialize {
    let (about, costs) = (About::new(problem), Costs::counted(problem, n, counts));
    object! { #[serde(flatten)] about, n, best: goal == Goal::Best, #[serde(flatten)] costs, witness: SmallInput::of(problem, keys) }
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
        Ok(Self { problem, n, goal, found: host.searcher_of(problem)?.search(n, goal)? })
    }
}

impl Report for SearchReport {}

impl fmt::Display for SearchReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let &Self { problem, n, goal, ref found } = self;
        let (total, extreme) =
            (cost(problem, found.cost), if goal == Goal::Best { "best" } else { "worst" });
        writeln!(out, "{} takes {total} at {extreme}.", task(problem, n, Whose::Any))?;
        writeln!(out, "  total    {}", Costs::counted(problem, n, found.counts).sum(problem))?;
        writeln!(out, "  witness  {}", SmallInput::of(problem, &found.witness))?;
        writeln!(
            out,
            "Status: searched. The search was exhaustive, and the witness is an input with that cost."
        )?;
        out.write_str(&setting(problem, self.n))
    }
}
