mod arrange;
mod own_keys;
mod rows;

use std::ffi::OsString;
use std::ops::Range;

use anyhow::{Result, ensure};
use heapworst::{Input, MayRepeat, Problem, Status};

use crate::input::Reading;
use crate::memory::{cores, room_to_construct};
use crate::options::{Seed, Shard, Span, Target, parse_size};
use crate::output::{Encoding, KeyFormat, Output, grouped, stream_keys};

/// Write an input that attains the bound
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst generate 12 --format csv
  heapworst generate 1e9 --format u32le -o worst.bin
  heapworst generate 1e18 --range 1e17..1e17+9
  heapworst generate 1e10 --shard 3/64 --format u64le -o part-03.bin
  heapworst generate 1e6 --seed 7
  heapworst generate --keys names.txt
  heapworst generate --keys results.csv --column score --rows -o worst.csv")]
pub struct Args {
    /// The number of keys; with --keys it may be left out
    #[arg(value_parser = parse_size, allow_negative_numbers = true, required_unless_present = "keys")]
    n: Option<u64>,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    seed: Seed,
    /// How to write the keys [default: by the extension of -o, or lines]
    #[arg(long)]
    format: Option<KeyFormat>,
    /// Write only these positions, counting from 1
    #[arg(long, value_name = "A..B", allow_hyphen_values = true)]
    range: Option<Span>,
    /// Write only the K-th of M consecutive parts (of --range, if given)
    #[arg(long, value_name = "K/M", allow_hyphen_values = true)]
    shard: Option<Shard>,
    /// Threads to use; the output is the same for any number [default: all cores]
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u64).range(1..))]
    threads: Option<u64>,
    /// Write the lightest input that can be constructed for the classic sort
    #[arg(long, conflicts_with = "seed")]
    best: bool,
    /// Arrange the distinct keys in FILE instead of 1..N
    #[arg(long, value_name = "FILE")]
    keys: Option<OsString>,
    /// Move each key's whole row or record, and keep the rest of FILE as it is
    #[arg(long, requires = "keys", conflicts_with_all = ["format", "range", "shard"])]
    rows: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.seed.apply(self.target.problem(out)?);
        if let Some(file) = &self.keys {
            return self.arrange(problem, file, out);
        }
        let format = out.choose_for_keys(self.format)?;
        self.reading.ensure_unused("--keys")?;
        let n = self.n.unwrap_or_default();
        let positions = self.positions(n)?;
        let encoding = Encoding::new(format, positions.end - positions.start, n)?;

        stream_keys(
            &self.input(problem, n, out)?,
            positions,
            encoding,
            self.threads.unwrap_or_else(cores),
            out,
        )
    }

    /// The input of N keys, and the positions that are wanted.
    pub fn make(&self, out: &Output) -> Result<(Input<MayRepeat>, Range<u64>)> {
        let n = self.n.unwrap_or_default();
        let positions = self.positions(n)?;
        Ok((self.input(self.seed.apply(self.target.problem(out)?), n, out)?, positions))
    }

    /// The input, with a note if it is not known to be the extreme.
    fn input(&self, problem: Problem, n: u64, out: &Output) -> Result<Input<MayRepeat>> {
        if !self.best {
            room_to_construct(problem, n)?;
            let (bound, input) = out.work("constructing").solver(problem).bound_and_keys(n)?;
            if bound.status() == Status::Bracketed {
                out.remark(
                    "bracketed: this is the heaviest input that we can construct; a heavier one may exist",
                );
            }
            return Ok(input);
        }
        let lightest = out.work("constructing").solver(problem).lightest(n)?;
        let standing = match lightest.status {
            Status::Bracketed => {
                "the fewest that we can construct, but not proved to be the minimum".into()
            }
            status => format!("the exact minimum ({})", status.name()),
        };
        out.remark(&format!("{} comparisons: {standing}", grouped(lightest.cost)));
        Ok(lightest.input.into())
    }

    fn positions(&self, n: u64) -> Result<Range<u64>> {
        let mut positions = 1..n + 1;
        if let Some(Span { first, last }) = self.range {
            ensure!(n > 0, "there are no keys, and so no positions: drop --range");
            let shifted = (last + 1).min(n);
            ensure!(
                first >= 1,
                "--range starts at 0, but positions count from 1: use 1..{shifted}"
            );
            ensure!(last <= n, "--range ends at {last}, past the last key: stay within 1..{n}");
            positions = first..last + 1;
        }
        Ok(self.shard.map_or(positions.clone(), |shard| shard.of(positions)))
    }
}
