//! What a real sort, top-k or merge cost.

use std::fmt;

use heapworst::{Counts, Problem, Standing, Status};
use heapworst_messages::message;
use heapworst_pictures::words::verdict;
use serde::Serialize;

use super::if_known;
use super::rivals::{loser_tree, most_of_a_loser_tree};
use crate::command::generate_command;
use crate::sentences::{Whose, cost, setting, task};
use crate::text::{grouped, quantity};
use crate::{About, Budget, Costs, Host, Report, Result, Summary, fields, runs};

/// What a real sort, top-k or merge cost, beside the most that it could have.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct CountReport {
    /// What is measured. It has ties if the keys have.
    #[serde(flatten)]
    pub about: About,
    /// The number of keys.
    pub n: u64,
    /// What was counted.
    #[serde(flatten)]
    pub costs: Costs,
    /// No input of the problem costs more, if a bound is known.
    pub upper: Option<u128>,
    /// How well the maximum is known.
    #[serde(serialize_with = "fields::status_if_any")]
    pub status: Option<Status>,
    /// Whether any keys are equal.
    pub has_ties: bool,
    /// Whether no input costs more, or `None` if that is not known.
    pub is_worst_case: Option<bool>,
    /// For a merge: the most comparisons that a tree of losers makes on as many keys and runs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loser_tree: Option<u128>,
    /// And the comparisons that it really makes on these runs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loser_tree_counted: Option<u128>,
    /// The verdict of [`within`](Self::within).
    #[serde(flatten)]
    pub budget: Option<Budget>,
}

impl CountReport {
    /// Really sorts `keys`, which compare as the user's own do, or merges them if they come in runs of these
    /// `lengths`.
    pub fn new(
        host: Host,
        problem: Problem,
        mut keys: Vec<i64>,
        lengths: Option<&[usize]>,
    ) -> Result<Self> {
        runs::check(problem, &keys, lengths, Ord::cmp)?;
        let mut count = |problem| runs::count(host.solver_of(problem), &mut keys, lengths);
        let (counts, rival) = (count(problem)?, loser_tree(problem).map(count).transpose()?);
        // A sort has left any equal keys side by side.
        if problem.capacity().is_some() {
            keys.sort_unstable();
        }
        let (n, has_ties) = (keys.len() as u64, keys.windows(2).any(|pair| pair[0] == pair[1]));
        drop(keys);
        let problem = problem.with_ties(problem.has_ties() || has_ties);
        let standing = if_known(host.solver_of(problem).standing(n, counts.of(problem.phase())))?;
        let report = Self::of_run(host, problem, n, counts, standing, has_ties);
        Ok(Self { loser_tree_counted: rival.map(Counts::total), ..report })
    }

    pub(super) fn of_run(
        host: Host,
        problem: Problem,
        n: u64,
        counts: Counts,
        standing: Option<Standing>,
        has_ties: bool,
    ) -> Self {
        if has_ties {
            host.note(message!(
                "some keys are equal, so the bound is for all inputs, not just distinct keys"
            ));
        }
        Self {
            about: About::new(problem),
            n,
            costs: Costs::counted(problem, n, counts),
            upper: standing.map(|own| own.bound.upper()),
            status: standing.map(|own| own.bound.status()),
            has_ties,
            is_worst_case: standing.and_then(|own| own.is_worst_case).filter(|_| n > 0),
            loser_tree: most_of_a_loser_tree(problem, n),
            loser_tree_counted: None,
            budget: None,
        }
    }

    /// The same report, which passes only if the count keeps to `budget`.
    #[must_use]
    pub fn within(self, budget: u128) -> Self {
        Self { budget: Some(Budget::new(budget, self.n, self.total())), ..self }
    }

    fn total(&self) -> u128 {
        self.costs.total.unwrap_or(0)
    }

    /// The answer in plain words.
    pub fn summary(&self) -> Summary {
        let problem = self.about.problem;
        let (task, cost) = (task(problem, self.n, Whose::Users), cost(problem, self.total()));
        let keys = quantity(self.n, if problem.has_ties() { "keys" } else { "distinct keys" });
        let upper = self.upper.filter(|_| self.n > 0 && self.is_worst_case != Some(true));
        let upper =
            upper.map(|upper| format!("No input of {keys} costs more than {}.", grouped(upper)));
        let sentences = std::iter::once(self.verdict()).chain(upper).collect();
        Summary { task, cost, lead: "These keys cost", sentences }
    }

    fn verdict(&self) -> String {
        let is_exact = self.status != Some(Status::Bracketed);
        match self.upper {
            None if self.n > 0 => "No bound is known for this heap.".to_owned(),
            Some(most) if is_exact && self.is_worst_case == Some(false) => {
                let short = quantity(most - self.total(), self.about.unit());
                format!("This input is {short} short of a worst case.")
            }
            _ => verdict(self.n, self.is_worst_case).to_owned(),
        }
    }
}

impl Report for CountReport {
    fn passed(&self) -> bool {
        self.budget.is_none_or(|budget| budget.is_within_budget)
    }
}

impl fmt::Display for CountReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (problem, Summary { task, cost, .. }) = (self.about.problem, self.summary());
        writeln!(out, "{task} took {cost}.")?;
        out.write_str(&self.costs.lines(problem, "", self.upper, None))?;
        writeln!(out, "{}{}", setting(problem, self.n), self.verdict())?;
        let is_beaten = self.status == Some(Status::Bracketed) && self.is_worst_case == Some(false);
        if let Some(command) = is_beaten.then(|| generate_command(problem, self.n)).flatten() {
            writeln!(out, "For that input: {command}")?;
        }
        if let Some(counted) = self.loser_tree_counted {
            writeln!(
                out,
                "On these runs a tree of losers makes {}.",
                quantity(counted, "comparisons")
            )?;
        }
        self.budget.map_or(Ok(()), |budget| budget.fmt(out))
    }
}
