use anyhow::Result;
use heapworst_reports::{CensusReport, parse_size};

use crate::memory;
use crate::options::Target;
use crate::output::{Output, Work, host};

/// Count how many inputs of N keys have each cost
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst census 16
  heapworst census 28 --phase extract --worst
  heapworst census 7 --phase extract --worst --list")]
pub struct Args {
    /// The number of keys
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Count only the worst cases, which reaches larger sizes
    #[arg(long)]
    worst: bool,
    /// List the worst cases, one a line (up to 1e8 of them)
    #[arg(long, requires = "worst")]
    list: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        let report = Work::new("counting")
            .run(|host| CensusReport::new(host, problem, self.n, self.worst))?;
        if !self.list {
            return out.report(&report);
        }
        // The list may share a terminal with a bar, so it has none.
        let host = host().on_threads(memory::search_threads());
        if out.wants_json() {
            report.write_json_list(host, out)
        } else {
            report.write_list(host, out)
        }
    }
}
