use anyhow::Result;
use heapworst::{Bound, Problem};
use serde_json::json;

use crate::memory::room_to_construct;
use crate::options::{Target, generate_command, parse_size};
use crate::output::{Output, Shares, bound_fields, grouped, heading, known, unit};

/// The most that a heapsort can cost on N keys
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst bound 500
  heapworst bound 1e5 --model linux-6.1 --ties
  heapworst bound 1e6 --model std::partial_sort --top 100
  heapworst bound 2^63-1 --json
  heapworst bound 1e6 --model libstdc++ --phase extract")]
pub struct Args {
    /// The number of keys, up to 2^63-1
    #[arg(value_parser = parse_size, allow_negative_numbers = true)]
    n: u64,
    #[command(flatten)]
    target: Target,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let problem = self.target.problem(out)?;
        let quick = problem.quick_bound(self.n)?;
        let bound = match room_to_construct(problem, self.n) {
            Err(error) => {
                out.remark(&format!("{error}; only the upper end is shown"));
                quick
            }
            Ok(is_slow) => {
                if is_slow {
                    let upper = grouped(quick.upper());
                    out.remark(&format!(
                        "no input costs more than {upper}; constructing a heavy one"
                    ));
                }
                out.work("constructing").solver(problem).bound(self.n)?
            }
        };
        let (title, lines) = match bound.exact() {
            Some(_) => ("", bound.lines(problem, "total", None)),
            None => {
                (" is not known exactly", bound.lines(problem, "attained", Some(bound.upper())))
            }
        };
        let (heading, status) = (heading(problem, self.n), bound.status().name());
        let text = format!("{heading}: the most {}{title} ({status})\n{lines}", unit(problem));
        let tied = known(problem.with_ties(true).quick_bound(self.n))?;
        let mut fields = bound_fields(problem, self.n, &bound, Some(bound));
        fields["upper_with_ties"] = json!(tied.map(|tied| tied.upper()));
        out.report(
            &fields,
            &(text + &workload(problem, self.n) + &about_ties(problem, self.n, bound, tied)),
        )
    }
}

/// A line on what the program does with its heap.
fn workload(problem: Problem, n: u64) -> String {
    let is_pushed = problem.is_pushed();
    let fill = if is_pushed { "push" } else { "heapify" };
    let pushing = if !is_pushed && problem.model().can_push() {
        " Pushing them can cost more: add --push."
    } else {
        ""
    };
    match problem.top().filter(|&k| k < n).map(grouped) {
        Some(k) => format!(
            "Workload: {fill} {k} keys, let each later key replace the root if it must, then pop the {k}.\n"
        ),
        None => format!("Workload: {fill} all the keys, then pop them all.{pushing}\n"),
    }
}

/// A line on what equal keys can add, if anything.
fn about_ties(problem: Problem, n: u64, bound: Bound, tied: Option<Bound>) -> String {
    let Some(tied) = tied else { return "No bound is known for equal keys.".to_owned() };
    if tied.upper() <= bound.upper() {
        return String::new();
    }
    let (more, most) = (grouped(tied.upper() - bound.upper()), grouped(tied.upper()));
    let (claim, input) = match tied.attained() {
        _ if tied.exact().is_some() => (format!("can cost {more} more, or {most}"), "That input"),
        Some(attained) if attained > bound.upper() => (
            format!("can cost more: {}, and at most {most} (+{more})", grouped(attained)),
            "That input",
        ),
        _ => (format!("may cost more: at most {most} (+{more})"), "Our heaviest such input"),
    };
    let way =
        generate_command(problem.with_ties(true), n).map(|command| format!("{input}: {command}"));
    format!("That is for distinct keys. Equal keys {claim}.\n{}", way.unwrap_or_default())
}
