use std::io::Write;
use std::ops::ControlFlow;

use anyhow::{Result, ensure};
use heapworst::{Census, Phase, Problem};
use serde_json::{Value, json};

use crate::options::{Target, parse_size};
use crate::output::{Output, aligned, grouped, heading, joined, problem_fields, unit};

const MOST_LISTED: u128 = 100_000_000;

/// Count the inputs at each cost, exactly
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst census 16
  heapworst census 28 --phase extract --worst
  heapworst census 7 --phase extract --worst --list")]
pub struct Args {
    /// The number of keys
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
    /// Count only the worst cases, which reaches larger sizes
    #[arg(long)]
    worst: bool,
    /// List the worst cases, one a line (up to 1e8 of them)
    #[arg(long, requires = "worst")]
    list: bool,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let (problem, n) = (self.target.problem(out)?, self.n);
        let (full, worst) = (problem.census_limit(), problem.worst_census_limit());
        ensure!(
            n <= if self.worst { worst } else { full },
            "N = {n} is too large for a census: use N up to {full}, or up to {worst} with --worst"
        );
        let census = out.search("counting", problem, |solver| match self.worst {
            true => solver.worst_census(n),
            false => solver.census(n),
        })?;
        let things = if problem.phase() == Phase::Extract { "heaps" } else { "inputs" };
        let mut fields =
            json!({"n": n, "max": census.max(), "worst_inputs": census.worst_inputs()});
        let mut text = format!("{}\n", heading(problem, n));
        if !self.worst {
            let (numerator, denominator) = census.mean();
            fields["min"] = census.min().into();
            fields["inputs"] = json!(census.inputs());
            fields["sum"] = json!(census.sum());
            fields["mean"] = json!({"numerator": numerator, "denominator": denominator});
            fields["histogram"] = json!(census.histogram());
            let rows =
                census.histogram().iter().map(|(&cost, &count)| [grouped(cost), grouped(count)]);
            text += &aligned([unit(problem), things], rows);
            text += &format!(
                "{things}: {}\nsum: {}\n",
                grouped(census.inputs()),
                grouped(census.sum())
            );
            text +=
                &format!("mean: {numerator}/{denominator} = {}\n", decimal(numerator, denominator));
        }
        text += &format!(
            "worst {things}: {}, at {} {}",
            grouped(census.worst_inputs()),
            census.max(),
            unit(problem)
        );
        let fields = problem_fields(problem, fields);
        if self.list { list(problem, n, &census, &fields, out) } else { out.report(&fields, &text) }
    }
}

/// Up to six places, cut off, with an ellipsis if more follow.
fn decimal(numerator: u128, denominator: u128) -> String {
    let (mut text, mut rest) = (format!("{}.", numerator / denominator), numerator % denominator);
    for _ in 0..6 {
        text += &(10 * rest / denominator).to_string();
        rest = 10 * rest % denominator;
    }
    if rest == 0 {
        text.trim_end_matches('0').trim_end_matches('.').to_owned()
    } else {
        text + "…"
    }
}

/// Streams the worst cases. Under `--json` they are one more field after `fields`.
fn list(problem: Problem, n: u64, census: &Census, fields: &Value, out: &mut Output) -> Result<()> {
    ensure!(
        census.worst_inputs() <= MOST_LISTED,
        "{} worst cases are too many to list: use a smaller N, or --phase extract",
        grouped(census.worst_inputs())
    );
    let (as_json, mut comma) = (out.wants_json(), "");
    if as_json {
        out.open_object(fields)?;
        write!(out, ",\"list\":[")?;
    }
    let failure = problem.each_worst(n, |keys| {
        let written = match as_json {
            true => write!(out, "{}{}", std::mem::replace(&mut comma, ","), json!(keys)),
            false => writeln!(out, "{}", joined(keys, " ")),
        };
        written.err().map_or(ControlFlow::Continue(()), ControlFlow::Break)
    })?;
    failure.map_or(Ok(()), Err)?;
    Ok(out.write_all(if as_json { b"]}\n" } else { b"" })?)
}
