//! A script on which a faulty removal shows.

use std::fmt;

use heapworst::{Counterexample, Fault, Problem};
use heapworst_pictures::words::heap_title;

use crate::command::flags;
use crate::text::joined;
use crate::{About, Report, Result, Script};

/// A short script that tells a right removal from one that only sinks or only climbs. Its sentences are
/// that script, with the right and the faulty results as comments.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CounterexampleReport {
    problem: Problem,
    fault: Fault,
    /// What both removals really did.
    pub found: Counterexample,
}

serialize_as!(CounterexampleReport, |own| {
    let Counterexample { pushed, removed, heap, popped, faulty_heap, faulty_popped, .. } =
        &own.found;
    let (about, fault, script) = (About::new(own.problem), own.fault.name(), own.script());
    object! { #[serde(flatten)] about, fault, script, pushed, removed, heap, popped, faulty_heap, faulty_popped }
});

impl CounterexampleReport {
    /// Really runs both removals.
    pub fn new(problem: Problem, fault: Fault) -> Result<Self> {
        Script::check(problem)?;
        Ok(Self { problem, fault, found: problem.counterexample(fault)? })
    }

    fn script(&self) -> String {
        let pushes = String::from_iter(self.found.pushed.iter().map(|key| format!("push {key}\n")));
        format!("{pushes}remove {}\n", self.found.removed)
    }
}

impl Report for CounterexampleReport {}

impl fmt::Display for CounterexampleReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (fault, problem, own) = (self.fault.name(), self.problem, &self.found);
        writeln!(out, "# A {fault} removal breaks this heap: {}", heap_title(problem.model()))?;
        write!(out, "# Run it with --ops FILE{}\n{}", flags(problem), self.script())?;
        let results =
            [("right", &own.heap, &own.popped), (fault, &own.faulty_heap, &own.faulty_popped)];
        for (name, heap, popped) in results {
            let (heap, popped) = (joined(heap, " "), joined(popped, " "));
            writeln!(out, "# A {name} removal leaves {heap}, which pops as {popped}")?;
        }
        Ok(())
    }
}
