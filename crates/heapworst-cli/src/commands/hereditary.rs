use anyhow::Result;
use heapworst_reports::HereditaryReport;

use crate::output::{Output, Work};

/// Count the heaps that cost the most to empty, and still do after each pop
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst hereditary
  heapworst hereditary --list --json")]
pub struct Args {
    /// List each heap, with the keys to pull down in `play` to make it
    #[arg(long)]
    list: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let report = Work::new("searching").run(|host| HereditaryReport::new(host, self.list))?;
        out.report(&report)
    }
}
