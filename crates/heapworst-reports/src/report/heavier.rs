//! A heavier input, by local search.

use std::fmt;

use heapworst::{Method, Problem, Status};
use serde::Serialize;

use crate::fields::SmallInput;
use crate::sentences::{Whose, cost, task};
use crate::text::grouped;
use crate::{About, Costs, Host, Report, Result, fields};

/// The heaviest input that a local search found, from the one of `generate` on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct HeavierReport {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// The number of keys.
    pub n: u64,
    /// It is always false, and lets a script read this as it reads a [`SearchReport`](crate::SearchReport).
    best: bool,
    /// What the witness costs.
    #[serde(flatten)]
    pub costs: Costs,
    /// The input. In a merge a 0 stands between two runs, and the JSON has a list of lists.
    #[serde(skip)]
    pub witness: Vec<u32>,
    #[serde(rename = "witness")]
    shown: SmallInput,
    /// What the input of `generate` costs.
    pub before: u128,
    /// No input of the problem costs more.
    pub upper: u128,
    /// How well the maximum is known, now that the witness is the lower end.
    #[serde(serialize_with = "fields::status")]
    pub status: Status,
    /// What gave the witness.
    #[serde(serialize_with = "fields::method_if_any")]
    pub total_by: Option<Method>,
    /// What `upper` rests on.
    #[serde(serialize_with = "fields::method")]
    pub upper_by: Method,
}

impl HeavierReport {
    /// Searches with so much `effort`, as [`Solver::heavier`](heapworst::Solver::heavier) does.
    pub fn new(host: Host, problem: Problem, n: u64, effort: u64, seed: u64) -> Result<Self> {
        let found = host.solver_of(problem).heavier(n, effort, seed)?;
        Ok(Self {
            about: About::new(problem),
            n,
            best: false,
            costs: Costs::counted(problem, n, found.counts),
            shown: SmallInput::of(problem, &found.witness),
            witness: found.witness,
            before: found.before.attained().unwrap_or(0),
            upper: found.bound.upper(),
            status: found.bound.status(),
            total_by: found.bound.attained_by(),
            upper_by: found.bound.upper_by(),
        })
    }
}

impl Report for HeavierReport {}

impl fmt::Display for HeavierReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, total) = (self.about.problem, self.costs.total.unwrap_or(0));
        let task = task(problem, self.n, Whose::Any);
        writeln!(out, "{task} takes {} on this input.", cost(problem, total))?;
        match (total - self.before, self.status) {
            (0, Status::Bracketed) => writeln!(
                out,
                "It is the input of `generate`. The search found none heavier, but more effort or another seed may."
            )?,
            (0, _) => writeln!(out, "It is the input of `generate`.")?,
            (gain, _) => {
                writeln!(out, "That is {} more than the input of `generate` costs.", grouped(gain))?
            }
        }
        match self.status {
            Status::Bracketed => writeln!(out, "The maximum is at most {}.", grouped(self.upper)),
            _ => writeln!(out, "No input costs more, so it is a worst case."),
        }
    }
}
