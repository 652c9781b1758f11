use std::ffi::OsString;

use anyhow::Result;
use heapworst::{Bound, Counts, Problem};
use serde_json::{Value, json};

use super::Verdict;
use super::script::Script;
use crate::input::{Source, shown};
use crate::memory::ensure_room;
use crate::options::{Target, parse_size};
use crate::output::{Output, Shares, bound_fields, grouped, heading, known, unit};

/// Past this size, a bracket's lower end would take far longer to construct than the keys to sort.
pub(super) const CONSTRUCTED_UP_TO: u64 = 1 << 20;

const MOST_SCRIPTED: usize = 1_000_000;

/// Really sort your keys, and count the comparisons
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst count 6 7 5 8 4 3 2 1
  heapworst count results.csv --column score --model cpython
  heapworst count --ops script.txt --model heapq
  seq 1000 | heapworst count --json --budget 17926")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    /// Exit with status 1 if the count is over B, or if there are no keys
    #[arg(long, value_name = "B", value_parser = parse_size, allow_negative_numbers = true)]
    budget: Option<u64>,
    /// Run this script on an empty heap: push KEY, pop or replace KEY, one a line
    #[arg(long, value_name = "FILE")]
    ops: Option<OsString>,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<Verdict> {
        let problem = self.target.problem()?;
        if let Some(file) = &self.ops {
            let script = Script::run(
                file,
                problem,
                &self.source,
                shown(MOST_SCRIPTED, "split the script"),
                out,
            )?;
            ensure_room(2000 * script.operations.len() as u128, "this report", "split the script")?;
            let (mut fields, mut text) = match out.wants_json() {
                true => (script.fields(problem), String::new()),
                false => (json!({}), format!("{}\n{}", script.table(), script.summary(problem))),
            };
            let verdict = check_budget(
                self.budget,
                script.keys.len() as u64,
                script.run.total(),
                &mut fields,
                &mut text,
            );
            return out.report(&fields, &text).map(|()| verdict);
        }
        let keys = self.source.read(Default::default(), out)?.into_integers()?;
        let (n, (total, mut fields, mut text)) = (keys.len() as u64, measure(problem, keys, out)?);
        let verdict = check_budget(self.budget, n, total, &mut fields, &mut text);
        out.report(&fields, &text).map(|()| verdict)
    }
}

/// Really sorts `keys`. Returns the count, and the report as JSON and as text.
pub fn measure(
    problem: Problem,
    mut keys: Vec<i64>,
    out: &Output,
) -> Result<(u128, Value, String)> {
    let (n, counts) = (keys.len() as u64, out.solver(problem).count_by(&mut keys, Ord::cmp)?);
    if problem.top().is_some() {
        keys.sort_unstable();
    }
    let has_ties = keys.windows(2).any(|pair| pair[0] == pair[1]);
    drop(keys);
    let problem = problem.with_ties(problem.has_ties() || has_ties);
    let bound =
        if n <= CONSTRUCTED_UP_TO { out.solver(problem).bound(n) } else { problem.quick_bound(n) };
    let (fields, text) = summary(problem, n, counts, known(bound)?, has_ties, out);
    Ok((counts.of(problem.phase()), fields, text))
}

/// Adds the budget's verdict to a report. A failed export must not pass for a light input.
fn check_budget(
    budget: Option<u64>,
    n: u64,
    total: u128,
    fields: &mut Value,
    text: &mut String,
) -> Verdict {
    let Some(budget) = budget.map(u128::from) else { return Verdict::Done };
    let is_kept = n > 0 && total <= budget;
    (fields["budget"], fields["is_within_budget"]) = (json!(budget), is_kept.into());
    *text += &match total.checked_sub(budget) {
        _ if n == 0 => "\nFAILED: an input with no keys keeps no budget.".to_owned(),
        Some(over @ 1..) => {
            format!("\nFAILED: {} over the budget of {}.", grouped(over), grouped(budget))
        }
        _ => format!("\nok: within the budget of {}.", grouped(budget)),
    };
    Verdict::of_check(is_kept)
}

/// Real counts beside their bound, as JSON and as text.
pub(super) fn summary(
    problem: Problem,
    n: u64,
    counts: Counts,
    bound: Option<Bound>,
    has_ties: bool,
    out: &Output,
) -> (Value, String) {
    if has_ties {
        out.remark("some keys are equal, so the bound is for all inputs, not just distinct keys");
    }
    let total = counts.of(problem.phase());
    let is_worst_case = bound.and_then(|bound| bound.is_worst_case(total));
    let mut text = format!("{}: {} counted\n", heading(problem, n), unit(problem));
    text += &counts.lines(problem, "total", bound.map(|bound| bound.upper()));
    text += &match (is_worst_case, bound.and_then(|bound| bound.exact())) {
        _ if bound.is_none() => "No bound is known for this heap.".to_owned(),
        (Some(true), _) => "This input is a worst case.".to_owned(),
        (_, Some(most)) => {
            format!("This input is {} short of a worst case.", grouped(most - total))
        }
        (Some(false), None) => {
            let ties = if problem.has_ties() { " --ties" } else { "" };
            format!("This input is not a worst case: `generate{ties}` beats it.")
        }
        (None, None) => "The maximum is bracketed, so this may or may not attain it.".to_owned(),
    };
    let mut fields = bound_fields(problem, n, &counts, bound);
    fields["has_ties"] = has_ties.into();
    fields["is_worst_case"] = is_worst_case.into();
    (fields, text)
}
