use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use heapworst::{Reply, Sought};
use heapworst_reports::IdentifyReport;

use super::Verdict;
use crate::driver::{ask, seconds};
use crate::options::{Flags, OwnWork};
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
each line holds the number of runs, and then each run's length and keys. They ascend unless
--order is max.

Examples:
  heapworst identify -- ./my-heapsort
  heapworst identify --model heapq --heapify -- ./my-heapsort
  heapworst identify --merge 16 --timeout 300 --json -- ./my-merger")]
pub struct Args {
    /// Stop COMMAND if it is silent for this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    #[command(flatten)]
    expected: Flags<OwnWork>,
    /// The driver, and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let sought = self.expected.0.sought()?;
        let found = sought.identify(|probes, have_ties| self.ask(sought, probes, have_ties))?;
        Verdict::of(&IdentifyReport::new(sought, found), out)
    }

    fn ask(&self, sought: Sought, probes: &[Vec<u32>], have_ties: bool) -> Result<Vec<Reply>> {
        let may_leave_out = have_ties && !matches!(sought, Sought::Model(..));
        match ask(&self.command, self.timeout, sought.work(), probes) {
            Err(error) if may_leave_out && signals::check().is_ok() => {
                note(&format!("equal keys are left out, because {error:#}"));
                Ok(vec![])
            }
            answers => answers,
        }
    }
}
