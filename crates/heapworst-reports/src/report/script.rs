//! What a script did, and what it cost.

use std::fmt;

use heapworst::{Outcome, Problem, ScriptRun};
use heapworst_pictures::words::{operation, printable, with_label};
use heapworst_pictures::{Keys, Recording};
use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use super::trace::ensure_room_to_record;
use crate::fields::{Streamed, json_key};
use crate::script::Labelled;
use crate::sentences::{self, cost};
use crate::text::{grouped, quantity};
use crate::{About, Budget, Host, Report, Result, Script};

/// What a run holds for each operation, beside the keys.
const BYTES_AN_OPERATION: usize = size_of::<Outcome>() + 1;

/// What a script did, and what each operation cost. Its JSON and its sentences are many times as
/// large as the run itself, so they are made as they are written.
#[derive(Debug)]
#[non_exhaustive]
pub struct ScriptReport<'a, K: ?Sized> {
    /// What is measured.
    pub about: About,
    /// Each operation's outcome, and the heap that is left.
    pub run: ScriptRun,
    /// The verdict of [`within`](Self::within).
    pub budget: Option<Budget>,
    script: &'a Script,
    pub(super) keys: Labelled<'a, K>,
}

impl<'a, K: Keys + ?Sized> ScriptReport<'a, K> {
    /// Really runs `script`, which takes `keys` in turn.
    pub fn new(host: Host, problem: Problem, script: &'a Script, keys: &'a K) -> Result<Self> {
        script.check_with(problem, keys.count())?;
        let operations = script.plan().operations();
        let bytes = BYTES_AN_OPERATION * operations.len() + size_of::<usize>() * keys.count();
        host.ensure_room(bytes as u128, "this script", "split it")?;
        let keys = script.labelled(keys);
        let is_meant = |operation, sought, key| keys.is_meant(operation, sought, key);
        let plan = script.plan().finding_by(&is_meant);
        let run = host.solver_of(problem).run_plan(plan, |a, b| keys.compare(a, b), |_| ());
        let run = run.map_err(|error| script.explain(error, &keys))?;
        script.doubts(problem, &run, &keys).iter().for_each(|doubt| host.note(doubt));
        Ok(Self { about: About::new(problem), run, budget: None, script, keys })
    }

    /// The same report, which passes only if the count keeps to `budget`.
    #[must_use]
    pub fn within(self, budget: u128) -> Self {
        Self {
            budget: Some(Budget::new(budget, self.keys.count() as u64, self.run.total())),
            ..self
        }
    }

    /// A key's label. One that a change put in has that of the key before it, unless it has its own.
    pub fn label(&self, key: usize) -> Option<String> {
        self.keys.label(key)
    }

    /// Runs the script again, and keeps all that happens.
    pub(super) fn recorded(&self, host: Host) -> Result<Recording> {
        let size = self.run.outcomes.len().max(self.keys.count());
        ensure_room_to_record(host, self.about.problem, size)?;
        let is_meant = |operation, sought, key| self.keys.is_meant(operation, sought, key);
        let plan = self.script.plan().finding_by(&is_meant);
        Ok(Recording::of_plan(self.about.problem, plan, &self.keys)?)
    }

    fn popped(&self) -> impl Iterator<Item = usize> {
        self.run.outcomes.iter().filter_map(|done| done.popped)
    }

    fn key(&self, index: usize) -> String {
        printable(&with_label(&self.keys.spelling(index), self.label(index).as_deref()))
    }

    /// The total, what was popped, and the heap that is left.
    pub(super) fn write_summary(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, model) = (self.about.problem, self.about.problem.model());
        let operations = quantity(self.run.outcomes.len() as u64, "operations");
        let total = cost(problem, self.run.total());
        writeln!(out, "Running {operations} on {} took {total}.", sentences::heap(model))?;
        out.write_str(&sentences::model(problem))?;
        let limit = self.run.upper().map(|upper| format!(", of at most {}", grouped(upper)));
        writeln!(out, "  total   {}{}", grouped(self.run.total()), limit.unwrap_or_default())?;
        let gap = if self.popped().next().is_none() { "" } else { "  " };
        writeln!(out, "  popped{gap}{}", self.popped().map(|key| self.key(key)).format(" "))?;
        let gap = if self.run.heap.is_empty() { "" } else { "    " };
        writeln!(out, "  heap{gap}{}", self.run.heap.iter().map(|&key| self.key(key)).format(" "))
    }
}

impl<K: Keys + ?Sized> Report for ScriptReport<'_, K> {
    fn passed(&self) -> bool {
        self.budget.is_none_or(|budget| budget.is_within_budget)
    }
}

impl<K: Keys + ?Sized> fmt::Display for ScriptReport<'_, K> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let unit = self.about.unit();
        writeln!(out, "The {unit} of each operation, beside the limit for a heap of that size:")?;
        writeln!(out, "line  cost  limit  operation")?;
        for (index, &done) in self.run.outcomes.iter().enumerate() {
            let limit = done.limit.map_or("-".into(), |limit| limit.to_string());
            let (line, cost, words) =
                (self.script.line(index), done.cost, operation(done, |key| self.key(key)));
            // One write for a line is much quicker than one for each of its parts.
            out.write_str(&format!("{line:>4}  {cost:>4}  {limit:>5}  {words}\n"))?;
        }
        writeln!(out)?;
        self.write_summary(out)?;
        self.budget.map_or(Ok(()), |budget| budget.fmt(out))
    }
}

#[derive(Serialize)]
struct Fields<Popped, PoppedLabels, Heap, HeapLabels, Ops> {
    #[serde(flatten)]
    about: About,
    total: u128,
    upper: Option<u128>,
    #[serde(flatten)]
    budget: Option<Budget>,
    popped: Popped,
    popped_labels: PoppedLabels,
    heap: Heap,
    heap_labels: HeapLabels,
    ops: Ops,
}

#[derive(Serialize)]
struct OperationFields {
    line: u64,
    op: &'static str,
    key: Option<Box<RawValue>>,
    popped: Option<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    removed: Option<Box<RawValue>>,
    cost: u32,
    limit: Option<u32>,
}

impl<K: Keys + ?Sized> Serialize for ScriptReport<'_, K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let (key, label) = (|index| json_key(&self.keys, index), |index| self.label(index));
        let operation = |(index, done): (usize, &Outcome)| OperationFields {
            line: self.script.line(index),
            op: done.operation.name(),
            key: done.added.or(done.removed()).and_then(key),
            popped: done.popped.and_then(key),
            removed: done.removed().and_then(key),
            cost: done.cost,
            limit: done.limit,
        };
        let heap = || self.run.heap.iter().copied();
        let fields = Fields {
            about: self.about,
            total: self.run.total(),
            upper: self.run.upper(),
            budget: self.budget,
            popped: Streamed(|| self.popped().map(key)),
            popped_labels: Streamed(|| self.popped().map(label)),
            heap: Streamed(|| heap().map(key)),
            heap_labels: Streamed(|| heap().map(label)),
            ops: Streamed(|| self.run.outcomes.iter().enumerate().map(operation)),
        };
        fields.serialize(serializer)
    }
}
