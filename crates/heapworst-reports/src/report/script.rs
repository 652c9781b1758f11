//! A script of pushes, pops and replacements, and what it cost.

use std::fmt;
use std::io::Read;

use heapworst::{Operation, Outcome, Phase, Problem, ScriptRun};
use heapworst_pictures::Keys;
use heapworst_pictures::words::{heap_name, printable};
use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::error::ensure;
use crate::fields::{Streamed, json_key};
use crate::text::grouped;
use crate::{About, Budget, Error, Host, Named, Report, Result};

/// What a run holds for each operation, beside the keys.
const BYTES_AN_OPERATION: usize = size_of::<Outcome>() + size_of::<usize>() + 1;

/// Operations on a heap that starts empty. Each push or replacement takes the next key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script {
    pub(super) operations: Vec<Operation>,
    /// If it was read: the name of its file, and the line of each operation.
    place: Option<(String, Vec<u64>)>,
}

impl From<Vec<Operation>> for Script {
    fn from(operations: Vec<Operation>) -> Self {
        Self { operations, place: None }
    }
}

impl Script {
    /// Reads a script with one operation a line, and its keys. Messages call it `name`.
    pub fn read(
        name: &str,
        bytes: impl Read,
        options: &heapworst_keys::Options,
    ) -> Result<(Self, heapworst_keys::Keys)> {
        let verbs =
            Operation::all().into_iter().map(|(verb, own)| (verb, own, own != Operation::Pop));
        let (keys, placed) = heapworst_keys::read_script(bytes, &Vec::from_iter(verbs), options)
            .map_err(|error| Error::from(error).about(name))?;
        let (lines, operations) = placed.into_iter().unzip();
        Ok((Self { operations, place: Some((name.to_owned(), lines)) }, keys))
    }

    /// Fails unless a script can run under `problem`. Running one checks this too, but a front end can
    /// ask before it reads any.
    pub fn check(problem: Problem) -> Result<()> {
        ensure!(
            problem.capacity().is_none() && problem.phase() == Phase::All,
            "a script says itself what is done: drop --merge, --top and --phase"
        );
        Ok(())
    }

    fn line(&self, index: usize) -> u64 {
        self.place.as_ref().map_or(index as u64 + 1, |(_, lines)| lines[index])
    }
}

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
    keys: &'a K,
}

impl<'a, K: Keys + ?Sized> ScriptReport<'a, K> {
    /// Really runs `script`, which takes `keys` in turn.
    pub fn new(host: Host, problem: Problem, script: &'a Script, keys: &'a K) -> Result<Self> {
        Script::check(problem)?;
        let operations = &script.operations;
        let taken = operations.iter().filter(|&&operation| operation != Operation::Pop).count();
        ensure!(taken == keys.count(), "each push and replace needs one key, and a pop none");
        host.ensure_room(
            (BYTES_AN_OPERATION * operations.len()) as u128,
            "this script",
            "split it",
        )?;
        let run = host.solver_of(problem).run_script(operations, |a, b| keys.compare(a, b), |_| ());
        let run = run.map_err(|error| match (error, &script.place) {
            (heapworst::Error::EmptyHeap { operation, number }, Some((name, lines))) => {
                let line = lines[number - 1];
                Error::new(format_args!(
                    "line {line}: cannot {operation}, since the heap is empty: push a key first"
                ))
                .about(name)
            }
            (error, _) => error.into(),
        })?;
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

    fn popped(&self) -> impl Iterator<Item = usize> {
        self.run.outcomes.iter().filter_map(|done| done.popped)
    }

    fn key(&self, index: usize) -> String {
        printable(&self.keys.spelling(index))
    }

    /// The total, what was popped, and the heap that is left.
    pub(super) fn write_summary(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (count, heap) =
            (grouped(self.run.outcomes.len() as u64), heap_name(self.about.problem.model()));
        writeln!(out, "{count} operations, {heap}: {} counted", self.about.unit())?;
        let limit = self.run.upper().map(|upper| format!(", of at most {}", grouped(upper)));
        writeln!(out, "  total   {}{}", grouped(self.run.total()), limit.unwrap_or_default())?;
        writeln!(out, "  popped  {}", self.popped().map(|key| self.key(key)).format(" "))?;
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
        writeln!(out, "line  cost  limit  operation")?;
        for (index, done) in self.run.outcomes.iter().enumerate() {
            let limit = done.limit.map_or("-".into(), |limit| limit.to_string());
            let added = done.added.map_or(String::new(), |key| format!(" {}", self.key(key)));
            let popped = done.popped.map_or(String::new(), |key| format!(" → {}", self.key(key)));
            let (line, cost, name) = (self.script.line(index), done.cost, done.operation.name());
            // One write for a line is much quicker than one for each of its parts.
            out.write_str(&format!("{line:>4}  {cost:>4}  {limit:>5}  {name}{added}{popped}\n"))?;
        }
        writeln!(out)?;
        self.write_summary(out)?;
        self.budget.map_or(Ok(()), |budget| budget.fmt(out))
    }
}

#[derive(Serialize)]
struct Fields<Popped, Heap, Ops> {
    #[serde(flatten)]
    about: About,
    total: u128,
    upper: Option<u128>,
    #[serde(flatten)]
    budget: Option<Budget>,
    popped: Popped,
    heap: Heap,
    ops: Ops,
}

#[derive(Serialize)]
struct OperationFields {
    line: u64,
    op: &'static str,
    key: Option<Box<RawValue>>,
    popped: Option<Box<RawValue>>,
    cost: u32,
    limit: Option<u32>,
}

impl<K: Keys + ?Sized> Serialize for ScriptReport<'_, K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let key = |index| json_key(self.keys, index);
        let operation = |(index, done): (usize, &Outcome)| OperationFields {
            line: self.script.line(index),
            op: done.operation.name(),
            key: done.added.and_then(key),
            popped: done.popped.and_then(key),
            cost: done.cost,
            limit: done.limit,
        };
        let fields = Fields {
            about: self.about,
            total: self.run.total(),
            upper: self.run.upper(),
            budget: self.budget,
            popped: Streamed(|| self.popped().map(key)),
            heap: Streamed(|| self.run.heap.iter().copied().map(key)),
            ops: Streamed(|| self.run.outcomes.iter().enumerate().map(operation)),
        };
        fields.serialize(serializer)
    }
}
