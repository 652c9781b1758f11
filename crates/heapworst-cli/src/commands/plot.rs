use anyhow::{Result, ensure};
use clap::ValueEnum;
use serde_json::json;

use crate::options::{Span, Target};
use crate::output::Output;
use crate::picture::chart::Kind;
use crate::picture::write_image;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Svg,
    Png,
}

/// Chart the paper's functions, a census, the models or an input
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst plot
  heapworst plot losses 2..130 -o losses.svg
  heapworst plot models 2..1e9 -o models.png
  heapworst plot array 1e6 --phase extract -o heap.png")]
pub struct Args {
    /// The chart; without one, they are listed
    name: Option<Kind>,
    /// The sizes. A single N means 2..N, except for census and array
    #[arg(value_name = "A..B", allow_negative_numbers = true)]
    sizes: Option<String>,
    #[command(flatten)]
    target: Target,
    /// The image's format [default: by the extension of -o, or svg]
    #[arg(long)]
    format: Option<Format>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let Some(kind) = self.name else { return list(out) };
        ensure!(
            !out.wants_json(),
            "a chart has no JSON form: `table` and `census` give its numbers"
        );
        let sizes = match &self.sizes {
            Some(typed) => {
                let sizes: Span = typed.parse().map_err(anyhow::Error::msg)?;
                if typed.contains("..") {
                    sizes
                } else {
                    Span { first: sizes.last.min(2), ..sizes }
                }
            }
            None => kind.default_sizes(),
        };
        let as_png = self.format.or(out.format_by_extension()) == Some(Format::Png);
        write_image(&kind.chart(self.target.problem()?, sizes)?.svg()?, as_png, out)
    }
}

fn list(out: &mut Output) -> Result<()> {
    let (mut charts, mut text) = (vec![], String::new());
    for kind in Kind::value_variants().iter().filter_map(Kind::to_possible_value) {
        let (name, about) =
            (kind.get_name(), kind.get_help().map(ToString::to_string).unwrap_or_default());
        text += &format!("{name:11} {about}\n");
        charts.push(json!({"name": name, "about": about}));
    }
    out.report(&charts.into(), &text)
}
