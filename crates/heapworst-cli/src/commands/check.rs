use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use heapworst_reports::CheckReport;

use super::Verdict;
use crate::driver::{Queue, seconds};
use crate::options::{Flags, OwnQueue};
use crate::output::{Output, progress};

/// Test that your own priority queue is right, and shrink a failure to a few operations
#[derive(clap::Args)]
#[command(after_help = "\
COMMAND is a driver: a small program around your queue. It is started several times, without a
shell. It reads one operation a line: `new`, `heapify KEY...`, `push ID KEY`, `pop`, `remove ID` or
`change ID KEY`. The first two start a queue, and the IDs of a heapify count from 0. For each line
it prints the popped ID, or `-` for any other operation, or `?` if the queue lacks it. The
operation's comparisons may follow, after a space. It may hold its answers back until its input ends.

The exit status is 1 on a failure, and the answer is then a script that `draw --ops` takes.

Examples:
  heapworst check -- ./my-queue-driver
  heapworst check --model heapq -- ./my-queue-driver")]
pub struct Args {
    #[command(flatten)]
    expected: Flags<OwnQueue>,
    /// Run other scripts
    #[arg(long, value_name = "S", default_value = "0")]
    seed: u64,
    /// Take it for a hang if COMMAND is silent for this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    timeout: Duration,
    /// The driver, and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let checked = {
            let (show, mut queue) = (progress("checking"), Queue::new(&self.command, self.timeout));
            let check = self.expected.0.check()?.with_seed(self.seed).reporting_to(&show);
            check.driver(|calls| queue.run(&calls))?
        };
        Verdict::of(&CheckReport(checked), out)
    }
}
