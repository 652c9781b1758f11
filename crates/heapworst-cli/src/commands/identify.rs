use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use heapworst::identify_replies;
use heapworst_reports::IdentifyReport;

use super::Verdict;
use crate::driver::{self, seconds};
use crate::output::{Output, note};
use crate::signals;

/// Find which model your own heapsort follows
#[derive(clap::Args)]
#[command(after_help = "\
COMMAND is started without a shell. Each line of its input is an array: the length, then the
keys, separated by spaces. For each line it must print the comparisons that it made. If the
sorted keys follow on the same line, their order is checked too. It may hold its answers back
until its input ends. It is run twice: on distinct keys, then on tied ones. The exit status is 1
if no model matches, or if keys come out of order.

Examples:
  heapworst identify -- python3 conformance/cpython.py
  heapworst identify --timeout 300 --json -- ./my-heapsort")]
pub struct Args {
    /// Stop a run of COMMAND after this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    timeout: Duration,
    /// The program and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let found = identify_replies(|arrays, have_ties| {
            match driver::ask(&self.command, arrays, self.timeout) {
                Err(error) if have_ties && signals::check().is_ok() => {
                    note(&format!("equal keys are left out, because {error:#}"));
                    Ok(vec![])
                }
                answers => answers,
            }
        })?;
        Verdict::of(&IdentifyReport::new(found), out)
    }
}
