use anyhow::Result;
use clap::ValueEnum;
use heapworst::{Order, Problem};
use heapworst_pictures::{MOST_KEYS, Mark, Tree};
use serde_json::json;

use crate::input::{Shown, Source, shown};
use crate::options::Heapsort;
use crate::output::{Output, note, write_image};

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
        let (problem, keys) =
            (self.heapsort.problem(out)?, self.source.read(shown(MOST_KEYS, TOO_MANY), out)?);
        let mark = self.sift.map(Mark::Sift).or(self.path.map(Mark::Path)).unwrap_or_default();
        let tree = Tree::marked(problem, &Shown(&keys), mark)?;
        let other = if problem.model().order() == Order::Max { Order::Min } else { Order::Max };
        let mirrored = Problem::new(problem.model().with_order(other));
        let is_other_heap =
            Tree::marked(mirrored, &Shown(&keys), Mark::Nothing)?.violations().is_empty();
        if is_other_heap && self.sift.is_none() && !tree.violations().is_empty() {
            note(&format!(
                "these keys are a {0}-heap: --order {0} draws them as one",
                other.name()
            ));
        }
        match format {
            Format::Svg | Format::Png => write_image(&tree.svg(), format == Format::Png, out),
            Format::Dot => out.text(&tree.dot()),
            Format::Text => out.text(&tree.text()),
            Format::Json => out.json(&json!({
                "keys": Vec::from_iter(tree.array().iter().map(|&key| keys.json(key))),
                "is_heap": tree.violations().is_empty(),
                "violations": tree.violations(),
                "path": tree.path(),
            })),
        }
    }
}
