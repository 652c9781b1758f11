use anyhow::Result;
use clap::value_parser;
use heapworst::{Goal, Problem};
use heapworst_reports::{HeavierReport, SearchReport, parse_size};

use super::generate::Punctuation;
use crate::options::Target;
use crate::output::{KeyFormat, Output, Work, note, push_decimal};

/// Find the most comparisons for a small N by exhaustive search, or try to beat our input at any N
#[derive(clap::Args)]
#[command(after_help = "\
With --heavier, a local search starts from the input of `generate` and tries to make it costlier.
It writes the heaviest input that it found, and says on standard error what that costs.

Examples:
  heapworst search 28
  heapworst search 16 --best --phase extract
  heapworst search 300 --heavier --model heapq --push -o keys.txt")]
pub struct Args {
    /// The number of keys
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Find the fewest instead
    #[arg(long)]
    best: bool,
    /// Look for a heavier input than ours by local search, for N up to 1e5
    #[arg(long, conflicts_with = "best")]
    pub heavier: bool,
    /// With --heavier: search so many times as long, where 1 is a few seconds [default: 1]
    #[arg(long, value_name = "E", requires = "heavier", value_parser = value_parser!(u64).range(1..))]
    effort: Option<u64>,
    /// With --heavier: take another path. The same seed and effort find the same input [default: 0]
    #[arg(long, value_name = "S", requires = "heavier")]
    seed: Option<u64>,
    /// With --heavier: how to write the keys [default: by the extension of -o, or lines]
    #[arg(long, requires = "heavier")]
    format: Option<KeyFormat>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        if self.heavier {
            return self.write_a_heavier_input(problem, out);
        }
        let goal = if self.best { Goal::Best } else { Goal::Worst };
        let report =
            Work::new("searching").run(|host| SearchReport::new(host, problem, self.n, goal))?;
        out.report(&report)
    }

    fn write_a_heavier_input(&self, problem: Problem, out: &mut Output) -> Result<()> {
        let (n, format) = (self.n, out.choose_for_keys(self.format)?);
        let between_runs = problem.merge().map(|_| Punctuation::of(format)).transpose()?;
        let (effort, seed) = (self.effort.unwrap_or(1), self.seed.unwrap_or(0));
        let report = Work::new("searching")
            .run(|host| HeavierReport::new(host, problem, n, effort, seed))?;
        let Some(punctuation) = between_runs.filter(|_| !out.wants_json()) else {
            return out.keys_with_report(&report.found.witness, format, &report);
        };
        report.to_string().lines().for_each(note);
        let runs = report.found.witness.split(|&key| key == 0);
        let mut keys = runs.clone().flatten().map(|&key| key.into());
        let positions =
            runs.scan(1, |end, run| Some(std::mem::replace(end, *end + run.len() as u64)..*end));
        punctuation.write(
            positions,
            1..n + 1,
            |bytes| push_decimal(bytes, keys.next().unwrap_or(0)),
            out,
        )
    }
}
