use anyhow::Result;
use heapworst::{Bound, Counts, Problem};
use serde_json::Value;

use crate::input::{Needs, Source};
use crate::options::Target;
use crate::output::{Output, Shares, bound_fields, grouped, heading, known, note, unit};

/// Past this size, a bracket's lower end would take far longer to construct than the keys to sort.
const CONSTRUCTED_UP_TO: u64 = 1 << 20;

/// Really sort your keys, and count the comparisons
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst count 6 7 5 8 4 3 2 1
  heapworst count results.csv --column score --model cpython
  seq 1000 | heapworst count --json")]
pub struct Args {
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    source: Source,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let (problem, keys) = (self.target.problem()?, self.source.read(Needs::ORDER)?);
        let n = keys.len() as u64;
        let (counts, has_ties) = keys.sort(problem)?;
        let problem = problem.with_ties(problem.has_ties() || has_ties);
        let bound = if n <= CONSTRUCTED_UP_TO { problem.bound(n) } else { problem.quick_bound(n) };
        let (fields, text) = summary(problem, n, counts, known(bound)?, has_ties);
        out.report(&fields, &text)
    }
}

/// Real counts beside their bound, as JSON and as text.
pub(super) fn summary(
    problem: Problem,
    n: u64,
    counts: Counts,
    bound: Option<Bound>,
    has_ties: bool,
) -> (Value, String) {
    if has_ties {
        note("some keys are equal, so the bound is for all inputs, not just distinct keys");
    }
    let total = counts.of(problem.phase());
    let is_worst_case = bound.and_then(|bound| bound.is_worst_case(total));
    let mut text = format!("{}: {} counted\n", heading(problem, n), unit(problem));
    text += &counts.lines(problem.phase(), "total", bound.map(|bound| bound.upper()));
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
