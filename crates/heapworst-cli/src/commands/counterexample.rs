use anyhow::Result;
use clap::ValueEnum;
use heapworst::Fault;
use heapworst_reports::CounterexampleReport;

use crate::options::Heapsort;
use crate::output::Output;

#[derive(Clone, Copy, ValueEnum)]
enum FaultName {
    /// The key that takes the removed one's place sinks, and never climbs
    SinkOnly,
    /// It climbs, and never sinks
    ClimbOnly,
}

/// Write a few heap operations that expose a common fault in removing a key
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst counterexample sink-only
  heapworst counterexample climb-only --order min --arity 4 --json
  heapworst counterexample sink-only | heapworst draw --ops - --steps")]
pub struct Args {
    /// What the faulty removal does
    fault: FaultName,
    #[command(flatten)]
    heapsort: Heapsort,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let fault = match self.fault {
            FaultName::SinkOnly => Fault::SinkOnly,
            FaultName::ClimbOnly => Fault::ClimbOnly,
        };
        out.report(&CounterexampleReport::new(self.heapsort.problem()?, fault)?)
    }
}
