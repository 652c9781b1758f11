//! What other ways to do the same work would cost.

use std::fmt;

use heapworst::{Loop, Model, Phase, Problem};
use serde::Serialize;

use super::if_known;
use crate::text::grouped;
use crate::{Host, Result};

/// What other ways to do a problem's work would cost, on the same number of keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Rivals {
    /// For a loop that pops and pushes: no input costs more if the same heap replaces its root in
    /// one sift instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub upper_with_replace: Option<u128>,
    /// For a merge: the most comparisons that a tree of losers makes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loser_tree: Option<u128>,
}

impl Rivals {
    pub(super) fn new(host: Host, problem: Problem, n: u64) -> Result<Self> {
        let pops_and_pushes = problem.loop_kind().is_some_and(|kind| kind != Loop::Replace);
        let upper = match pops_and_pushes && problem.capacity() < Some(n) {
            true => if_known(host.solver_of(replacing(problem)?).quick_bound(n))?,
            false => None,
        };
        Ok(Self {
            upper_with_replace: upper.map(|bound| bound.upper()),
            loser_tree: most_of_a_loser_tree(problem, n),
        })
    }
}

/// The same merge by a tree of losers, if its whole comparisons are measured and it has none already.
pub(super) fn loser_tree(problem: Problem) -> Option<Problem> {
    let tree: Model = "loser-tree".parse().ok()?;
    let is_a_rival = problem.merge().is_some()
        && problem.phase() == Phase::All
        && problem.model().name() != tree.name();
    problem.with_model(tree.with_order(problem.model().order())).ok().filter(|_| is_a_rival)
}

pub(super) fn most_of_a_loser_tree(problem: Problem, n: u64) -> Option<u128> {
    loser_tree(problem)?.bound(n).ok()?.exact()
}

/// The same problem with the loop `replace`, under the bare model if the library has no such thing.
fn replacing(problem: Problem) -> heapworst::Result<Problem> {
    problem.with_loop(Loop::Replace).or_else(|_| {
        let own = problem.model();
        let bare =
            own.name().parse::<Model>()?.with_arity(own.arity())?.with_tie_rule(own.tie_rule());
        problem.with_model(bare)?.with_push(problem.is_pushed())
    })
}

impl fmt::Display for Rivals {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(upper) = self.upper_with_replace {
            writeln!(out, "Replacing the root in one sift would cost at most {}.", grouped(upper))?;
        }
        if let Some(most) = self.loser_tree {
            writeln!(out, "A tree of losers would make at most {} comparisons.", grouped(most))?;
        }
        Ok(())
    }
}
