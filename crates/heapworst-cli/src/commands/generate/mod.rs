mod arrange;
mod own_keys;
mod rows;
mod runs;

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use heapworst::Problem;
use heapworst_reports::{Generate, Shard, Span, parse_size};

use crate::memory::cores;
use crate::options::{Reading, Seeded};
use crate::output::{Encoding, KeyFormat, Output, Work, push_decimal, stream_keys};
pub(super) use runs::Punctuation;

/// Write a worst-case input of N keys, or a heavy one if no worst case is known
#[derive(clap::Args)]
#[command(after_help = "\
Without --random or --best, the input costs exactly the total that `bound` gives for the same flags.

Examples:
  heapworst generate 12 --format csv
  heapworst generate 1e7 --format u32le -o worst.bin
  heapworst generate 1e18 --range 1e17..1e17+9
  heapworst generate 1e10 --shard 3/5000 --format u64le -o part-3.bin
  heapworst generate 1e5 --seed 7
  heapworst generate 1000 --random --seed 7
  heapworst generate 1e6 --merge 8 --order min --split runs
  heapworst generate --keys names.txt
  heapworst generate --keys results.csv --column score --rows -o worst.csv")]
pub struct Args {
    /// The number of keys; with --keys it may be left out
    #[arg(value_parser = parse_size, allow_negative_numbers = true, required_unless_present = "keys")]
    n: Option<u64>,
    #[command(flatten)]
    target: Seeded,
    /// How to write the keys [default: by the extension of -o, or lines]
    #[arg(long)]
    format: Option<KeyFormat>,
    /// Write only these positions, counting from 1
    #[arg(long, value_name = "A..B", allow_hyphen_values = true)]
    range: Option<Span>,
    /// Write only the K-th of M consecutive parts of the input, or of --range
    #[arg(long, value_name = "K/M", allow_hyphen_values = true)]
    shard: Option<Shard>,
    /// Write each run of --merge to a file of its own, in a new or empty FOLDER
    #[arg(long, value_name = "FOLDER", requires = "merge", conflicts_with_all = ["range", "shard", "keys"])]
    split: Option<PathBuf>,
    /// Threads to use; the output is the same for any number [default: all cores]
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u64).range(1..))]
    threads: Option<u64>,
    /// Write the input with the fewest comparisons that we can make; for the classic sort
    #[arg(long, conflicts_with = "seed")]
    best: bool,
    /// Write a shuffle instead, which --seed fixes. With --merge, its runs have equal lengths
    #[arg(long)]
    random: bool,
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
        let problem = self.target.problem()?;
        if let Some(file) = &self.keys {
            return self.arrange(problem, file, out);
        }
        self.reading.ensure_unused("--keys")?;
        let n = self.n.unwrap_or_default();
        if problem.merge().is_some() {
            return self.write_runs(problem, n, out);
        }
        let format = out.choose_for_keys(self.format)?;
        let positions = self.request().positions(n)?;
        let encoding = Encoding::new(format, positions.end - positions.start, n)?;
        let input = Work::new("constructing").run(|host| self.request().input(host, problem, n))?;
        stream_keys(&input, positions, encoding, self.threads.unwrap_or_else(cores), out)
    }

    fn write_runs(&self, problem: Problem, n: u64, out: &mut Output) -> Result<()> {
        let (format, positions) =
            (out.choose(self.format, KeyFormat::Lines)?, self.request().positions(n)?);
        let input = || Work::new("constructing").run(|host| self.request().input(host, problem, n));
        if let Some(folder) = &self.split {
            ensure!(!out.is_a_file(), "--split names the files itself: drop -o");
            runs::ensure_free(folder)?;
            return runs::write_files(
                &input()?,
                format,
                self.threads.unwrap_or_else(cores),
                folder,
            );
        }
        let (punctuation, input) = (Punctuation::of(format)?, input()?);
        let mut keys = input.iter().skip(positions.start as usize - 1);
        let spell = |bytes: &mut Vec<u8>| push_decimal(bytes, keys.next().unwrap_or_default());
        punctuation.write(input.runs(), positions, spell, out)
    }

    fn request(&self) -> Generate {
        let mut request = Generate::default();
        (request.best, request.random) = (self.best, self.random);
        (request.range, request.shard) = (self.range, self.shard);
        request
    }
}
