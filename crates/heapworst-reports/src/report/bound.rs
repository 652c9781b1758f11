//! The most that a heap can cost.

use std::fmt;

use heapworst::{Loop, Phase, Problem, Status, Upper};
use serde::Serialize;

use crate::command::generate_command;
use crate::error::if_known;
use crate::sentences::{self, Whose, cost, task};
use crate::text::grouped;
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

    /// A line on what equal keys can add, unless the answer covers them already.
    fn write_about_ties(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(tied) = self.tied else {
            return writeln!(out, "No bound is known for equal keys.");
        };
        if self.about.problem.has_ties() {
            return Ok(());
        }
        if tied.cost <= self.upper {
            return writeln!(
                out,
                "No input with equal keys costs more than {}, either.",
                grouped(self.upper)
            );
        }
        let most = grouped(tied.cost);
        let is_exact = tied.status != Status::Bracketed;
        let claim = match tied.reached {
            _ if is_exact => {
                format!("can cost {} more, which makes {most}", grouped(tied.cost - self.upper))
            }
            Some(reached) if reached > self.upper => {
                format!("can cost more: at least {}, and at most {most}", grouped(reached))
            }
            _ => format!("may cost more, but at most {most}"),
        };
        let rule = self.about.problem.model().tie_rule();
        writeln!(out, "Equal keys {claim} (upper_with_ties, under the tie rule {rule}).")?;
        let input = if is_exact {
            "For that input with equal keys"
        } else {
            "For an input in which keys may be equal"
        };
        let command = generate_command(self.about.problem.with_ties(true), self.n);
        command.map_or(Ok(()), |command| writeln!(out, "{input}: {command}"))
    }
}

impl Report for BoundReport {}

impl fmt::Display for BoundReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, n, upper) =
            (self.about.problem, self.n, cost(self.about.problem, self.upper));
        let amount = match (self.exact(), self.costs.total) {
            (Some(_), _) => format!("{upper} at worst"),
            (None, Some(lower)) => format!("between {} and {upper} at worst", grouped(lower)),
            (None, None) => format!("at most {upper}"),
        };
        writeln!(out, "{} takes {amount}.", task(problem, n, Whose::Any))?;
        out.write_str(&match self.exact() {
            Some(_) => self.costs.lines(problem, "", None),
            None => {
                self.costs.lines(problem, "the input of `generate` costs this", Some(self.upper))
            }
        })?;
        out.write_str(&sentences::status(problem, n, self.status))?;
        out.write_str(&sentences::model(problem))?;
        out.write_str(&sentences::workload(problem, n))?;
        write!(out, "{}{}", costlier_workload(problem, n), self.rivals)?;
        self.write_about_ties(out)
    }
}

/// A line on the workload that the reader may really have, and for which this answer is too low.
fn costlier_workload(problem: Problem, n: u64) -> &'static str {
    if problem.capacity().is_none_or(|k| k >= n) {
        // How a heap was filled makes no difference to the most that emptying it can cost.
        let could_push =
            !problem.is_pushed() && problem.model().can_push() && problem.phase() != Phase::Extract;
        return if could_push {
            "If your keys are pushed one by one, which can cost more, add --push.\n"
        } else {
            ""
        };
    }
    let could_pop_and_push =
        problem.loop_kind() == Some(Loop::Replace) && problem.with_loop(Loop::PopPush).is_ok();
    if could_pop_and_push {
        "If your loop pops and then pushes, which can cost more, add --loop pop-push.\n"
    } else {
        ""
    }
}
