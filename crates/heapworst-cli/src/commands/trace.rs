use anyhow::Result;
use clap::ValueEnum;
use heapworst_pictures::{MOST_KEYS, Recording};

use super::count::summary;
use crate::input::{Shown, Source, shown};
use crate::memory::ensure_room;
use crate::options::Target;
use crate::output::Output;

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

/// Show a sort sift by sift, with each comparison and swap
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst trace 2 4 3 5 1
  heapworst generate 13 | heapworst trace -o sort.html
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
        let (problem, keys) =
            (self.target.problem()?, self.source.read(shown(MOST_KEYS, TOO_MANY), out)?);
        // The measured peaks at the size limit, with room to spare.
        let bytes_per_key = if format == Format::Text { 24_000 } else { 100_000 };
        ensure_room(bytes_per_key * keys.len() as u128, "this trace", "trace fewer keys")?;
        let recording = Recording::of(problem, &Shown(&keys))?;
        let (counts, bound) = (recording.counts(), recording.bound());
        let (mut fields, verdict) =
            summary(recording.problem(), keys.len() as u64, counts, bound, recording.has_ties());
        match format {
            Format::Text => out.text(&(recording.text() + &verdict)),
            Format::Html => out.text(&recording.html()),
            Format::Json => {
                fields["keys"] = (0..keys.len()).map(|key| keys.json(key)).collect();
                fields["steps"] = recording.steps_json();
                out.json(&fields)
            }
        }
    }
}
