use anyhow::Result;
use heapworst_reports::{BoundReport, parse_size};

use crate::options::Target;
use crate::output::{Output, Work};

/// The most that a heapsort can cost on N keys
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst bound 500
  heapworst bound 1e5 --model linux-6.1 --ties
  heapworst bound 1e6 --model std::partial_sort --top 100
  heapworst bound 1e6 --model java-pq --push --merge 64
  heapworst bound 2^63-1 --json
  heapworst bound 1e6 --model libstdc++ --phase extract")]
pub struct Args {
    /// The number of keys, up to 2^63-1
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        let report =
            Work::new("constructing").run(|host| BoundReport::new(host, problem, self.n))?;
        out.report(&report)
    }
}
