use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::MOST_KEYS;

use crate::input::{Needs, Source};
use crate::options::Target;
use crate::output::{Output, Work, host};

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

/// Show a sort or a script step by step, with each comparison, each swap and the array
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst trace 2 4 3 5 1
  heapworst generate 13 | heapworst trace -o sort.html
  heapworst trace 62 54 21 37 15 8 --ops 'pop; push 40'
  heapworst trace names.txt --text --model cpython --json")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// How to show it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let needs = Needs::shown(MOST_KEYS, TOO_MANY);
        let given = self.source.read(self.target.choices()?, needs, out)?;
        let report = Work::new("tracing").run(|host| given.traced(host))?;
        match format {
            Format::Html => out.text(&report.html(host())?),
            Format::Json => out.json(&report),
            Format::Text => out.report(&report),
        }
    }
}
