//! Generated inputs, really sorted and held to their bounds.

use std::fmt;

use heapworst::{Problem, Status, Verification};
use serde::Serialize;

use crate::sentences::{Whose, cost, setting, task};
use crate::text::{grouped, quantity};
use crate::{About, Costs, Host, Report, Result, Span, fields};

/// How many inputs were generated, really run and compared with their bounds, and how many failed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct VerifyReport {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// The details, if there was just one size.
    #[serde(flatten)]
    pub only: Option<Checked>,
    /// The number of sizes.
    pub checked: u64,
    /// The number that failed.
    pub failures: u64,
}

/// One size of a [`VerifyReport`]. `Display` gives its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Checked {
    /// The number of keys.
    pub n: u64,
    /// What was counted.
    #[serde(flatten)]
    pub costs: Costs,
    /// No input of the problem costs more.
    pub upper: u128,
    /// How well the maximum is known.
    #[serde(serialize_with = "fields::status")]
    pub status: Status,
    /// Each check.
    #[serde(skip)]
    pub outcome: Verification,
    #[serde(skip)]
    problem: Problem,
}

impl VerifyReport {
    /// Checks every size of `spans`, and shows `each` to the caller as it is done.
    pub fn new(
        host: Host,
        problem: Problem,
        spans: &[Span],
        each: &mut dyn FnMut(&Checked),
    ) -> Result<Self> {
        let largest = Span::largest(spans);
        let work = format!("sorting {} keys", grouped(largest));
        host.ensure_room(problem.verify_memory(largest), &work, "verify a smaller N")?;
        let mut report = Self { about: About::new(problem), only: None, checked: 0, failures: 0 };
        for n in Span::each(spans) {
            let outcome = host.solver_of(problem).verify(n)?;
            let (upper, status) = (outcome.bound.upper(), outcome.bound.status());
            let costs = Costs::counted(problem, n, outcome.counted);
            let checked = Checked { n, costs, upper, status, outcome, problem };
            each(&checked);
            report.only = (report.checked == 0).then_some(checked);
            report.checked += 1;
            report.failures += u64::from(!outcome.passed());
        }
        Ok(report)
    }
}

impl Report for VerifyReport {
    fn passed(&self) -> bool {
        self.failures == 0
    }
}

impl fmt::Display for VerifyReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.only {
            Some(only) => only.fmt(out),
            None => writeln!(
                out,
                "Inputs of {} were generated and really run, and {} failed the check against their bound.",
                quantity(self.checked, "sizes"),
                grouped(self.failures)
            ),
        }
    }
}

impl fmt::Display for Checked {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { problem, outcome, .. } = *self;
        let status = match self.status {
            Status::Bracketed => {
                format!("the maximum is bracketed between this and {}", grouped(self.upper))
            }
            exact => format!("the {} maximum", exact.name()),
        };
        let verdict = match outcome {
            _ if outcome.passed() && problem.has_ties() => {
                "ok: the keys lie in 1..N, they were sorted, and the counts agree"
            }
            _ if outcome.passed() => {
                "ok: the input is a permutation, it was sorted, and the counts agree"
            }
            Verification { is_allowed: false, .. } => "FAILED: the input holds the wrong keys",
            Verification { is_sorted: false, .. } => "FAILED: the keys did not end up in order",
            _ => "FAILED: the counts differ",
        };
        let total = cost(problem, outcome.counted.of(problem.phase()));
        writeln!(out, "{} took {total}.", task(problem, self.n, Whose::Generated))?;
        writeln!(out, "  counted    {}", self.costs.sum(problem))?;
        let predicted = Costs::predicted(problem, self.n, outcome.bound).sum(problem);
        writeln!(out, "  predicted  {predicted} ({status})")?;
        writeln!(out, "{}{verdict}", setting(problem, self.n))
    }
}
