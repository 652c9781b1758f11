use anyhow::Result;
use heapworst::{Problem, Verification};
use serde_json::json;

use super::Verdict;
use crate::memory::ensure_room;
use crate::options::{Seed, Span, Target};
use crate::output::{Output, Shares, bound_fields, grouped, heading, problem_fields, tell, unit};

/// Generate an input, really sort it, and compare the count with the bound
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst verify 500
  heapworst verify 0..5000 --json
  heapworst verify 1e8")]
pub struct Args {
    /// One size, or every size from A to B
    #[arg(value_name = "N|A..B", allow_negative_numbers = true)]
    sizes: Span,
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    seed: Seed,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let (problem, sizes) = (self.seed.apply(self.target.problem(out)?), self.sizes);
        let work = format!("sorting {} keys", grouped(sizes.last));
        ensure_room(problem.verify_memory(sizes.last), &work, "verify a smaller N")?;

        let keys = (u128::from(sizes.first + sizes.last) * u128::from(sizes.len())) / 2;
        let work = match sizes.len() {
            1 => out.work("sorting"),
            _ => out.work_in_parts("sorting", u64::try_from(keys).unwrap_or(u64::MAX)),
        };
        let (mut failures, mut only) = (0_u64, None);
        for n in sizes.iter() {
            let outcome = work.solver(problem).verify(n)?;
            failures += u64::from(!outcome.passed());
            if sizes.len() == 1 {
                only = Some(outcome);
                break;
            }
            work.bar.inc(n);
            if !outcome.passed() {
                work.bar
                    .suspend(|| tell("failed", &describe(problem, n, &outcome).replace('\n', ";")));
            }
        }
        drop(work);

        let (mut fields, text) = match only {
            Some(outcome) => (
                bound_fields(problem, sizes.first, &outcome.counted, Some(outcome.bound)),
                describe(problem, sizes.first, &outcome),
            ),
            None => (
                problem_fields(problem, json!({})),
                format!("{} sizes checked, {failures} failures", grouped(sizes.len())),
            ),
        };
        fields["checked"] = sizes.len().into();
        fields["failures"] = failures.into();
        Verdict::of_check(failures == 0, out.report(&fields, &text))
    }
}

fn describe(problem: Problem, n: u64, outcome: &Verification) -> String {
    let bound = outcome.bound;
    let predicted = bound.sum(problem);
    let status = match bound.exact() {
        Some(_) => format!("the {} maximum", bound.status().name()),
        None => format!("bracketed: the maximum is at most {}", grouped(bound.upper())),
    };
    let verdict = match outcome {
        _ if outcome.passed() && problem.has_ties() => {
            "ok: the keys lie in 1..N, they were sorted, and the counts agree"
        }
        _ if outcome.passed() => {
            "ok: the input is a permutation, it was sorted, and the counts agree"
        }
        Verification { is_allowed: false, .. } => "FAILED: the input holds the wrong keys",
        Verification { is_sorted: false, .. } => "FAILED: the keys did not end up in order",
        _ => "FAILED: the counts differ",
    };
    format!(
        "{}\n  counted    {} {}\n  predicted  {predicted} ({status})\n{verdict}",
        heading(problem, n),
        outcome.counted.sum(problem),
        unit(problem),
    )
}
