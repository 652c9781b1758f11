//! The input with the greatest or the least cost.

use rustc_hash::FxHashSet;

use super::rules::Rules;
use super::state::Small;
use super::unbuild::Unbuilder;
use super::walk::Walk;
use super::{Progress, Query};
use crate::{Phase, Result};

const BEAM_WIDTH: usize = 2000;

/// An array that is optimal for the query's phase.
pub(crate) fn optimum(query: Query, progress: Progress) -> Result<Vec<u32>> {
    let unbuilder = Unbuilder::new(query);
    if query.n == 0 || query.phase == Phase::Build {
        return Ok(unbuilder.best((1..=query.n as u32).rev().collect()));
    }
    let (_, heap) = best_heap(&Rules::new(query), progress)?;
    Ok(unbuilder.best(heap.to_vec()))
}

/// The least loss and a heap that has it. A guess is improved until a whole walk finds no better.
pub(super) fn best_heap(rules: &Rules, progress: Progress) -> Result<(u8, Small)> {
    let (walk, mut best) = (Walk::new(rules), guess(rules));
    while let Some(budget) = best.0.checked_sub(1) {
        match walk.find_first(budget, |heap, loss| Some((loss, *heap)), progress)? {
            Some(better) => best = better,
            None => break,
        }
    }
    Ok(best)
}

/// A good heap, by beam search. It only saves time: the answer does not rest on it.
fn guess(rules: &Rules) -> (u8, Small) {
    let mut beam = vec![(0, Small::ONE)];
    while beam[0].1.len() < rules.n {
        let longer = beam.iter().flat_map(|(spent, heap)| {
            rules.moves(heap).map(move |(loss, index)| (spent + loss, heap.pulled(index)))
        });
        let (mut longer, mut seen) = (Vec::from_iter(longer), FxHashSet::default());
        longer.sort_by_key(|&(loss, _)| loss);
        let distinct = longer.into_iter().filter(|(_, heap)| seen.insert(rules.encode(heap)));
        beam = distinct.take(BEAM_WIDTH).collect();
    }
    beam[0]
}
