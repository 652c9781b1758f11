//! The ways of running a heap that a budget covers.

use heapworst::{Bound, Error, Loop, Problem};
use serde::Serialize;

use super::if_known;
use crate::text::{grouped, joined};
use crate::{Host, Result};

/// One way to make the choices that a request leaves open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Way {
    /// Whether the heap is filled by pushes.
    pub push: bool,
    /// The name of its loop, in top-k or a merge.
    pub r#loop: Option<&'static str>,
    /// What it does with equal keys.
    pub tie_rule: String,
    /// No run in this way costs more, even with equal keys.
    pub budget: u128,
    /// The flags that fix this way, when they are added to the request.
    pub flags: String,
    /// Whether the rest of the answer is about this way.
    #[serde(skip)]
    pub is_shown: bool,
}

/// Every way of `problem`, or none if any lacks a budget. `tied` is the budget of its own way.
pub(super) fn of(host: Host, problem: Problem, n: u64, tied: Option<Bound>) -> Result<Vec<Way>> {
    let (open, tied) = match (problem.ways(), tied) {
        (Err(Error::NoSwaps { .. }), _) | (_, None) => return Ok(vec![]),
        (open, Some(tied)) => (open?, tied),
    };
    let described = |&way: &Problem| {
        let is_shown = choices(way) == choices(problem);
        Ok(Way {
            push: way.is_pushed(),
            r#loop: way.loop_kind().map(Loop::name),
            tie_rule: way.model().tie_rule().to_string(),
            budget: if is_shown { tied.upper() } else { host.solver_of(way).budget(n)? },
            flags: flags_that_fix(way, &open),
            is_shown,
        })
    };
    Ok(if_known(open.iter().map(described).collect())?.unwrap_or_default())
}

/// The flags for its filling, its loop and its tie rule.
fn choices(way: Problem) -> [String; 3] {
    [
        (if way.is_pushed() { "--push" } else { "--heapify" }).to_owned(),
        format!("--loop {}", way.loop_kind().unwrap_or_default().name()),
        format!("--tie-rule {}", way.model().tie_rule()),
    ]
}

/// Those of its choices in which the `open` ways differ.
fn flags_that_fix(way: Problem, open: &[Problem]) -> String {
    let is_open =
        |(at, own): &(usize, String)| open.iter().any(|&other| choices(other)[*at] != *own);
    joined(choices(way).into_iter().enumerate().filter(is_open).map(|(_, flag)| flag), " ")
}

/// A line for each of `ways`, under a heading. It is empty if there are none.
pub(super) fn table(ways: &[Way]) -> String {
    let Some(widest) = ways.iter().map(|way| grouped(way.budget).len()).max() else {
        return String::new();
    };
    let width = widest.max("budget".len());
    let line = |way: &Way| {
        let mark = if way.is_shown { "  (this answer)" } else { "" };
        format!("  {:>width$}  {}{mark}\n", grouped(way.budget), way.flags)
    };
    format!(
        "The library leaves the way to you. Add the flags of yours, for its own numbers and input:\n  {:>width$}  flags\n{}",
        "budget",
        String::from_iter(ways.iter().map(line))
    )
}
