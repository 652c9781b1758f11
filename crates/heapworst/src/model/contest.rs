//! Choosing an input where no formula gives one: a stored witness, or the best construction.

use super::witnesses::{witness, witnesses};
use crate::construct::{SMALL, grow, unbuild_heavily};
use crate::error::try_vec;
use crate::formula::stride;
use crate::search::Query;
use crate::sort::{Build, Extract, Method};
use crate::{Counts, Goal, Phase, Result, worst_input};

/// An input for the query, with what it really costs. For the extraction it is a heap.
pub(super) struct Entry {
    pub keys: Vec<u32>,
    pub counts: Counts,
}

/// The stored optimum, as an array.
pub(super) fn searched(query: Query) -> Option<Vec<u32>> {
    // The classic build can be at either extreme on the way to any heap.
    if query.phase == Phase::Extract || query.method.build == Build::Classic {
        let heap = witness(Query { phase: Phase::Extract, ..query })?;
        return Some(unbuilt(query, heap.to_vec()));
    }
    witness(query).map(<[u32]>::to_vec)
}

fn unbuilt(query: Query, mut heap: Vec<u32>) -> Vec<u32> {
    if query.goal == Goal::Worst && !heap.is_empty() {
        unbuild_heavily(query.method.build, &mut heap);
    }
    heap
}

/// Really sorts a copy of `keys`.
pub(super) fn enter(query: Query, mut keys: Vec<u32>) -> Result<Entry> {
    let mut copy = try_vec(0, keys.len() as u64)?;
    copy.copy_from_slice(&keys);
    let counts = query.method.sort(query.cost, &mut copy, u32::cmp, |_| ());
    if query.phase == Phase::Extract {
        query.method.make_heap(&mut keys);
    }
    Ok(Entry { keys, counts })
}

/// The best of our constructions, for a size past the searched ones.
pub(super) fn constructed(query: Query) -> Result<Entry> {
    let Query { n, goal, method, .. } = query;
    let descending = |n: usize| Vec::from_iter((1..=n as u32).rev());
    let own = if method.build == Build::Insertion {
        // Every key climbs to the root, which outweighs any choice of heap.
        let mut ascending = try_vec(0, n as u64)?;
        ascending.iter_mut().zip(1..).for_each(|(slot, key)| *slot = key);
        ascending
    } else {
        unbuilt(query, grow(&descending(6 + n % 2), n, method.extract, goal)?)
    };
    let mut best = enter(query, own)?;
    if n > SMALL {
        return Ok(best);
    }

    let classic = worst_input(n as u64)?.to_vec()?;
    let mut heap = classic.clone();
    Method::CLASSIC.make_heap(&mut heap);
    let mut rivals =
        vec![Vec::from_iter(1..=n as u32), descending(n), classic, unbuilt(query, heap)];
    let fits = |start: &&[u32]| {
        start.len() < n && (n - start.len()).is_multiple_of(stride(method.extract) as usize)
    };
    if let Some(start) = witnesses(Query { phase: Phase::Extract, ..query }).rfind(fits) {
        rivals.push(unbuilt(query, grow(start, n, method.extract, goal)?));
    }
    let bottom_up = Method { build: Build::BottomUp, extract: Extract::BottomUp };
    if goal == Goal::Worst && method != bottom_up {
        let other = Query { method: bottom_up, cost: crate::Cost::Comparisons, ..query };
        rivals.push(match searched(other) {
            Some(keys) => keys,
            None => constructed(other)?.keys,
        });
    }
    for rival in rivals {
        let rank = |entry: &Entry| goal.rank(entry.counts.of(query.phase));
        best = std::cmp::min_by_key(best, enter(query, rival)?, rank);
    }
    Ok(best)
}
