//! `--ops`, which `count` and `trace` share.

use std::ffi::OsStr;
use std::io::Write;

use anyhow::{Context, Result, anyhow, ensure};
use heapworst::{Error, Operation, Outcome, Phase, Problem, ScriptRun};
use heapworst_keys::{Keys, Options};
use heapworst_pictures::words::heap_name;
use serde_json::{Value, json};

use crate::input::{Source, open};
use crate::memory::ensure_room;
use crate::output::{List, Output, grouped, json_text, note, printable, problem_fields, unit};

const VERBS: [(&str, Operation, bool); 3] = [
    ("push", Operation::Push, true),
    ("pop", Operation::Pop, false),
    ("replace", Operation::Replace, true),
];

pub fn scripted(problem: Problem) -> Result<Problem> {
    ensure!(
        problem.top().is_none() && problem.phase() == Phase::All,
        "a script says itself what is done: drop --top and --phase"
    );
    Ok(problem)
}

/// What a run holds for each operation, beside the keys.
const BYTES_AN_OPERATION: usize = size_of::<Outcome>() + size_of::<usize>() + 1;

/// A script that has run. Its reports are written as they are made, since each is many times as
/// large as the run itself.
pub struct Script {
    pub keys: Keys,
    pub operations: Vec<Operation>,
    /// Each operation after its line.
    placed: Vec<(u64, Operation)>,
    pub run: ScriptRun,
}

impl Script {
    /// Reads a script, and really runs it.
    pub fn run(
        file: &OsStr,
        problem: Problem,
        source: &Source,
        needs: Options,
        out: &Output,
    ) -> Result<Self> {
        ensure!(source.arguments.is_empty(), "--ops holds the keys: give no others");
        let problem = scripted(problem)?;
        let (bytes, name) = open(file, Some(out))?;
        let (keys, placed) =
            heapworst_keys::read_script(bytes, &VERBS, &source.reading.options(needs))
                .context(name.clone())?;
        keys.notes().iter().for_each(|text| note(text));
        ensure_room((BYTES_AN_OPERATION * placed.len()) as u128, "this script", "split it")?;
        let operations = Vec::from_iter(placed.iter().map(|&(_, operation)| operation));
        let run = problem.run_script(&operations, |a, b| keys.compare(a, b), |_| ());
        let run = run.map_err(|error| match error {
            Error::EmptyHeap { operation, number } => {
                let (line, _) = placed[number - 1];
                anyhow!("{name}: line {line}: cannot {operation}, since the heap is empty: push a key first")
            }
            error => error.into(),
        })?;
        Ok(Self { keys, operations, placed, run })
    }

    fn each(&self) -> impl Iterator<Item = (u64, &Outcome)> {
        self.placed.iter().map(|&(line, _)| line).zip(&self.run.outcomes)
    }

    fn popped(&self) -> impl Iterator<Item = usize> {
        self.run.outcomes.iter().filter_map(|done| done.popped)
    }

    /// The JSON, apart from its [`lists`](Self::lists).
    pub fn fields(&self, problem: Problem) -> Value {
        problem_fields(problem, json!({"total": self.run.total(), "upper": self.run.upper()}))
    }

    pub fn lists(&self) -> [List<'_>; 3] {
        let key = |index: usize| json_text(&self.keys.json(index));
        let or_null = |text: Option<String>| text.unwrap_or_else(|| "null".into());
        let operation = move |(line, done): (u64, &Outcome)| {
            let (op, cost) = (done.operation.name(), done.cost);
            let [key, popped] = [done.added, done.popped].map(|index| or_null(index.map(key)));
            let limit = or_null(done.limit.map(|limit| limit.to_string()));
            format!(
                r#"{{"line":{line},"op":"{op}","key":{key},"popped":{popped},"cost":{cost},"limit":{limit}}}"#
            )
        };
        [
            ("popped", Box::new(self.popped().map(key))),
            ("heap", Box::new(self.run.heap.iter().copied().map(key))),
            ("ops", Box::new(self.each().map(operation))),
        ]
    }

    fn key(&self, index: usize) -> String {
        printable(self.keys.spelling(index))
    }

    /// A line for each operation, and then an empty one.
    pub fn write_table(&self, out: &mut Output) -> Result<()> {
        writeln!(out, "line  cost  limit  operation")?;
        for (line, done) in self.each() {
            let limit = done.limit.map_or("-".into(), |limit| limit.to_string());
            let added = done.added.map_or(String::new(), |key| format!(" {}", self.key(key)));
            let popped = done.popped.map_or(String::new(), |key| format!(" → {}", self.key(key)));
            let (cost, name) = (done.cost, done.operation.name());
            out.write_all(
                format!("{line:>4}  {cost:>4}  {limit:>5}  {name}{added}{popped}\n").as_bytes(),
            )?;
        }
        Ok(writeln!(out)?)
    }

    pub fn write_summary(&self, problem: Problem, out: &mut Output) -> Result<()> {
        let (count, heap) = (grouped(self.operations.len() as u64), heap_name(problem.model()));
        writeln!(out, "{count} operations, {heap}: {} counted", unit(problem))?;
        let limit = self.run.upper().map(|upper| format!(", of at most {}", grouped(upper)));
        write!(out, "  total   {}{}", grouped(self.run.total()), limit.unwrap_or_default())?;
        write!(out, "\n  popped  ")?;
        out.list(self.popped().map(|key| self.key(key)), " ")?;
        write!(out, "\n  heap{}", if self.run.heap.is_empty() { "" } else { "    " })?;
        out.list(self.run.heap.iter().map(|&key| self.key(key)), " ")?;
        Ok(writeln!(out)?)
    }
}
