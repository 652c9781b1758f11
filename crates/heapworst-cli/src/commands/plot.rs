use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use heapworst_pictures::{Chart, Plot};
use heapworst_reports::{ChartsReport, Span, chart_of_sizes, into_integers, named};

use crate::input::{Needs, Source};
use crate::options::{Reading, Target};
use crate::output::{Output, Work, host, write_image};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Png,
    /// Its points
    Csv,
}

/// Chart a maximum against N, the paper's functions, a census or an input
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst plot
  heapworst plot losses 2..130 -o losses.svg
  heapworst plot models 2..1e9 -o models.png
  heapworst plot bound 2..1000 --model heapq -o points.csv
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
    /// How to write it [default: by the extension of -o, or svg]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let Some(chart) = self.name else {
            out.choose_for_report()?;
            return out.report(&ChartsReport);
        };
        ensure!(!out.wants_json(), "a chart has no JSON form: --format csv gives its points");
        let format = out.choose(self.format, Format::Svg)?;
        let plot = self.plot(chart, out)?;
        match format {
            Format::Csv => out.text(&plot.csv()),
            _ => write_image(&plot.svg(false)?, format == Format::Png, out),
        }
    }

    fn plot(&self, chart: Chart, out: &Output) -> Result<Plot> {
        let is_file = |typed: &&String| {
            let is_size =
                typed.starts_with(|c: char| c.is_ascii_digit()) && !Path::new(typed).exists();
            chart.name() == "array" && typed.parse::<Span>().is_err() && !is_size
        };
        if let Some(file) = self.sizes.as_ref().filter(is_file) {
            let source = Source::new(vec![file.into()], None, &self.reading);
            let keys = source.read(self.target.choices()?, Needs::default(), out)?.keys;
            let are_ranks = keys.integers().is_none();
            return Ok(Plot::of_keys(file, &into_integers(host(), keys)?, are_ranks));
        }
        self.reading.ensure_unused("`plot array FILE`")?;
        let (problem, sizes) = (self.target.problem()?, self.sizes.as_deref());
        Ok(Work::new("drawing").run(|host| chart_of_sizes(host, problem, chart, sizes))?)
    }
}

fn chart_names() -> impl TypedValueParser<Value = Chart> {
    let names = Chart::ALL.iter().map(|chart| PossibleValue::new(chart.name()).help(chart.about()));
    PossibleValuesParser::new(names).try_map(|name| named::<Chart>(&name))
}
