use std::ffi::OsString;
use std::time::Duration;

use anyhow::Result;
use heapworst::Adversary;
use heapworst_reports::{AdversaryReport, parse_size};

use crate::driver::{Conversation, QUESTIONS_HELP, seconds};
use crate::output::{KeyFormat, Output, host, progress};

/// Write a heavy input for any code that compares keys: a heap of any kind, a sort or a selection
#[derive(clap::Args)]
#[command(after_help = format!("\
It learns how to answer your code's comparisons at small sizes, and plays that at N. It also tries
ordered keys, McIlroy's adversary and the inputs of our models. It writes the heaviest, and
says on standard error what a real run on it cost. Another input may cost more.

{QUESTIONS_HELP}
There are thousands of runs, on N items and on fewer, and the code must be deterministic.

Examples:
  heapworst adversary 1000 --effort 0.1 -o keys.txt -- ./my-sort-driver"))]
pub struct Args {
    /// The number of keys, up to 30,000
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    /// Work so many times as long, where 1 is about half a minute at N = 1,000
    #[arg(long, value_name = "E", default_value = "1", allow_negative_numbers = true)]
    effort: f64,
    /// Take another path. The same seed and effort find the same input
    #[arg(long, value_name = "S", default_value = "0")]
    seed: u64,
    /// How to write the keys [default: by the extension of -o, or lines]
    #[arg(long)]
    format: Option<KeyFormat>,
    /// Stop COMMAND if it is silent for this many seconds
    #[arg(long, value_name = "SECONDS", default_value = "30", value_parser = seconds)]
    timeout: Duration,
    /// The driver, and its arguments
    #[arg(required = true, trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose_for_keys(self.format)?;
        AdversaryReport::ensure_room(host(), self.n)?;
        let found = {
            let (show, mut driver) =
                (progress("searching"), Conversation::new(&self.command, self.timeout));
            let adversary = Adversary::new(self.n).with_effort(self.effort).with_seed(self.seed);
            adversary.reporting_to(&show).heavy_input(|referee| driver.run(referee))?
        };
        let report = AdversaryReport(found);
        out.keys_with_report(&report.0.keys, format, &report)
    }
}
