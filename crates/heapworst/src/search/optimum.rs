//! The input with the greatest or the least cost.

use rustc_hash::FxHashSet;

use super::game_walk::Walk;
use super::rules::{ANY_LOSS, Rules};
use super::state::Small;
use super::unbuild::Unbuilder;
use super::{Query, brute};
use crate::sort::sorted_by_key;
use crate::watch::Watch;
use crate::{Phase, Result};

const BEAM_WIDTH: usize = 2000;

/// An array that is optimal for the query's phase.
pub(crate) fn optimum(query: Query, watch: Watch) -> Result<Vec<u32>> {
    let Some(query) = query.game() else { return brute::optimum(query, watch) };
    let unbuilder = Unbuilder::new(query);
    let unbuild = |heap: &[u32]| unbuilder.best(heap, ANY_LOSS).unwrap_or_default().1;
    if query.n == 0 || query.phase == Phase::Build {
        return Ok(unbuild(&Vec::from_iter((1..=query.n as u32).rev())));
    }
    let rules = Rules::new(query);
    if query.phase == Phase::Extract {
        return Ok(unbuild(&best_heap(&rules, watch)?.1.to_vec()));
    }
    Ok(best_game(&rules, |heap, budget| unbuilder.best(&heap.to_vec(), budget), watch)?.1)
}

/// The least loss of the extraction alone, and a heap that has it.
pub(super) fn best_heap(rules: &Rules, watch: Watch) -> Result<(u8, Small)> {
    best_game(rules, |heap, _| Some((0, *heap)), watch)
}

/// The least loss of a game and of `finish` on its heap together, with what `finish` made.
/// A guess is improved until a whole walk finds no better.
fn best_game<T: Send + Default>(
    rules: &Rules,
    finish: impl Fn(&Small, u8) -> Option<(u8, T)> + Sync,
    watch: Watch,
) -> Result<(u8, T)> {
    let within = |budget: u8, heap: &Small, spent: u8| {
        finish(heap, budget.checked_sub(spent)?).map(|(more, made)| (spent + more, made))
    };
    let mut best = (ANY_LOSS + 1, T::default());
    for (spent, heap) in guesses(rules) {
        best = best.0.checked_sub(1).and_then(|less| within(less, &heap, spent)).unwrap_or(best);
    }
    let walk = Walk::new(rules, watch);
    while let Some(budget) = best.0.checked_sub(1) {
        match walk.find_first(budget, |heap, spent| within(budget, heap, spent))? {
            Some(better) => best = better,
            None => break,
        }
    }
    Ok(best)
}

/// Good heaps, by beam search. They only save time: the answer does not rest on them.
fn guesses(rules: &Rules) -> Vec<(u8, Small)> {
    let mut beam = vec![(0, rules.start)];
    while beam[0].1.len() < rules.n {
        let mut seen = FxHashSet::default();
        beam.retain(|(_, heap)| seen.len() < BEAM_WIDTH && seen.insert(rules.encode(heap)));
        beam = sorted_by_key(rules.extend(&beam, ANY_LOSS), |&(loss, _)| loss);
    }
    beam
}
