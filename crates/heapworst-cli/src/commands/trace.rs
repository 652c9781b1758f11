use std::ffi::OsString;

use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::MOST_KEYS;
use heapworst_reports::{Shown, TraceReport};

use crate::input::{Source, shown};
use crate::memory;
use crate::options::Target;
use crate::output::{Output, Work};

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
        let (problem, needs) = (self.target.problem()?, shown(MOST_KEYS, TOO_MANY));
        let (script, keys) = match &self.ops {
            Some(file) => {
                let (script, keys) = self.source.read_script(file, problem, needs, out)?;
                (Some(script), keys)
            }
            None => (None, self.source.read(needs, out)?),
        };
        let keys = Shown(&keys);
        let report = Work::new("tracing").run(|host| match &script {
            Some(script) => TraceReport::of_script(host, problem, script, &keys),
            None => TraceReport::new(host, problem, &keys),
        })?;
        match format {
            Format::Text => out.report(&report),
            Format::Html => out.text(&report.html(memory::host())?),
            Format::Json => out.json(&report),
        }
    }
}
