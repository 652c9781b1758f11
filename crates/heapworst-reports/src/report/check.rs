//! Whether a user's queue is right.

use std::fmt;

use heapworst::{Checked, Failure, Flaw, Operation};
use heapworst_pictures::MOST_KEYS;
use heapworst_pictures::words::printable;
use serde::{Serialize, Serializer};

use crate::Report;
use crate::command::flags;
use crate::text::{grouped, joined, quantity};

/// The result of a [`heapworst::Check`], which the front end runs. The sentences of a failure are its
/// script, with all else as comments.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CheckReport {
    /// All that the trials showed.
    pub checked: Checked,
}

fn names(operations: &[Operation]) -> Vec<&'static str> {
    operations.iter().map(|operation| operation.name()).collect()
}

impl CheckReport {
    /// The report of what was `checked`.
    pub fn new(checked: Checked) -> Self {
        Self { checked }
    }

    fn write_pass(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Checked { order, operations, comparisons, lacks, model, unmodelled, .. } =
            &self.checked;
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
        let held = self.checked.model.filter(|_| matches!(failure.flaw, Flaw::Count | Flaw::Tie));
        match (held, self.checked.operations) {
            (Some(_), _) => writeln!(out, "# FAILED, though every pop was right: {fault}")?,
            (_, 0) => writeln!(
                out,
                "# FAILED: {fault}\n# No operation was answered, so check first that the driver runs."
            )?,
            _ => writeln!(out, "# FAILED as a {}-heap: {fault}", self.checked.order.name())?,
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
        self.checked.failure.is_none()
    }
}

impl fmt::Display for CheckReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.checked.failure {
            Some(failure) => self.write_failure(failure, out),
            None => self.write_pass(out),
        }
    }
}

#[derive(Serialize)]
struct Fields<'a> {
    passed: bool,
    order: &'static str,
    operations: u64,
    comparisons: Option<u128>,
    lacks: Vec<&'static str>,
    unmodelled: Vec<&'static str>,
    failure: Option<FailureFields<'a>>,
}

#[derive(Serialize)]
struct FailureFields<'a> {
    kind: &'static str,
    script: &'a str,
    expected: &'a str,
    got: &'a str,
    input: String,
    is_repeatable: bool,
}

impl Serialize for CheckReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let own = &self.checked;
        let failure = own.failure.as_ref().map(|failure| FailureFields {
            kind: failure.flaw.name(),
            script: &failure.script,
            expected: &failure.expected,
            got: &failure.got,
            input: joined(&failure.calls, "\n") + "\n",
            is_repeatable: failure.is_repeatable,
        });
        Fields {
            passed: self.passed(),
            order: own.order.name(),
            operations: own.operations,
            comparisons: own.comparisons,
            lacks: names(&own.lacks),
            unmodelled: names(&own.unmodelled),
            failure,
        }
        .serialize(serializer)
    }
}
