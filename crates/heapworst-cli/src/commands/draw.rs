use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::{MOST_KEYS, Mark};
use heapworst_reports::TreeReport;

use crate::input::{Source, shown};
use crate::options::Heapsort;
use crate::output::{Output, Work, write_image};

const TOO_MANY: &str = "draw the first 1,023, or use `plot array FILE`";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    #[value(alias = "txt")]
    Text,
    Svg,
    Png,
    /// For Graphviz
    #[value(alias = "gv")]
    Dot,
    Json,
}

/// Draw an array as a tree, marking where it is not a heap
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst draw 7 6 3 4 5 2 1
  heapworst generate 31 --phase extract | heapworst draw -o heap.svg
  heapworst generate 12 | heapworst draw --sift 7 -o sift.png")]
pub struct Args {
    #[command(flatten)]
    heapsort: Heapsort,
    /// How to draw it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Draw the array as this step of `trace` begins, and mark its sift's path
    #[arg(long, value_name = "STEP", conflicts_with = "path")]
    sift: Option<usize>,
    /// Mark the path from the root to this position
    #[arg(long, value_name = "POSITION")]
    path: Option<usize>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let problem = self.heapsort.problem()?;
        let mark = self.sift.map(Mark::Sift).or(self.path.map(Mark::Path)).unwrap_or_default();
        let report = self.source.show((problem, shown(MOST_KEYS, TOO_MANY)), out, |keys, _| {
            Ok(Work::new("drawing").run(|host| TreeReport::new(host, problem, keys, mark))?)
        })?;
        match format {
            Format::Svg | Format::Png => {
                write_image(&report.tree.svg(), format == Format::Png, out)
            }
            Format::Dot => out.text(&report.tree.dot()),
            Format::Text => out.text(&report.to_string()),
            Format::Json => out.json(&report),
        }
    }
}
