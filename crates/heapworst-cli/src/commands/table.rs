use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::Result;
use clap::ValueEnum;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use heapworst_reports::{Column, Named, Span, Table, TableFormat, named};

use crate::options::Target;
use crate::output::{Output, Work};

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
    /// An OEIS b-file: one exact integer column
    #[value(alias = "b-file", alias = "oeis")]
    Bfile,
}

fn column_names() -> impl TypedValueParser<Value = Column> {
    let names =
        Column::all().into_iter().map(|(name, own)| PossibleValue::new(name).help(own.about()));
    PossibleValuesParser::new(names).try_map(|name| named::<Column>(&name))
}

/// Tabulate one heap's most comparisons, its mean or the paper's functions, size by size
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst table 2..32
  heapworst table 10 100 1000 --model heapq --columns mean,total,log2-factorial -o heapq.tex
  heapworst table 2..100 --columns total,epsilon,c,log2-factorial --format csv
  heapworst table 2..10000 --format bfile -o bfile.txt")]
pub struct Args {
    /// The sizes. A range includes both of its ends
    #[arg(value_name = "N|A..B", required = true, allow_negative_numbers = true)]
    sizes: Vec<Span>,
    #[command(flatten)]
    target: Target,
    /// The functions to show [default: build,extract,total]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = column_names())]
    columns: Vec<Column>,
    /// How to write the table [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = match out.choose(self.format, Format::Text)? {
            Format::Text => TableFormat::Text,
            Format::Csv => TableFormat::Csv,
            Format::Json => TableFormat::Json,
            Format::Markdown => TableFormat::Markdown,
            Format::Latex => TableFormat::Latex,
            Format::Bfile => TableFormat::BFile,
        };
        let problem = self.target.problem()?;
        let rows = self.sizes.iter().fold(0, |rows, span| span.count().saturating_add(rows));
        let work = Work::in_parts("tabulating", rows);
        let table = Table::new(work.host(), problem, &self.columns, &self.sizes, format)?;

        // The lines and the bar may share a terminal, so they go out in batches, for which it makes way.
        const BATCH: Duration = Duration::from_millis(100);
        let mut write = |lines: &str| {
            work.bar.suspend(|| out.write_all(lines.as_bytes()).and_then(|()| out.flush()))
        };
        let (mut batch, mut begun) = (String::new(), Instant::now());
        let outcome = table.lines()?.zip(1..).try_for_each(|(line, done)| {
            batch.extend([&line?, "\n"]);
            if begun.elapsed() >= BATCH {
                write(&std::mem::take(&mut batch))?;
                work.bar.set_position(done);
                begun = Instant::now();
            }
            Ok(())
        });
        drop(work);
        out.write_all(batch.as_bytes())?;
        outcome
    }
}
