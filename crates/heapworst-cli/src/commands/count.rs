use std::ffi::{OsStr, OsString};

use anyhow::Result;
use heapworst::{Bound, Counts, Problem};
use heapworst_keys::Options;
use serde_json::{Value, json};

use super::Verdict;
use super::script::Script;
use crate::input::{Source, into_integers};
use crate::options::{Target, generate_command, parse_size};
use crate::output::{Output, Shares, bound_fields, grouped, heading, known, unit};

/// Past this size, a bracket's lower end would take far longer to construct than the keys to sort.
pub(super) const CONSTRUCTED_UP_TO: u64 = 1 << 20;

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
        let problem = self.target.problem(out)?;
        if let Some(file) = &self.ops {
            return self.run_script(file, problem, out);
        }
        let keys = into_integers(self.source.read(Default::default(), out)?)?;
        let (n, (total, mut fields, text)) = (keys.len(), measure(problem, keys, out)?);
        let (is_kept, verdict) = self.check_budget(n, total, &mut fields);
        Verdict::of_check(is_kept, out.report(&fields, &format!("{text}\n{verdict}")))
    }

    fn run_script(&self, file: &OsStr, problem: Problem, out: &mut Output) -> Result<Verdict> {
        let mut needs = Options::default();
        (needs.keeps_spellings, needs.limit.1) = (true, "split the script");
        let script = Script::run(file, problem, &self.source, needs, out)?;
        let mut fields = script.fields(problem);
        let (is_kept, verdict) =
            self.check_budget(script.keys.len(), script.run.total(), &mut fields);
        let mut write = || {
            if out.wants_json() {
                return out.json_with_lists(&fields, script.lists());
            }
            script.write_table(out)?;
            script.write_summary(problem, out)?;
            if self.budget.is_some() { out.text(&verdict) } else { Ok(()) }
        };
        Verdict::of_check(is_kept, write())
    }

    /// Whether the budget is kept, and a line that says so. A failed export must not pass for a
    /// light input.
    fn check_budget(&self, n: usize, total: u128, fields: &mut Value) -> (bool, String) {
        let Some(budget) = self.budget.map(u128::from) else { return (true, String::new()) };
        let is_kept = n > 0 && total <= budget;
        (fields["budget"], fields["is_within_budget"]) = (json!(budget), is_kept.into());
        let verdict = match total.checked_sub(budget) {
            _ if n == 0 => "FAILED: an input with no keys keeps no budget.".to_owned(),
            Some(over @ 1..) => {
                format!("FAILED: {} over the budget of {}.", grouped(over), grouped(budget))
            }
            _ => format!("ok: within the budget of {}.", grouped(budget)),
        };
        (is_kept, verdict)
    }
}

/// Really sorts `keys`. Returns the count, and the report as JSON and as text.
pub fn measure(
    problem: Problem,
    mut keys: Vec<i64>,
    out: &Output,
) -> Result<(u128, Value, String)> {
    let counts = out.work("sorting").solver(problem).count_by(&mut keys, Ord::cmp)?;
    if problem.top().is_some() {
        keys.sort_unstable();
    }
    let (n, has_ties) = (keys.len() as u64, keys.windows(2).any(|pair| pair[0] == pair[1]));
    drop(keys);
    let problem = problem.with_ties(problem.has_ties() || has_ties);
    let bound = match n {
        ..=CONSTRUCTED_UP_TO => out.work("constructing").solver(problem).bound(n),
        _ => problem.quick_bound(n),
    };
    let (fields, text) = summary(problem, n, counts, known(bound)?, has_ties, out)?;
    Ok((counts.of(problem.phase()), fields, text))
}

/// Real counts beside their bound, as JSON and as text.
pub(super) fn summary(
    problem: Problem,
    n: u64,
    counts: Counts,
    bound: Option<Bound>,
    has_ties: bool,
    out: &Output,
) -> Result<(Value, String)> {
    if has_ties {
        out.remark("some keys are equal, so the bound is for all inputs, not just distinct keys");
    }
    let total = counts.of(problem.phase());
    let slack = bound.map(|bound| bound.slack(total)).transpose()?;
    let is_worst_case = bound.and_then(|bound| bound.is_worst_case(total)).filter(|_| n > 0);
    let is_exact = bound.is_some_and(|bound| bound.exact().is_some());
    let mut text = format!("{}: {} counted\n", heading(problem, n), unit(problem));
    text += &counts.lines(problem, "total", bound.map(|bound| bound.upper()));
    text += &match (slack, is_worst_case) {
        _ if n == 0 => "There are no keys, so nothing was sorted.".to_owned(),
        (None, _) => "No bound is known for this heap.".to_owned(),
        (_, Some(true)) => "This input is a worst case.".to_owned(),
        (Some(short), _) if is_exact => {
            format!("This input is {} short of a worst case.", grouped(short))
        }
        (_, Some(false)) => match generate_command(problem, n) {
            Some(command) => format!("This input is not a worst case: `{command}` beats it."),
            None => "This input is not a worst case.".to_owned(),
        },
        (_, None) => "The maximum is bracketed, so this may or may not attain it.".to_owned(),
    };
    let mut fields = bound_fields(problem, n, &counts, bound);
    fields["has_ties"] = has_ties.into();
    fields["is_worst_case"] = is_worst_case.into();
    Ok((fields, text))
}
