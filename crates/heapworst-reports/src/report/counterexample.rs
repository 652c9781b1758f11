//! A script on which a faulty removal shows.

use std::fmt;

use heapworst::{Counterexample, Fault, Problem};
use heapworst_pictures::words::heap_title;
use serde::Serialize;

use crate::command::flags;
use crate::text::joined;
use crate::{About, Report, Result, Script};

/// A short script that tells a right removal from one that only sinks or only climbs. Its sentences are
/// that script, with the right and the faulty results as comments. Each field from `pushed` on is that of
/// [`Counterexample`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the counterexample's fields explain them")]
pub struct CounterexampleReport {
    /// The heap.
    #[serde(flatten)]
    pub about: About,
    /// `sink-only` or `climb-only`.
    pub fault: &'static str,
    /// The pushes and the removal, one a line.
    pub script: String,
    pub pushed: Vec<u32>,
    pub removed: u32,
    pub heap: Vec<u32>,
    pub popped: Vec<u32>,
    pub faulty_heap: Vec<u32>,
    pub faulty_popped: Vec<u32>,
}

impl CounterexampleReport {
    /// Really runs both removals.
    pub fn new(problem: Problem, fault: Fault) -> Result<Self> {
        Script::check(problem)?;
        let Counterexample { pushed, removed, heap, popped, faulty_heap, faulty_popped, .. } =
            problem.counterexample(fault)?;
        let pushes = String::from_iter(pushed.iter().map(|key| format!("push {key}\n")));
        let (about, script) = (About::new(problem), format!("{pushes}remove {removed}\n"));
        Ok(Self {
            about,
            fault: fault.name(),
            script,
            pushed,
            removed,
            heap,
            popped,
            faulty_heap,
            faulty_popped,
        })
    }
}

impl Report for CounterexampleReport {}

impl fmt::Display for CounterexampleReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (fault, problem) = (self.fault, self.about.problem);
        writeln!(out, "# A {fault} removal breaks this heap: {}", heap_title(problem.model()))?;
        write!(out, "# Run it with --ops FILE{}\n{}", flags(problem), self.script)?;
        let results =
            [("right", &self.heap, &self.popped), (fault, &self.faulty_heap, &self.faulty_popped)];
        for (name, heap, popped) in results {
            let (heap, popped) = (joined(heap, " "), joined(popped, " "));
            writeln!(out, "# A {name} removal leaves {heap}, which pops as {popped}")?;
        }
        Ok(())
    }
}
