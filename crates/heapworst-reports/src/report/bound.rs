//! The most that a heap can cost.

use std::fmt;

use heapworst::{Bound, Method, Problem, Status};
use heapworst_messages::{Message, message};
use serde::Serialize;

use super::if_known;
use super::ways;
use crate::command::generate_command;
use crate::sentences::{self, Whose, cost, task};
use crate::text::grouped;
use crate::{About, Costs, Host, Report, Result, Rivals, Summary, Way, fields};

const NO_BUDGET: &str = "No budget is known that covers equal keys and every loop.";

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
    /// What gave the input whose cost is the total.
    #[serde(serialize_with = "fields::method_if_any")]
    pub total_by: Option<Method>,
    /// What `upper` rests on.
    #[serde(serialize_with = "fields::method")]
    pub upper_by: Method,
    /// No input at all costs more, even with equal keys, in the way that the problem runs.
    pub upper_with_ties: Option<u128>,
    /// The number to put in a test. No run costs more, on any keys and in any of the `ways`.
    pub budget: Option<u128>,
    /// The ways of running the heap that the problem leaves open. There are none if it fixes one.
    pub ways: Vec<Way>,
    /// What other ways would cost.
    #[serde(flatten)]
    pub rivals: Rivals,
    #[serde(skip)]
    tied: Option<Bound>,
}

impl BoundReport {
    /// Without the memory to construct an input, it has only the upper end, and the host gets a note.
    pub fn new(host: Host, problem: Problem, n: u64) -> Result<Self> {
        let solver = host.solver_of(problem);
        let bound = match host.room_to_construct(problem, n) {
            Ok(false) => solver.bound(n)?,
            Ok(true) => {
                let budget = solver.budget(n).map(grouped);
                let known = budget.map(|budget| format!("the budget is {budget}; "));
                host.note(Message::new(known.unwrap_or_default() + "constructing a heavy input"));
                solver.bound(n)?
            }
            Err(error) => {
                let Message { cause, remedies, .. } = error.message().clone();
                host.note(message!("only the upper end is shown, since {cause}").or_any(remedies));
                solver.quick_bound(n)?
            }
        };
        let tied = match problem.has_ties() {
            true => Some(bound),
            false => if_known(host.solver_of(problem.with_ties(true)).quick_bound(n))?,
        };
        let mut ways = ways::of(host, problem, n, tied)?;
        let budget = ways.iter().map(|way| way.budget).max();
        if ways.len() == 1 {
            ways.clear();
        }
        Ok(Self {
            about: About::new(problem),
            n,
            costs: Costs::predicted(problem, n, bound),
            upper: bound.upper(),
            status: bound.status(),
            total_by: bound.attained_by(),
            upper_by: bound.upper_by(),
            upper_with_ties: tied.map(|tied| tied.upper()),
            budget,
            ways,
            rivals: Rivals::new(host, problem, n)?,
            tied,
        })
    }

    /// The maximum, unless it is only bracketed.
    pub fn exact(&self) -> Option<u128> {
        (self.status != Status::Bracketed).then_some(self.upper)
    }

    /// The budget, with a few words on what it covers.
    pub fn promise(&self) -> Option<(u128, &'static str)> {
        let covered = match self.ways.is_empty() {
            true => "no run costs more, even with equal keys",
            false => "no run costs more, even with equal keys, in any of the ways below",
        };
        Some((self.budget?, covered))
    }

    /// A line for each end, on the method that gave it.
    pub fn methods(&self) -> String {
        let lower = self.total_by.map(|method| match method {
            Method::Theorem => "an input that a proof describes",
            Method::Record => "an input that a long search found once, and that is stored",
            Method::Search => "the heaviest input of an exhaustive search",
            Method::LocalSearch => "an input that a short local search found",
            Method::Formula => "an input whose cost a formula gives",
            _ => "an input that was constructed by a rule, and really run",
        });
        let upper = match self.upper_by {
            Method::Limits => "the sum of the most that each step can cost",
            Method::Record => {
                "an exhaustive search whose result is stored, of this heap or of its extraction"
            }
            Method::Search => "an exhaustive search",
            _ => "a proof that not every step can cost its most",
        };
        let line = |end, method: Method, words| {
            format!("The {end} end is from {words} ({}).\n", method.name())
        };
        let lower = self.total_by.zip(lower).map(|(method, words)| line("lower", method, words));
        lower.unwrap_or_default() + &line("upper", self.upper_by, upper)
    }

    /// The answer in plain words, apart from its budget.
    pub fn summary(&self) -> Summary {
        let (problem, upper) = (self.about.problem, cost(self.about.problem, self.upper));
        let cost = match (self.exact(), self.costs.total) {
            (Some(_), _) => upper,
            (None, Some(lower)) => format!("between {} and {upper}", grouped(lower)),
            (None, None) => format!("at most {upper}"),
        };
        let evidence = sentences::evidence(problem, self.n, self.status).to_owned();
        let ties = self.about_ties().map(|(claim, _)| format!("{claim}."));
        let sentences = [Some(evidence), ties, self.budget.is_none().then(|| NO_BUDGET.to_owned())];
        Summary {
            task: task(problem, self.n, Whose::Any),
            cost,
            lead: "The worst case costs",
            sentences: sentences.into_iter().flatten().collect(),
        }
    }

    /// What equal keys can add, if they may add anything to this answer, and whether that is exact.
    fn about_ties(&self) -> Option<(String, bool)> {
        let tied = self.tied.filter(|tied| tied.upper() > self.upper)?;
        let (most, is_exact) = (grouped(tied.upper()), tied.status() != Status::Bracketed);
        let claim = match tied.attained() {
            _ if is_exact => {
                format!("can cost {} more, which makes {most}", grouped(tied.upper() - self.upper))
            }
            Some(reached) if reached > self.upper => {
                format!("can cost more: at least {}, and at most {most}", grouped(reached))
            }
            _ => format!("may cost more, but at most {most}"),
        };
        Some((format!("Equal keys {claim}"), is_exact))
    }

    fn write_about_ties(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some((claim, is_exact)) = self.about_ties() else { return Ok(()) };
        let rule = self.about.problem.model().tie_rule();
        writeln!(out, "{claim} (upper_with_ties, under the tie rule {rule}).")?;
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
        let (problem, n, Summary { task, cost, .. }) = (self.about.problem, self.n, self.summary());
        let is_only_upper = self.exact().or(self.costs.total).is_none();
        writeln!(out, "{task} takes {cost}{}.", if is_only_upper { "" } else { " at worst" })?;
        let (remark, upper) = match self.exact() {
            Some(_) => ("", None),
            None => ("the input of `generate` costs this", Some(self.upper)),
        };
        out.write_str(&self.costs.lines(problem, remark, upper, self.promise()))?;
        match self.budget {
            Some(_) => out.write_str(&ways::table(&self.ways))?,
            None => writeln!(out, "{NO_BUDGET}")?,
        }
        out.write_str(&sentences::status(problem, n, self.status))?;
        write!(out, "{}{}", sentences::setting(problem, n), self.rivals)?;
        self.write_about_ties(out)
    }
}
