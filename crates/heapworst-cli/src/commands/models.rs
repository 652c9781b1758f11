use anyhow::Result;
use heapworst_reports::ModelsReport;

use crate::output::Output;

/// List the heap algorithms (models) and the libraries that --model can name
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst models
  heapworst bound 1000 --model cpython")]
pub struct Args {}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        out.report(&ModelsReport)
    }
}
