use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::{Keys, MOST_KEYS};
use heapworst_reports::{Host, Shown, TraceReport};

use crate::input::{Needs, Source};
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
        let (problem, needs) = (self.target.problem()?, Needs::shown(MOST_KEYS, TOO_MANY));
        let Some((problem, script, keys)) =
            self.source.read_script(self.target.0.choices, needs, out)?
        else {
            return self.source.show((problem, needs), out, |keys, out| {
                format.write(
                    &Work::new("tracing").run(|host| TraceReport::new(host, problem, keys))?,
                    out,
                )
            });
        };
        let keys: &dyn Keys = &Shown(&keys);
        let trace = |host: Host| TraceReport::of_script(host, problem, &script, keys);
        format.write(&Work::new("tracing").run(trace)?, out)
    }
}

impl Format {
    fn write(self, report: &TraceReport<dyn Keys + '_>, out: &mut Output) -> Result<()> {
        match self {
            Self::Text => out.report(report),
            Self::Html => out.text(&report.html(memory::host())?),
            Self::Json => out.json(report),
        }
    }
}
