//! Worst-case heaps all of whose residues are worst-case heaps too.

use super::GameQuery;
use super::optimum::best_heap;
use super::rules::Rules;
use crate::Result;
use crate::game::Game;
use crate::sort::sorted_by_key;
use crate::watch::Watch;

/// Every hereditary heap of the classic sort, as the game that makes it. A heap is *hereditary* if it is a
/// worst case of the extraction, and so is what remains after each pop. They come in dictionary order of
/// the positions pulled.
///
/// This follows the definition: each size's maximum is found by search, and the list ends when no
/// heap of some size attains it.
///
/// ```
/// assert_eq!(heapworst::hereditary_heaps()?.len(), 1865);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn hereditary_heaps() -> Result<Vec<Game>> {
    hereditary(Watch::NONE)
}

pub(crate) fn hereditary(watch: Watch) -> Result<Vec<Game>> {
    let (mut all, mut layer) = (vec![], vec![Game::new()]);
    while let Some(first) = layer.first() {
        let rules = Rules::new(GameQuery::classic_extraction(first.heap().size() + 1));
        let most = u128::from(rules.cost(best_heap(&rules, watch)?.0));
        let longer = layer.iter().flat_map(Game::successors).filter(|game| game.payoff() == most);
        let longer = longer.collect();
        all.extend(std::mem::replace(&mut layer, longer));
    }
    Ok(sorted_by_key(all, |game| Vec::from_iter(game.moves().iter().map(|m| m.index))))
}
