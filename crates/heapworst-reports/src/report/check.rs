//! Whether a user's queue is right.

use std::fmt;

use heapworst::{Checked, Failure, Flaw, Operation};
use heapworst_pictures::MOST_KEYS;
use heapworst_pictures::words::printable;

use crate::Report;
use crate::command::flags;
use crate::text::{grouped, joined, quantity};

/// The result of a [`heapworst::Check`], which the front end runs. The sentences of a failure are its
/// script, with all else as comments.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CheckReport(pub Checked);

serialize_as!(CheckReport, |CheckReport(own)| object! {
    passed: own.failure.is_none(),
    order: own.order.name(),
    operations: own.operations,
    comparisons: own.comparisons,
    lacks: names(&own.lacks),
    unmodelled: names(&own.unmodelled),
    failure: own.failure.as_ref().map(|Failure { flaw, script, expected, got, calls, is_repeatable, .. }| {
        object! { kind: flaw.name(), script, expected, got, input: joined(calls, "\n") + "\n", is_repeatable }
    }),
});

fn names(operations: &[Operation]) -> Vec<&'static str> {
    operations.iter().map(|operation| operation.name()).collect()
}

impl CheckReport {
    fn write_pass(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Checked { order, operations, comparisons, lacks, model, unmodelled, .. } = &self.0;
        let (order, operations) = (order.name(), grouped(*operations));
        writeln!(
            out,
            "Your queue passed: as a {order}-heap, it was right in all {operations} operations."
        )?;
        if !lacks.is_empty() {
            writeln!(out, "It lacks these, so no test had them: {}.", joined(names(lacks), ", "))?;
        }
        if let Some(problem) = model {
            writeln!(out, "Its counts and its ties are those of{}.", flags(*problem))?;
        }
        if !unmodelled.is_empty() {
            let those = joined(names(unmodelled), " and ");
            writeln!(
                out,
                "That leaves out {those}, which the model lacks or your queue does not count."
            )?;
        }
        comparisons.map_or(Ok(()), |all| writeln!(out, "It made {}.", quantity(all, "comparisons")))
    }

    fn write_failure(&self, failure: &Failure, out: &mut fmt::Formatter) -> fmt::Result {
        let (expected, got) = (printable(&failure.expected), printable(&failure.got));
        let fault = match failure.flaw {
            Flaw::Order => format!("the last pop must give {expected}, but gave {got}"),
            Flaw::Tie => format!("the model's last pop gives {expected}, but yours gave {got}"),
            Flaw::Count => format!(
                "the model's count for the last operation is {expected}, but yours is {got}"
            ),
            Flaw::Crash => format!("these operations end in {got}"),
            _ => format!("the last answer must be {expected}, but was {got}"),
        };
        let held = self.0.model.filter(|_| matches!(failure.flaw, Flaw::Count | Flaw::Tie));
        match (held, self.0.operations) {
            (Some(_), _) => writeln!(out, "# FAILED, though every pop was right: {fault}")?,
            (_, 0) => writeln!(
                out,
                "# FAILED: {fault}\n# No operation was answered, so check first that the driver runs."
            )?,
            _ => writeln!(out, "# FAILED as a {}-heap: {fault}", self.0.order.name())?,
        }
        if !failure.is_repeatable {
            writeln!(
                out,
                "# They passed when they were run alone. So chance, time or an earlier queue has a part in it."
            )?;
        }
        out.write_str(&failure.script)?;
        if failure.calls.len() <= 30 && failure.script.len() < 1000 {
            writeln!(
                out,
                "# With IDs before keys, your queue was asked: {}",
                joined(&failure.calls, "; ")
            )?;
        }
        let is_large = failure.script.matches(" id").count() > MOST_KEYS;
        let command = if is_large { "count --ops FILE" } else { "draw --steps --ops FILE" };
        let (heap, flags) =
            held.map_or(("a right heap", String::new()), |own| ("the model", flags(own)));
        writeln!(out, "# To see {heap} do it, save this and run: heapworst {command}{flags}")
    }
}

impl Report for CheckReport {
    fn passed(&self) -> bool {
        self.0.failure.is_none()
    }
}

impl fmt::Display for CheckReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0.failure {
            Some(failure) => self.write_failure(failure, out),
            None => self.write_pass(out),
        }
    }
}
