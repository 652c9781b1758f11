use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use heapworst::{Order, Reply, identify_merge, identify_replies, identify_top};
use heapworst_reports::{IdentifyReport, named, parse_size};

use super::Verdict;
use crate::driver::{self, Probe, seconds};
use crate::output::{Output, note};
use crate::signals;

/// Find which model your own heapsort, top-k or merge follows, and so which flags describe it
#[derive(clap::Args)]
#[command(after_help = "\
COMMAND is a driver: a small program that runs your heap, and counts its comparisons. It is started
without a shell. Each line of its input is an array: the length, then the keys, separated by
spaces. For each line it must print how many comparisons it made. If the sorted keys follow on the
same line, their order is checked too. It may hold its answers back until its input ends. It is run
twice: on distinct keys, and then with equal ones. The exit status is 1 if no model matches, or if
keys come out of order.

A program that keeps the top K keys is recognised too, if it pops them at the end. With --merge,
each line holds the number of runs, and then each run's length and keys.

Examples:
  heapworst identify -- ./my-heapsort
  heapworst identify --merge 16 --timeout 300 --json -- ./my-merger")]
pub struct Args {
    /// Stop a run of COMMAND after this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// COMMAND keeps the top K keys. This is needed if it prints just those, or if K is over 1,024
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true)]
    top: Option<u64>,
    /// Give COMMAND K sorted runs to merge
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true, conflicts_with = "top")]
    merge: Option<u64>,
    /// The runs ascend for min, and descend for max [default: min]
    #[arg(long, requires = "merge", value_parser = PossibleValuesParser::new(["max", "min"]).try_map(|name| named::<Order>(&name)))]
    order: Option<Order>,
    /// The driver, and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let of_arrays = |arrays: &[Vec<u32>], have_ties| {
            self.ask(arrays.iter().map(|keys| Probe::array(keys, self.top)).collect(), have_ties)
        };
        let of_runs = |all: &[Vec<&[u32]>], have_ties| {
            self.ask(all.iter().map(|runs| Probe::runs(runs)).collect(), have_ties)
        };
        let found = match (self.merge, self.top) {
            (Some(k), _) => identify_merge(k, self.order.unwrap_or(Order::Min), of_runs)?,
            (_, Some(k)) => identify_top(k, of_arrays)?,
            _ => identify_replies(of_arrays)?,
        };
        Verdict::of(&IdentifyReport::new(found), out)
    }

    fn ask(&self, probes: Vec<Probe>, have_ties: bool) -> Result<Vec<Reply>> {
        match driver::ask(&self.command, probes, self.timeout) {
            Err(error) if have_ties && signals::check().is_ok() => {
                note(&format!("equal keys are left out, because {error:#}"));
                Ok(vec![])
            }
            answers => answers,
        }
    }
}
