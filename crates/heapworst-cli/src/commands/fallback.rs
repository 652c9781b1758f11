use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::{ArgGroup, ValueEnum};
use heapworst::{Adversary, Error, Fallback, Introsort};
use heapworst_reports::{FallbackReport, parse_size};

use super::Verdict;
use crate::driver::{Conversation, QUESTIONS_HELP, seconds};
use crate::output::{KeyFormat, Output, host, progress};

#[derive(Clone, Copy, ValueEnum)]
enum Sort {
    /// The real sort_unstable, on keys of 4 bytes
    #[value(alias = "sort_unstable")]
    Rust,
    /// A simulation of its std::sort, which makes the very same comparisons
    #[value(name = "libstdc++", alias = "std::sort")]
    Libstdcxx,
}

impl From<Sort> for Introsort {
    fn from(sort: Sort) -> Self {
        match sort {
            Sort::Rust => Self::Rust,
            Sort::Libstdcxx => Self::Libstdcxx,
        }
    }
}

/// Write an input that makes a quicksort give up and fall back on its heapsort
#[derive(clap::Args)]
#[command(group = ArgGroup::new("target").required(true), after_help = format!("\
This is not the sort's worst case. It is the heaviest input that we have among those that end in
the heapsort, for one library and one N. The exit status is 1 if the sort never falls back, and
`adversary` is then the command to use.

{QUESTIONS_HELP}

Examples:
  heapworst fallback 1e4 --sort libstdc++ -o keys.txt
  heapworst fallback 1e4 --sort rust --json
  heapworst fallback 1e4 --format c -- ./my-sort-driver"))]
pub struct Args {
    /// The number of keys, up to 1e7
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    /// A sort that is built in
    #[arg(long, group = "target", ignore_case = true)]
    sort: Option<Sort>,
    /// How to write the keys [default: by the extension of -o, or lines]
    #[arg(long)]
    format: Option<KeyFormat>,
    /// Stop COMMAND if it is silent for this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    timeout: Duration,
    /// A driver of your own sort, and its arguments
    #[arg(last = true, group = "target")]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let format = out.choose_for_keys(self.format)?;
        FallbackReport::ensure_room(host(), self.n)?;
        let found = self.find().map_err(|error| match error.downcast_ref() {
            Some(own @ (Error::NoFallback | Error::Quadratic)) => {
                super::CheckFailed(own.clone().into()).into()
            }
            _ => error,
        })?;
        let sort = match self.sort {
            Some(Sort::Rust) => concat!("sort_unstable of Rust ", env!("RUST_VERSION")),
            Some(Sort::Libstdcxx) => "std::sort of libstdc++",
            None => "the driver's sort",
        };
        let report = FallbackReport { sort, found };
        out.keys_with_report(&report.found.keys, format, &report).map(|()| Verdict::Done)
    }

    fn find(&self) -> Result<Fallback> {
        let show = progress("sorting");
        let adversary = Adversary::new(self.n).reporting_to(&show);
        match self.sort.map(Introsort::from) {
            Some(sort) => Ok(adversary
                .fallback(|referee| referee.run(|items, compare| sort.sort(items, compare)))?),
            None => {
                let mut driver = Conversation::new(&self.command, self.timeout);
                adversary.fallback(|referee| driver.run(referee))
            }
        }
    }
}
