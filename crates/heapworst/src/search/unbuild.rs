//! All the ways to undo a build.
//!
//! Un-sifting nodes 1 to N/2, each to any node of its subtree, reaches each array that builds a
//! given heap exactly once. Under the classic build the costs do not depend on the keys.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::Query;
use crate::game::sift_credit;
use crate::tree::{covers, unsift};

pub(super) struct Unbuilder {
    query: Query,
}

impl Unbuilder {
    pub fn new(query: Query) -> Self {
        Self { query }
    }

    /// `(end, cost)` for each sift from `top`.
    fn sifts(&self, top: usize) -> impl Iterator<Item = (usize, u32)> + use<> {
        let (top, n) = (top as u64, self.query.n as u64);
        let ends = (top..=n).filter(move |&end| covers(top, end));
        ends.map(move |end| (end as usize, sift_credit(top, end, n)))
    }

    /// The ends of the sifts from `top` whose cost is nearest to the goal.
    fn best_ends(&self, top: usize) -> impl Iterator<Item = usize> {
        let rank = |(_, cost): (usize, u32)| self.query.goal.rank(cost);
        let best = self.sifts(top).map(rank).min();
        self.sifts(top).filter(move |&sift| Some(rank(sift)) == best).map(|(end, _)| end)
    }

    /// An array that builds `heap` at the cost nearest to the goal.
    pub fn best(&self, mut heap: Vec<u32>) -> Vec<u32> {
        for top in 1..=self.query.n / 2 {
            unsift(&mut heap, top, self.best_ends(top).next().unwrap_or(top));
        }
        heap
    }

    /// Visits every such array. The nodes before `top` are already un-sifted.
    pub fn each_best<T>(
        &self,
        keys: &[u32],
        top: usize,
        visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        if top > self.query.n / 2 {
            return visit(keys);
        }
        self.best_ends(top).try_for_each(|end| {
            let mut keys = keys.to_vec();
            unsift(&mut keys, top, end);
            self.each_best(&keys, top + 1, visit)
        })
    }

    /// For each inner node, how many of its sifts have each cost.
    pub fn histograms(&self) -> impl Iterator<Item = BTreeMap<u32, u128>> {
        (1..=self.query.n / 2).map(|top| {
            let mut histogram = BTreeMap::new();
            self.sifts(top).for_each(|(_, cost)| *histogram.entry(cost).or_default() += 1);
            histogram
        })
    }
}
