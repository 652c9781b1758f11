use anyhow::Result;
use heapworst_reports::{BoundReport, parse_size};

use crate::options::Target;
use crate::output::{Output, Work};

/// Give the most comparisons that a heap can make on N keys
#[derive(clap::Args)]
#[command(after_help = "\
The number to put in a test is budget. No run passes it, even with equal keys, whether your code
heapifies or pushes and whichever loop it has. --heapify, --push and --loop make it tighter.

The other numbers are for one of those ways, and the status says how well its maximum is known.
It is exact if it is proved or searched. Otherwise it is bracketed: it lies between total, which the
input of `generate` really costs, and upper, which no input passes. Both are for distinct keys,
unless you add --ties.

Examples:
  heapworst bound 500
  heapworst bound 1e5 --model linux-6.1 --ties
  heapworst bound 1e6 --model heapq --top 100
  heapworst bound 1e6 --model java-pq --push --merge 64
  heapworst bound 2^63-1 --json
  heapworst bound 1e6 --model libstdc++ --phase extract")]
pub struct Args {
    /// The number of keys, up to 2^63-1
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Also say which method gave each end
    #[arg(long)]
    explain: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        let report =
            Work::new("constructing").run(|host| BoundReport::new(host, problem, self.n))?;
        out.report(&report)?;
        if self.explain && !out.wants_json() { out.text(&report.methods()) } else { Ok(()) }
    }
}
