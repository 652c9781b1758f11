use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use heapworst::{Order, Problem};
use serde_json::json;

use crate::input::{Needs, Source};
use crate::options::Heapsort;
use crate::output::Output;
use crate::picture::{Recording, Tree, tree_dot, tree_svg, tree_text, write_image};

const NEEDS: Needs = Needs::shown(1023, "draw the first 1,023, or use `plot array N`");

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
        let format =
            out.choose(self.format.or(out.format_by_extension()), Format::Text, Format::Json)?;
        let (model, keys) = (self.heapsort.model(), self.source.read(NEEDS)?);
        let (mut array, mut path) = (keys.indices()?, vec![]);
        if let Some(number) = self.sift {
            let steps = Recording::of(Problem::new(model), &keys)?.steps;
            let step = number.checked_sub(1).and_then(|index| steps.get(index));
            let step = step.with_context(|| {
                format!("there is no step {number}: this sort has {}, from 1", steps.len())
            })?;
            (array, path) = (step.before[..step.len].to_vec(), step.path());
        } else if let Some(end) = self.path {
            ensure!(
                (1..=keys.len()).contains(&end),
                "there is no position {end}: use 1 to {}",
                keys.len()
            );
            path = std::iter::successors(Some(end), |&position| model.parent(position)).collect();
            path.reverse();
        }

        let mut tree = Tree::new(model, array.iter().map(|&key| keys.spelling(key)));
        let mut violations = vec![];
        for (index, node) in tree.nodes.iter_mut().enumerate() {
            let order = node.parent.map(|parent| keys.compare(array[index], array[parent]));
            node.is_violation = order
                .is_some_and(|o| if model.order() == Order::Max { o.is_gt() } else { o.is_lt() });
            node.is_on_path = path.contains(&(index + 1));
            violations.extend(node.is_violation.then_some(index + 1));
        }
        match format {
            Format::Svg | Format::Png => write_image(&tree_svg(&tree), format == Format::Png, out),
            Format::Dot => out.text(&tree_dot(&tree)),
            Format::Text => out.text(&tree_text(&tree)),
            Format::Json => {
                let keys = Vec::from_iter(array.iter().map(|&key| keys.json(key)));
                out.json(&json!({"keys": keys, "is_heap": violations.is_empty(), "violations": violations, "path": path}))
            }
        }
    }
}
