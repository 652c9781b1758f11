//! `--ops`, which `count` and `trace` share.

use std::ffi::OsStr;

use anyhow::{Context, Result, anyhow, ensure};
use heapworst::{Error, Operation, Outcome, Phase, Problem, ScriptRun};
use heapworst_keys::{Keys, Options};
use heapworst_pictures::words::heap_name;
use serde_json::{Value, json};

use crate::input::{Source, open};
use crate::output::{Output, grouped, joined, printable, problem_fields, unit};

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

pub struct Script {
    pub keys: Keys,
    pub operations: Vec<Operation>,
    lines: Vec<u64>,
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
        let (keys, script) =
            heapworst_keys::read_script(bytes, &VERBS, &source.reading.options(needs))
                .context(name.clone())?;
        let (lines, operations): (Vec<_>, Vec<_>) = script.into_iter().unzip();
        let run = problem.run_script(&operations, |a, b| keys.compare(a, b), |_| ());
        let run = run.map_err(|error| match error {
            Error::EmptyHeap { operation, number } => {
                anyhow!("{name}: line {}: cannot {operation}, since the heap is empty: push a key first", lines[number - 1])
            }
            error => error.into(),
        })?;
        Ok(Self { keys, operations, lines, run })
    }

    pub fn fields(&self, problem: Problem) -> Value {
        let key = |index: usize| self.keys.json(index);
        let each = self.run.outcomes.iter().zip(&self.lines).map(|(done, line)| {
            json!({
                "line": line, "op": done.operation.name(), "key": done.added.map(key),
                "popped": done.popped.map(key), "cost": done.cost, "limit": done.limit,
            })
        });
        let fields = json!({
            "total": self.run.total(),
            "upper": self.run.upper(),
            "popped": Vec::from_iter(self.popped().map(key)),
            "heap": Vec::from_iter(self.run.heap.iter().copied().map(key)),
            "ops": Vec::from_iter(each),
        });
        problem_fields(problem, fields)
    }

    fn popped(&self) -> impl Iterator<Item = usize> {
        self.run.outcomes.iter().filter_map(|done| done.popped)
    }

    fn key(&self, index: usize) -> String {
        printable(self.keys.spelling(index))
    }

    /// A line for each operation.
    pub fn table(&self) -> String {
        let row = |(done, line): (&Outcome, &u64)| {
            let limit = done.limit.map_or("-".into(), |limit| limit.to_string());
            let added = done.added.map_or(String::new(), |key| format!(" {}", self.key(key)));
            let popped = done.popped.map_or(String::new(), |key| format!(" → {}", self.key(key)));
            format!(
                "{line:>4}  {:>4}  {limit:>5}  {}{added}{popped}\n",
                done.cost,
                done.operation.name()
            )
        };
        "line  cost  limit  operation\n".to_owned()
            + &String::from_iter(self.run.outcomes.iter().zip(&self.lines).map(row))
    }

    pub fn summary(&self, problem: Problem) -> String {
        let limit = self
            .run
            .upper()
            .map_or(String::new(), |upper| format!(", of at most {}", grouped(upper)));
        format!(
            "{} operations, {}: {} counted\n  total   {}{limit}\n  popped  {}\n  heap    {}",
            grouped(self.operations.len() as u64),
            heap_name(problem.model()),
            unit(problem),
            grouped(self.run.total()),
            joined(self.popped().map(|key| self.key(key)), " "),
            joined(self.run.heap.iter().map(|&key| self.key(key)), " "),
        )
    }
}
