use anyhow::Result;
use heapworst::Goal;
use heapworst_reports::{SearchReport, parse_size};

use crate::options::Target;
use crate::output::{Output, Work};

/// Find the most comparisons for a small N by exhaustive search, with an input that makes them
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst search 28
  heapworst search 16 --best --phase extract")]
pub struct Args {
    /// The number of keys
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Find the fewest instead
    #[arg(long)]
    best: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        let goal = if self.best { Goal::Best } else { Goal::Worst };
        let report =
            Work::new("searching").run(|host| SearchReport::new(host, problem, self.n, goal))?;
        out.report(&report)
    }
}
