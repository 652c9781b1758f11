use std::ffi::OsString;

use anyhow::Result;
use clap::{ArgGroup, ValueEnum};
use heapworst_reports::heapworst_messages::choose;
use heapworst_reports::{Compare, CompareReport, Error, Span, TableFormat, Voice};

use crate::input::{Needs, Source};
use crate::options::{Flags, ManyHeaps, ReadingAny};
use crate::output::{Output, Work, write_image};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
    #[value(alias = "md")]
    Markdown,
    /// A tabular, which needs no package
    #[value(alias = "tex")]
    Latex,
    /// A chart
    Svg,
    /// The same chart
    Png,
}

fn sizes(text: &str) -> Result<Span, String> {
    let is_a_name = text.starts_with(|first: char| first.is_alphabetic() || "./".contains(first));
    let remedy = match is_a_name {
        true => Some(choose("keys", "FILE").adding("for your own keys")),
        false => text.contains(',').then(|| "put spaces between several".into()),
    };
    text.parse().map_err(|error: Error| error.map(|own| own.or_any(remedy)).say(Voice::Flags))
}

/// Set the heaps side by side: typical and worst costs for a size, or real counts for your keys or script
#[derive(clap::Args)]
#[command(group = ArgGroup::new("input").required(true).multiple(true), after_help = "\
There is a row for each distinct way to do the work, with the libraries that do it so, and the
cheapest comes first. A row's name is what --models takes, and what follows --model in other commands.
For a size, mean is the cost of random keys, and error is its standard error. The worst case lies
between total and upper, as in `bound`.

Examples:
  heapworst compare 1000
  heapworst compare 1e5 --top 100 --model heapq
  heapworst compare --keys keys.txt
  heapworst compare --ops 'insert 15 62 8; deleteMin'
  heapworst compare 100 1e4 --models 'weak-heap,bottom-up,classic --arity 4' -o heaps.tex
  heapworst compare 10..1e4 --models weak-heap,bottom-up,classic -o heaps.svg")]
pub struct Args {
    /// The numbers of keys. A range of over 16 sizes stands for 16 at equal ratios
    #[arg(value_name = "N|A..B", group = "input", conflicts_with_all = ["keys", "ops"], value_parser = sizes, allow_negative_numbers = true)]
    sizes: Vec<Span>,
    /// Really run your keys, or with --merge your runs, as `count` takes them
    #[arg(long, value_name = "FILE|KEYS", group = "input", num_args = 1.., allow_negative_numbers = true)]
    keys: Vec<OsString>,
    /// Really run your script. Any --keys are the heap that it starts from
    #[arg(long, value_name = "FILE|SCRIPT", group = "input")]
    ops: Option<OsString>,
    /// The rows, between commas. Each is a model or a library, with any flags for its way
    #[arg(long, value_name = "NAMES")]
    models: Option<String>,
    #[command(flatten)]
    workload: Flags<ManyHeaps>,
    /// How to write it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    reading: ReadingAny,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let report = self.report(out)?;
        match format {
            Format::Text => out.report(&report),
            Format::Json => out.json(&report),
            Format::Csv => out.text(&report.table(TableFormat::Csv)),
            Format::Markdown => out.text(&report.table(TableFormat::Markdown)),
            Format::Latex => out.text(&report.table(TableFormat::Latex)),
            Format::Svg | Format::Png => {
                write_image(&report.chart()?.svg(false)?, format == Format::Png, out)
            }
        }
    }

    fn report(&self, out: &Output) -> Result<CompareReport> {
        let compare = Compare::new(&self.workload.0, self.models.as_deref())?;
        let work = || Work::new("comparing");
        if !self.sizes.is_empty() {
            self.reading.ensure_unused("--keys or --ops")?;
            return Ok(work().run(|host| compare.sizes(host, &self.sizes))?);
        }
        let source = Source::new(self.keys.clone(), self.ops.clone(), &self.reading);
        let given = source.read(compare.reading(), Needs::default(), out)?;
        Ok(work().run(|host| given.compared(host, &compare))?)
    }
}
