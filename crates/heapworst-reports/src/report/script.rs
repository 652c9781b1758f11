//! What a script did, and what it cost.

use std::fmt;

use heapworst::{Outcome, Problem, ScriptRun};
use heapworst_pictures::words::{operation, printable, with_label};
use heapworst_pictures::{Keys, Recording};
use itertools::Itertools;
use serde::{Serialize, Serializer};

use super::trace::ensure_room_to_record;
use crate::fields::{Streamed, json_key};
use crate::script::Labelled;
use crate::sentences::{self, cost};
use crate::text::{grouped, quantity};
use crate::{About, Budget, Host, Report, Result, Script, Summary};

/// The sentences show at most so many operations, and so many keys of a list. The JSON has them all.
const MOST_SHOWN: usize = 60;

/// What a script did, and what each operation cost. Its JSON is many times as large as the run itself, so it
/// is made as it is written.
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
    labels: Vec<Option<u32>>,
    pub(super) keys: Labelled<'a, K>,
}

impl<'a, K: Keys + ?Sized> ScriptReport<'a, K> {
    /// Really runs `script`, which takes `keys` in turn.
    pub fn new(host: Host, problem: Problem, script: &'a Script, keys: &'a K) -> Result<Self> {
        let (run, labels, keys) = script.run(host, problem, keys)?;
        Ok(Self { about: About::new(problem), run, budget: None, script, labels, keys })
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
        let plan = self.script.plan().labelled(&self.labels);
        Recording::of_plan(self.about.problem, plan, &self.keys)
    }

    /// The keys that were popped, in order.
    pub fn popped(&self) -> impl Iterator<Item = usize> + Clone {
        self.run.outcomes.iter().filter_map(|done| done.popped)
    }

    /// Those that a peek showed.
    pub fn peeked(&self) -> impl Iterator<Item = usize> + Clone {
        self.run.outcomes.iter().filter_map(|done| done.peeked())
    }

    /// The answer in plain words.
    pub fn summary(&self) -> Summary {
        let (problem, count) = (self.about.problem, self.run.outcomes.len() as u64);
        let task = format!(
            "Running {} on {}",
            quantity(count, "operations"),
            sentences::heap(problem.model())
        );
        let limits = self.run.upper().filter(|_| count > 0).map(|upper| {
            format!(
                "No operation can pass its limit, whatever the keys are. The limits add up to {}.",
                grouped(upper)
            )
        });
        Summary {
            task,
            lead: "This script costs",
            cost: cost(problem, self.run.total()),
            sentences: limits.into_iter().collect(),
        }
    }

    fn key(&self, index: usize) -> String {
        printable(&with_label(&self.keys.spelling(index), self.label(index).as_deref()))
    }

    fn write_keys(
        &self,
        out: &mut fmt::Formatter,
        name: &str,
        keys: impl Iterator<Item = usize> + Clone,
    ) -> fmt::Result {
        let more = keys.clone().count().saturating_sub(MOST_SHOWN);
        let more = (more > 0).then(|| format!("… and {} more", grouped(more as u64)));
        let shown = keys.take(MOST_SHOWN).map(|key| self.key(key)).chain(more).join(" ");
        writeln!(out, "{}", format!("  {name:8}{shown}").trim_end())
    }

    /// The total, what was popped, and the heap that is left.
    pub(super) fn write_summary(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Summary { task, cost, .. } = self.summary();
        writeln!(out, "{task} took {cost}.")?;
        out.write_str(&sentences::model(self.about.problem))?;
        let limit = self.run.upper().map(|upper| format!(", of at most {}", grouped(upper)));
        writeln!(out, "  total   {}{}", grouped(self.run.total()), limit.unwrap_or_default())?;
        if self.peeked().next().is_some() {
            self.write_keys(out, "peeked", self.peeked())?;
        }
        self.write_keys(out, "popped", self.popped())?;
        self.write_keys(out, "heap", self.run.heap.iter().copied())
    }
}

impl<K: Keys + ?Sized> Report for ScriptReport<'_, K> {
    fn passed(&self) -> bool {
        self.budget.is_none_or(|budget| budget.is_within_budget)
    }
}

impl<K: Keys + ?Sized> fmt::Display for ScriptReport<'_, K> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.write_summary(out)?;
        self.budget.map_or(Ok(()), |budget| budget.fmt(out))?;
        let (unit, outcomes) = (self.about.unit(), &self.run.outcomes);
        writeln!(out, "\nThe {unit} of each operation, beside the limit for a heap of that size:")?;
        writeln!(out, "line  cost  limit  operation")?;
        let shown = if outcomes.len() > MOST_SHOWN { MOST_SHOWN / 4 } else { outcomes.len() };
        for (index, &done) in outcomes.iter().enumerate().take(shown) {
            let limit = done.limit.map_or("-".into(), |limit| limit.to_string());
            let (line, cost, words) =
                (self.script.line(index), done.cost, operation(done, |key| self.key(key)));
            writeln!(out, "{line:>4}  {cost:>4}  {limit:>5}  {words}")?;
        }
        match outcomes.len() - shown {
            0 => Ok(()),
            more => writeln!(
                out,
                "… and {} more. The JSON has every operation and key.",
                grouped(more as u64)
            ),
        }
    }
}

impl<K: Keys + ?Sized> Serialize for ScriptReport<'_, K> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let (key, label) = (|index| json_key(&self.keys, index), |index| self.label(index));
        let operation = |(index, done): (usize, &Outcome)| {
            object! {
                line: self.script.line(index),
                op: done.operation.name(),
                key: done.added.or(done.removed()).and_then(key),
                popped: done.popped.and_then(key),
                #[serde(flatten)] removed: done.removed().and_then(key).map(|removed| object! { removed }),
                #[serde(flatten)] peeked: done.peeked().and_then(key).map(|peeked| object! { peeked }),
                cost: done.cost,
                limit: done.limit,
            }
        };
        let heap = || self.run.heap.iter().copied();
        let fields = object! {
            #[serde(flatten)] about: self.about,
            total: self.run.total(),
            upper: self.run.upper(),
            #[serde(flatten)] budget: self.budget,
            popped: Streamed(|| self.popped().map(key)),
            popped_labels: Streamed(|| self.popped().map(label)),
            peeked: Streamed(|| self.peeked().map(key)),
            peeked_labels: Streamed(|| self.peeked().map(label)),
            heap: Streamed(|| heap().map(key)),
            heap_labels: Streamed(|| heap().map(label)),
            ops: Streamed(|| self.run.outcomes.iter().enumerate().map(operation)),
        };
        fields.serialize(serializer)
    }
}
