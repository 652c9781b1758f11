//! Generated inputs, really sorted and held to their bounds.

use std::fmt;

use heapworst::{Problem, Status, Verification};

use crate::sentences::{Whose, cost, setting, task};
use crate::text::{grouped, quantity};
use crate::{About, Costs, Host, Report, Result, Span};

/// How many inputs were generated, really run and compared with their bounds, and how many failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct VerifyReport {
    problem: Problem,
    /// The details, if there was just one size.
    pub only: Option<Checked>,
    /// The number of sizes.
    pub checked: u64,
    /// The number that failed.
    pub failures: u64,
}

serialize_as!(VerifyReport, |&VerifyReport { problem, only, checked, failures }| {
    let only = only.map(|Checked { n, outcome: Verification { bound, counted, .. }, .. }| {
        let costs = Costs::counted(problem, n, counted);
        object! { n, #[serde(flatten)] costs, upper: bound.upper(), status: bound.status().name() }
    });
    object! { #[serde(flatten)] about: About::new(problem), #[serde(flatten)] only, checked, failures }
});

/// One size of a [`VerifyReport`]. `Display` gives its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Checked {
    problem: Problem,
    /// The number of keys.
    pub n: u64,
    /// Each check.
    pub outcome: Verification,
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
        let mut report = Self { problem, only: None, checked: 0, failures: 0 };
        for n in Span::each(spans) {
            let outcome = host.solver_of(problem).verify(n)?;
            let checked = Checked { problem, n, outcome };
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
        let status = match outcome.bound.status() {
            Status::Bracketed => {
                format!(
                    "the maximum is bracketed between this and {}",
                    grouped(outcome.bound.upper())
                )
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
        writeln!(
            out,
            "  counted    {}",
            Costs::counted(problem, self.n, outcome.counted).sum(problem)
        )?;
        let predicted = Costs::predicted(problem, self.n, outcome.bound).sum(problem);
        writeln!(out, "  predicted  {predicted} ({status})")?;
        writeln!(out, "{}{verdict}", setting(problem, self.n))
    }
}
