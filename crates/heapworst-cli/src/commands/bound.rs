use anyhow::Result;

use crate::options::{Target, parse_size};
use crate::output::{Output, Shares, bound_fields, heading, unit};

/// The most that a heapsort can cost on N keys
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst bound 500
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
        let bound = problem.bound(self.n)?;
        let (title, lines) = match bound.exact() {
            Some(_) => ("", bound.lines(problem.phase(), "total", None)),
            None => (
                " is not known exactly",
                bound.lines(problem.phase(), "attained", Some(bound.upper())),
            ),
        };
        let (heading, status) = (heading(problem, self.n), bound.status().name());
        let text = format!("{heading}: the most {}{title} ({status})\n{lines}", unit(problem));
        out.report(&bound_fields(problem, self.n, &bound, Some(bound)), &text)
    }
}
