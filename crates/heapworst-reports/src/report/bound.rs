//! The most that a heap can cost.

use std::fmt;

use heapworst::{Loop, Problem, Status, Upper};
use serde::Serialize;

use crate::command::generate_command;
use crate::error::if_known;
use crate::text::{grouped, heading};
use crate::{About, Costs, Host, Report, Result, Rivals, Voice, fields};

/// The most that N keys can cost.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BoundReport {
    /// What is measured.
    #[serde(flatten)]
    pub about: About,
    /// The number of keys.
    pub n: u64,
    /// What the generated input costs. In a bracket that is the lower end, and not the maximum. It has
    /// no total if that input is too large to make.
    #[serde(flatten)]
    pub costs: Costs,
    /// No input of the problem costs more.
    pub upper: u128,
    /// How well the maximum is known.
    #[serde(serialize_with = "fields::status")]
    pub status: Status,
    /// No input at all costs more, even with equal keys.
    pub upper_with_ties: Option<u128>,
    /// What other ways would cost.
    #[serde(flatten)]
    pub rivals: Rivals,
    #[serde(skip)]
    tied: Option<Upper>,
}

impl BoundReport {
    /// Without the memory to construct an input, it has only the upper end, and the host gets a note.
    pub fn new(host: Host, problem: Problem, n: u64) -> Result<Self> {
        let solver = host.solver_of(problem);
        let bound = match host.room_to_construct(problem, n) {
            Ok(false) => solver.bound(n)?,
            Ok(true) => {
                let upper = grouped(solver.upper(n)?.cost);
                host.note(&format!("no input costs more than {upper}; constructing a heavy one"));
                solver.bound(n)?
            }
            Err(error) => {
                host.note(&format!("{}; only the upper end is shown", error.say(Voice::Flags)));
                solver.quick_bound(n)?
            }
        };
        let tied = match problem.has_ties() {
            true => Some(bound.into()),
            false => if_known(host.solver_of(problem.with_ties(true)).upper(n))?,
        };
        Ok(Self {
            about: About::new(problem),
            n,
            costs: Costs::predicted(problem, bound),
            upper: bound.upper(),
            status: bound.status(),
            upper_with_ties: tied.map(|tied: Upper| tied.cost),
            rivals: Rivals::new(host, problem, n)?,
            tied,
        })
    }

    /// The maximum, unless it is only bracketed.
    pub fn exact(&self) -> Option<u128> {
        (self.status != Status::Bracketed).then_some(self.upper)
    }

    /// A line on what equal keys can add, if anything.
    fn write_about_ties(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(tied) = self.tied else {
            return writeln!(out, "No bound is known for equal keys.");
        };
        if tied.cost <= self.upper {
            return Ok(());
        }
        let (more, most) = (grouped(tied.cost - self.upper), grouped(tied.cost));
        let (claim, input) = match tied.reached {
            _ if tied.status != Status::Bracketed => {
                (format!("can cost {more} more, or {most}"), "That input")
            }
            Some(reached) if reached > self.upper => (
                format!(
                    "can cost more: at least {}, and at most {most} (+{more})",
                    grouped(reached)
                ),
                "Our heaviest such input",
            ),
            _ => (format!("may cost more: at most {most} (+{more})"), "Our heaviest such input"),
        };
        writeln!(out, "That is for distinct keys. Equal keys {claim}.")?;
        let command = generate_command(self.about.problem.with_ties(true), self.n);
        command.map_or(Ok(()), |command| writeln!(out, "{input}: {command}"))
    }
}

impl Report for BoundReport {}

impl fmt::Display for BoundReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, n) = (self.about.problem, self.n);
        let (title, lines) = match self.status {
            Status::Bracketed => {
                (" is not known exactly", self.costs.lines(problem, "attained", Some(self.upper)))
            }
            _ => ("", self.costs.lines(problem, "total", None)),
        };
        let (unit, status) = (self.about.unit(), self.status.name());
        writeln!(out, "{}: the most {unit}{title} ({status})", heading(problem, n))?;
        write!(out, "{lines}{}{}", workload(problem, n), self.rivals)?;
        self.write_about_ties(out)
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
    let Some(k) = problem.capacity().filter(|&k| k < n).map(grouped) else {
        return format!("Workload: {fill} all the keys, then pop them all.{pushing}\n");
    };
    let work = match (problem.merge(), problem.loop_kind()) {
        (Some(_), Some(Loop::PopPush)) => {
            "the runs' first keys, then pop each root and push the next key of its run".to_owned()
        }
        (Some(_), _) => {
            "the runs' first keys, then replace each root by the next key of its run".to_owned()
        }
        (_, Some(Loop::PopPush)) => format!(
            "{k} keys, pop the root and push each later key if it must enter, then pop the {k}"
        ),
        (_, Some(Loop::PushPop)) => {
            format!("{k} keys, push each later key and pop the root, then pop the {k}")
        }
        _ => format!("{k} keys, let each later key replace the root if it must, then pop the {k}"),
    };
    let can_pop_and_push =
        problem.loop_kind() == Some(Loop::Replace) && problem.with_loop(Loop::PopPush).is_ok();
    let other = if can_pop_and_push {
        "A pop and a push can cost more: add --loop pop-push.\n"
    } else {
        ""
    };
    format!("Workload: {fill} {work}.\n{other}")
}
