use std::ffi::OsString;
use std::io::Write;

use anyhow::Result;
use clap::ValueEnum;
use heapworst_keys::Keys;
use heapworst_pictures::{MOST_KEYS, Recording};
use serde_json::Value;

use super::count::summary;
use super::script::Script;
use crate::input::{Shown, Source, shown};
use crate::memory::ensure_room;
use crate::options::Target;
use crate::output::Output;

const TOO_MANY: &str = "trace a smaller input, or use `count` for the totals";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    #[value(alias = "txt")]
    Text,
    Json,
    /// One page that steps through the sort, and works offline
    #[value(alias = "htm")]
    Html,
}

/// Show a sort sift by sift, with each comparison and swap
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst trace 2 4 3 5 1
  heapworst generate 13 | heapworst trace -o sort.html
  heapworst trace names.txt --text --model cpython --json")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// How to show it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Run this script on an empty heap: push KEY, pop or replace KEY, one a line
    #[arg(long, value_name = "FILE")]
    ops: Option<OsString>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let (problem, needs) = (self.target.problem(out)?, shown(MOST_KEYS, TOO_MANY));
        // The measured peaks at the size limit, with room to spare. A sift compares more children
        // on fewer levels.
        let bytes_per_key = if format == Format::Text { 24_000 } else { 100_000 }
            * problem.model().arity().div_ceil(8);
        let make_room = |keys: usize| {
            ensure_room((bytes_per_key * keys) as u128, "this trace", "trace fewer keys")
        };
        let with_steps = |mut fields: Value, keys: &Keys, recording: &Recording| {
            fields["keys"] = (0..keys.len()).map(|key| keys.json(key)).collect();
            fields["steps"] = recording.steps_json();
            fields
        };
        if let Some(file) = &self.ops {
            let script = Script::run(file, problem, &self.source, needs, out)?;
            make_room(script.operations.len())?;
            let recording =
                Recording::of_script(problem, &script.operations, &Shown(&script.keys))?;
            return match format {
                Format::Text => {
                    out.write_all(recording.text().as_bytes())?;
                    script.write_summary(problem, out)
                }
                Format::Html => out.text(&recording.html()),
                Format::Json => {
                    let fields = with_steps(script.fields(problem), &script.keys, &recording);
                    out.json_with_lists(&fields, script.lists())
                }
            };
        }
        let keys = self.source.read(needs, out)?;
        make_room(keys.len())?;
        let recording = Recording::of(problem, &Shown(&keys))?;
        let (n, counts, bound) = (keys.len() as u64, recording.counts(), recording.bound());
        let (fields, verdict) =
            summary(recording.problem(), n, counts, bound, recording.has_ties(), out)?;
        match format {
            Format::Text => out.text(&(recording.text() + &verdict)),
            Format::Html => out.text(&recording.html()),
            Format::Json => out.json(&with_steps(fields, &keys, &recording)),
        }
    }
}
