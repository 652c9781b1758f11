use anyhow::Result;
use heapworst::Phase;

use crate::options::{Target, parse_size};
use crate::output::{Output, bound_fields, grouped, heading, unit};

/// The most that a heapsort can cost on N keys
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst bound 500
  heapworst bound 2^63-1 --json
  heapworst bound 1e6 --phase extract")]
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
        let mut rows = vec![];
        if let Some(counts) = bound.counts().filter(|_| problem.phase() == Phase::All) {
            rows.extend([("build", counts.build), ("extract", counts.extract)]);
        }
        let title = if let Some(total) = bound.exact() {
            rows.push(("total", total));
            format!("the most {} ({})", unit(problem), bound.status().name())
        } else {
            rows.extend(bound.attained().map(|total| ("attained", total)));
            rows.push(("upper", bound.upper()));
            format!("the most {} is not known exactly (bracketed)", unit(problem))
        };
        let width = grouped(bound.upper()).len();
        let mut text = format!("{}: {title}\n", heading(problem, self.n));
        for (name, value) in rows {
            text += &format!("  {name:8} {:>width$}\n", grouped(value));
        }
        out.report(&bound_fields(problem, self.n, bound.counts(), &bound), &text)
    }
}
