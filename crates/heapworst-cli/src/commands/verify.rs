use anyhow::Result;
use heapworst_reports::{Checked, Span, VerifyReport};

use super::Verdict;
use crate::options::Seeded;
use crate::output::{Output, Work, tell};

/// Generate an input, really sort it, and check that the count is what `bound` predicts
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst verify 500
  heapworst verify 0..1000 --json
  heapworst verify 1e5 --model heapq --push")]
pub struct Args {
    /// One size, or every size from A to B
    #[arg(value_name = "N|A..B", allow_negative_numbers = true)]
    sizes: Span,
    #[command(flatten)]
    target: Seeded,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let (problem, count) = (self.target.problem()?, self.sizes.count());
        let (first, last) = self.sizes.sizes().into_inner();
        let keys = u128::from(first + last) * u128::from(count) / 2;
        let work = match count {
            1 => Work::new("sorting"),
            _ => Work::in_parts("sorting", u64::try_from(keys).unwrap_or(u64::MAX)),
        };
        // The report of one size has its details. That of several has only their number.
        let mut each = |checked: &Checked| {
            if count > 1 {
                work.bar.inc(checked.n);
                if !checked.outcome.passed() {
                    work.bar.suspend(|| {
                        tell("failed", &checked.to_string().trim_end().replace('\n', ";"))
                    });
                }
            }
        };
        let report = VerifyReport::new(work.host(), problem, &[self.sizes], &mut each)?;
        drop(work);
        Verdict::of(&report, out)
    }
}
