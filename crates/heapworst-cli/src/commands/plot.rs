use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use heapworst_pictures::Chart;
use heapworst_reports::{ChartsReport, Span, chart_of_keys, chart_of_sizes, into_integers};

use crate::input::{Needs, Source};
use crate::memory;
use crate::options::{Reading, Target};
use crate::output::{Output, Work, write_image};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Png,
}

/// Chart a maximum against N, the paper's functions, a census or an input
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst plot
  heapworst plot losses 2..130 -o losses.svg
  heapworst plot models 2..1e9 -o models.png
  heapworst plot array keys.txt -o keys.svg
  heapworst plot array 1e6 --phase extract -o heap.png")]
pub struct Args {
    /// The chart; without one, they are listed
    #[arg(value_parser = chart_names())]
    name: Option<Chart>,
    /// The sizes. A single N means 2..N, except for census and array. Array also takes a file of keys
    #[arg(value_name = "A..B|FILE", allow_negative_numbers = true)]
    sizes: Option<String>,
    #[command(flatten)]
    target: Target,
    /// The image's format [default: by the extension of -o, or svg]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let Some(chart) = self.name else {
            out.choose_for_report()?;
            return out.report(&ChartsReport::default());
        };
        ensure!(
            !out.wants_json(),
            "a chart has no JSON form: `table` and `census` give its numbers"
        );
        let as_png = out.choose(self.format, Format::Svg)? == Format::Png;
        let is_file = |typed: &&String| {
            let is_size =
                typed.starts_with(|c: char| c.is_ascii_digit()) && !Path::new(typed).exists();
            chart.name() == "array" && typed.parse::<Span>().is_err() && !is_size
        };
        if let Some(file) = self.sizes.as_ref().filter(is_file) {
            let (source, needs) = (Source::file(file.into(), &self.reading), Needs::default());
            let keys = match self.target.0.choices.merge {
                Some(_) => source.read_runs(self.target.problem()?, needs, out)?.keys,
                None => source.read(needs, out)?,
            };
            let are_ranks = keys.integers().is_none();
            let svg = chart_of_keys(file, &into_integers(memory::host(), keys)?, are_ranks)?;
            return write_image(&svg, as_png, out);
        }
        self.reading.ensure_unused("`plot array FILE`")?;
        let (problem, sizes) = (self.target.problem()?, self.sizes.as_deref());
        let svg = Work::new("drawing").run(|host| chart_of_sizes(host, problem, chart, sizes))?;
        write_image(&svg, as_png, out)
    }
}

fn chart_names() -> impl TypedValueParser<Value = Chart> {
    let names = Chart::ALL.iter().map(|chart| PossibleValue::new(chart.name()).help(chart.about()));
    PossibleValuesParser::new(names).try_map(|name| Chart::named(&name).ok_or("no such chart"))
}
