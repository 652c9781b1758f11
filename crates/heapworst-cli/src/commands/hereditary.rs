use anyhow::Result;
use heapworst_reports::HereditaryReport;

use crate::output::{Output, Work};

/// The worst-case heaps all of whose residues are worst cases too
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst hereditary
  heapworst hereditary --list --json")]
pub struct Args {
    /// List each heap with its creative sequence
    #[arg(long)]
    list: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let report = Work::new("searching").run(|host| HereditaryReport::new(host, self.list))?;
        out.report(&report)
    }
}
