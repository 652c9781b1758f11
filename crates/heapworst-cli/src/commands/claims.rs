use anyhow::Result;
use heapworst_reports::ClaimsReport;

use super::Verdict;
use crate::output::{Output, Work};

/// Recompute the paper's formulas, lemmas, theorems and examples
#[derive(clap::Args)]
#[command(after_help = "\
The exit status is 1 if a result is neither as printed nor a documented correction.

Examples:
  heapworst claims --json")]
pub struct Args {}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        Verdict::of(&Work::new("recomputing").run(ClaimsReport::new)?, out)
    }
}
