//! A heavier input, by local search.

use std::fmt;

use heapworst::{Goal, Heavier, Method, Problem, Status};

use super::search::witnessed;
use crate::sentences::{Whose, cost, task};
use crate::text::grouped;
use crate::{Host, Report, Result};

/// The heaviest input that a local search found, from the one of `generate` on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HeavierReport {
    problem: Problem,
    n: u64,
    /// That input, and the bracket before and after it.
    pub found: Heavier,
}

serialize_as!(HeavierReport, |&HeavierReport { problem, n, ref found }| object! {
    #[serde(flatten)] start: witnessed((problem, n, Goal::Worst), found.counts, &found.witness),
    before: found.before.attained().unwrap_or(0),
    upper: found.bound.upper(),
    status: found.bound.status().name(),
    total_by: found.bound.attained_by().map(Method::name),
    upper_by: found.bound.upper_by().name(),
});

impl HeavierReport {
    /// Searches with so much `effort`, as [`Solver::heavier`](heapworst::Solver::heavier) does.
    pub fn new(host: Host, problem: Problem, n: u64, effort: u64, seed: u64) -> Result<Self> {
        Ok(Self { problem, n, found: host.solver_of(problem).heavier(n, effort, seed)? })
    }
}

impl Report for HeavierReport {}

impl fmt::Display for HeavierReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, Heavier { before, bound, counts, .. }) = (self.problem, &self.found);
        let total = counts.of(problem.phase());
        let task = task(problem, self.n, Whose::Any);
        writeln!(out, "{task} takes {} on this input.", cost(problem, total))?;
        match (total - before.attained().unwrap_or(0), bound.status()) {
            (0, Status::Bracketed) => writeln!(
                out,
                "It is the input of `generate`. The search found none heavier, but more effort or another seed may."
            )?,
            (0, _) => writeln!(out, "It is the input of `generate`.")?,
            (gain, _) => {
                writeln!(out, "That is {} more than the input of `generate` costs.", grouped(gain))?
            }
        }
        match bound.status() {
            Status::Bracketed => {
                writeln!(out, "The maximum is at most {}.", grouped(bound.upper()))
            }
            _ => writeln!(out, "No input costs more, so it is a worst case."),
        }
    }
}
