//! All the ways to undo a build.
//!
//! Undoing each step in turn, to each place where its key may have ended, reaches every array that
//! builds a given heap exactly once.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{self, Break};

use super::{GameQuery, Goal};
use crate::Cost;
use crate::game::{Build, bottom_up_credit, climb_ends, sift_credit};
use crate::sort::{Shape, Step, sorted_by_key};
use crate::tree::{covers, lg, subtree};

pub(super) struct Unbuilder {
    query: GameQuery,
    /// In the order of undoing, each with the cost nearest to the goal that it can have.
    steps: Vec<(Step, u32)>,
}

impl Unbuilder {
    pub fn new(query: GameQuery) -> Self {
        let n = query.n;
        let sifted = query.build.sifted(n);
        // Only the sifts above the last key can fail to be ideal, so they are tried first.
        let tops = sorted_by_key(1..=sifted / 2, |&top| !covers(top as u64, n as u64));
        let climbs = (sifted + 1..=n).rev().map(|node| Step::Climb { node });
        let steps = climbs.chain(tops.into_iter().map(|top| Step::Sift { top, len: sifted }));

        let mut unbuilder = Self { query, steps: vec![] };
        let descending = Vec::from_iter((1..=n as u32).rev());
        for step in steps {
            let costs = unbuilder.ends(step, &descending).into_iter().map(|(_, cost)| cost);
            let ideal = match step {
                Step::Climb { node } if query.goal == Goal::Worst => Some(lg(node as u64)),
                _ => costs.min_by_key(|&cost| query.goal.rank(cost)),
            };
            unbuilder.steps.push((step, ideal.unwrap_or(0)));
        }
        unbuilder
    }

    /// `(end, cost)` for each node at which the step's key may have ended, leaving `keys`.
    fn ends(&self, step: Step, keys: &[u32]) -> Vec<(usize, u32)> {
        let GameQuery { build, cost, .. } = self.query;
        match step {
            Step::Sift { top, len } => {
                let credit = |end: usize| match build {
                    Build::BottomUp => bottom_up_credit(keys, top, end),
                    Build::Classic | Build::OddPrefix | Build::Insertion => {
                        sift_credit(cost, top as u64, end as u64, len as u64)
                    }
                };
                subtree(top, len).map(|end| (end, credit(end))).collect()
            }
            Step::Climb { node } => {
                let last_test = |end: usize| u32::from(end > 1 && cost == Cost::Comparisons);
                climb_ends(keys, node)
                    .zip(0..)
                    .map(|(end, levels)| (end, levels + last_test(end)))
                    .collect()
            }
            // No build has these.
            Step::Turn { .. } | Step::Pop { .. } => vec![],
        }
    }

    /// Visits each array that builds `heap` and loses at most `budget` against the ideal steps.
    pub fn each_within<T>(
        &self,
        heap: &[u32],
        budget: u8,
        visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        self.undo(&self.steps, heap, budget.into(), visit)
    }

    fn undo<T>(
        &self,
        steps: &[(Step, u32)],
        keys: &[u32],
        budget: u32,
        visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let Some((&(step, ideal), later)) = steps.split_first() else { return visit(keys) };
        for (end, cost) in self.ends(step, keys) {
            let Some(budget) = budget.checked_sub(cost.abs_diff(ideal)) else { continue };
            let mut keys = keys.to_vec();
            step.undo(Shape::BINARY, &mut keys, end, 0);
            self.undo(later, &keys, budget, visit)?;
        }
        ControlFlow::Continue(())
    }

    /// The array that builds `heap` with the least loss, and that loss, if it is within `budget`.
    pub fn best(&self, heap: &[u32], budget: u8) -> Option<(u8, Vec<u32>)> {
        (0..=budget).find_map(|loss| {
            self.each_within(heap, loss, &mut |keys| Break((loss, keys.to_vec()))).break_value()
        })
    }

    /// For each step of the classic build, how many of its sifts have each cost.
    pub fn histograms(&self) -> impl Iterator<Item = BTreeMap<u32, u128>> {
        self.steps.iter().map(|&(step, _)| {
            let mut histogram = BTreeMap::new();
            for (_, cost) in self.ends(step, &[]) {
                *histogram.entry(cost).or_default() += 1;
            }
            histogram
        })
    }
}
