//! What a user gives to be run, and the reports on it.

mod reading;

use std::cmp::Ordering;

use heapworst::Problem;
use heapworst_keys::Keys;

use crate::{
    Compare, CompareReport, CountReport, Draw, DrawReport, Host, Result, Script, Shown,
    TraceReport, into_integers,
};

/// A user's keys, runs or script, as they were read.
#[derive(Debug)]
#[non_exhaustive]
pub struct Given {
    /// The problem that they run under. A script's verbs may have set its order.
    pub problem: Problem,
    /// All the keys. Those of a merge come run after run, and a script takes its own in turn.
    pub keys: Keys,
    /// For a merge, how many keys each run has.
    pub lengths: Option<Vec<usize>>,
    /// The script, if there is one.
    pub script: Option<Script>,
}

impl Given {
    /// Really sorts or merges the keys. For a script, use [`ScriptReport`](crate::ScriptReport).
    pub fn counted(self, host: Host) -> Result<CountReport> {
        let keys = into_integers(host, self.keys)?;
        CountReport::new(host, self.problem, keys, self.lengths.as_deref())
    }

    /// Their run, step by step.
    pub fn traced(&self, host: Host) -> Result<TraceReport<'_, Self>> {
        match &self.script {
            Some(script) => TraceReport::of_script(host, self.problem, script, self),
            None => TraceReport::new(host, self.problem, self),
        }
    }

    /// Their tree, or a figure of their run.
    pub fn drawn(&self, host: Host, draw: Draw) -> Result<DrawReport> {
        match &self.script {
            Some(script) => draw.script(host, self.problem, script, self),
            None => draw.keys(host, self.problem, self),
        }
    }

    /// What they cost each heap. They must have been read under the choices of [`Compare::reading`].
    pub fn compared(self, host: Host, compare: &Compare) -> Result<CompareReport> {
        match &self.script {
            Some(script) => compare.script(host, script, &self),
            None => compare.keys(host, &into_integers(host, self.keys)?, self.lengths.as_deref()),
        }
    }
}

impl heapworst_pictures::Keys for Given {
    fn count(&self) -> usize {
        self.keys.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.keys.compare(a, b)
    }

    fn spelling(&self, index: usize) -> String {
        Shown(&self.keys).spelling(index)
    }

    fn json_text(&self, index: usize) -> String {
        self.keys.json_text(index)
    }

    fn label(&self, index: usize) -> Option<String> {
        Shown(&self.keys).label(index)
    }

    fn run_lengths(&self) -> Option<&[usize]> {
        self.lengths.as_deref()
    }
}
