use std::path::PathBuf;

use anyhow::Result;

use crate::input::{parse_integers, read_text};
use crate::options::Target;
use crate::output::{Output, Shares, bound_fields, grouped, heading, note, unit};

/// Really sort your keys, and count the comparisons
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst count keys.txt
  seq 1000 | heapworst count --json")]
pub struct Args {
    /// The keys; standard input if missing or -
    file: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem()?;
        let mut keys = parse_integers(&read_text(self.file.as_deref())?)?;
        let n = keys.len() as u64;
        let counts = problem.count_by(&mut keys, Ord::cmp);
        if keys.windows(2).any(|pair| pair[0] == pair[1]) {
            note("some keys are equal; the bound is for distinct keys");
        }
        // A bracket's lower end takes longer to construct than many keys take to sort.
        let bound = if n <= 1 << 20 { problem.bound(n)? } else { problem.quick_bound(n)? };
        let total = counts.of(problem.phase());
        let is_worst_case = bound.is_worst_case(total);

        let mut text = format!("{}: {} counted\n", heading(problem, n), unit(problem));
        text += &counts.lines(problem.phase(), "total", Some(bound.upper()));
        text += &match (is_worst_case, bound.exact()) {
            (Some(true), _) => "This input is a worst case.".to_owned(),
            (_, Some(most)) => {
                format!("This input is {} short of a worst case.", grouped(most - total))
            }
            (Some(false), None) => {
                "This input is not a worst case: `generate` beats it.".to_owned()
            }
            (None, None) => {
                "The maximum is bracketed, so this may or may not attain it.".to_owned()
            }
        };
        let mut fields = bound_fields(problem, n, &counts, &bound);
        fields["is_worst_case"] = is_worst_case.into();
        out.report(&fields, &text)
    }
}
