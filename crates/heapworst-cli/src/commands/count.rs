use anyhow::Result;
use heapworst_reports::{CountReport, ScriptReport, parse_size};

use super::Verdict;
use crate::input::{Needs, Source};
use crate::options::Target;
use crate::output::{Output, Work};

/// Really sort your keys, or run your script of heap operations, and count the comparisons
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst count 6 7 5 8 4 3 2 1
  heapworst count results.csv --column score --model cpython
  heapworst count --ops script.txt --model heapq
  heapworst count --ops 'insert 15 62 8; decreaseKey(62, 3); deleteMin'
  heapworst count --merge 2 --model heapq '1 3 5' '2 4'
  seq 1000 | heapworst count --json --budget 17926")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// Exit with status 1 if the total is over B, or if there are no keys
    #[arg(long, value_name = "B", value_parser = parse_size, allow_negative_numbers = true)]
    budget: Option<u64>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let given = self.source.read(self.target.choices()?, Needs::default(), out)?;
        let budget = self.budget.into_iter().map(u128::from);
        if let Some(script) = &given.script {
            let report = Work::new("running")
                .run(|host| ScriptReport::new(host, given.problem, script, &given))?;
            return Verdict::of(&budget.fold(report, ScriptReport::within), out);
        }
        let work = if given.lengths.is_some() { "merging" } else { "sorting" };
        let report = Work::new(work).run(|host| given.counted(host))?;
        Verdict::of(&budget.fold(report, CountReport::within), out)
    }
}
