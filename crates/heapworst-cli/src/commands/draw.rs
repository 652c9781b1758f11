use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::{After, MOST_KEYS, Mark};
use heapworst_reports::{Draw, Voice, parse_moment};

use crate::input::{Needs, Source};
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
    /// For LaTeX, with the package tikz
    #[value(alias = "tex")]
    Tikz,
    Json,
}

fn moment(text: &str) -> Result<After, String> {
    parse_moment(text).map_err(|error| error.say(Voice::Flags))
}

/// Draw an array as a tree, or the heap after any step of a sort or a script
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst draw 7 6 3 4 5 2 1
  heapworst draw 4 1 3 2 16 9 --after build
  heapworst draw 9 5 8 7 1 --plain -o question.tex
  heapworst draw --push S O R T
  heapworst draw --ops 'insert 15 62 8 37; deleteMin' --steps -o steps.svg
  heapworst generate 12 | heapworst draw --sift 7 -o sift.png")]
pub struct Args {
    #[command(flatten)]
    heapsort: Heapsort,
    /// How to draw it [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
    /// Draw the heap after this step of `trace`, or after build, select or end [default: the keys as
    /// given, or the heap that --push or --ops leaves]
    #[arg(long, value_name = "STEP", value_parser = moment, allow_negative_numbers = true)]
    after: Option<After>,
    /// Draw one small tree for each step, up to that of --after
    #[arg(long)]
    steps: bool,
    /// Draw the heap as this step of `trace` begins, and mark the path that its key takes
    #[arg(long, value_name = "STEP", conflicts_with = "path")]
    sift: Option<usize>,
    /// Mark the path from the root to this position
    #[arg(long, value_name = "POSITION")]
    path: Option<usize>,
    /// Leave out the marks, the verdict and the captions, for a question on a worksheet
    #[arg(long)]
    plain: bool,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let choices = self.heapsort.choices()?;
        let (mut draw, needs) = (Draw::default(), Needs::shown(MOST_KEYS, TOO_MANY));
        (draw.after, draw.steps, draw.push, draw.plain) =
            (self.after, self.steps, choices.push, self.plain);
        draw.mark = self.sift.map(Mark::Sift).or(self.path.map(Mark::Path)).unwrap_or_default();
        let given = self.source.read(choices, needs, out)?;
        let report = Work::new("drawing").run(|host| given.drawn(host, draw))?;
        match format {
            Format::Svg | Format::Png => write_image(&report.svg(), format == Format::Png, out),
            Format::Dot => out.text(&report.dot()?),
            Format::Tikz => out.text(&report.tikz()),
            Format::Text => out.text(&report.to_string()),
            Format::Json => out.json(&report),
        }
    }
}
