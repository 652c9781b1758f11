use anyhow::{Result, ensure};
use heapworst::{CONSTRUCTION_LIMIT, Goal, Status};
use serde_json::json;

use crate::options::{Target, parse_size};
use crate::output::{Output, Shares, heading, joined, problem_fields, unit};

/// Find the maximum by exhaustive search, with an input that attains it
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst search 28
  heapworst search 16 --best --phase extract")]
pub struct Args {
    /// The number of keys
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Find the minimum instead
    #[arg(long)]
    best: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let (problem, n) = (self.target.problem(out)?, self.n);
        let (goal, extreme) =
            if self.best { (Goal::Best, "fewest") } else { (Goal::Worst, "most") };
        let limit = problem.search_limit(goal);
        let instead = match goal {
            Goal::Worst => ", or `bound` for what is known",
            _ if problem.is_the_papers() && n <= CONSTRUCTION_LIMIT => ", or `generate --best`",
            _ => "",
        };
        ensure!(n <= limit, "N = {n} is too large for this search: use N up to {limit}{instead}");
        let found = out.search("searching", problem, |solver| solver.search(n, goal))?;
        let mut fields = json!({
            "n": n,
            "best": self.best,
            "build": found.counts.build,
            "extract": found.counts.extract,
            "total": found.cost,
            "witness": found.witness,
            "status": Status::Searched.name(),
        });
        if problem.top().is_some() {
            fields["select"] = json!(found.counts.select);
        }
        let text = format!(
            "{}: the {extreme} {} (searched)\n  total    {}\n  witness  {}",
            heading(problem, n),
            unit(problem),
            found.counts.sum(problem),
            joined(&found.witness, " "),
        );
        out.report(&problem_fields(problem, fields), &text)
    }
}
