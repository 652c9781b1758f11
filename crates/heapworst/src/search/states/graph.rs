//! Every heap that a small workload can reach, and the real cost of each move between them.

use rustc_hash::FxHashMap;

use crate::Result;
use crate::search::Query;
use crate::sort::{Queue, each_ordering, unobserved};
use crate::watch::Watch;

/// A cost depends only on the order of the keys. So a heap's keys are 2, 4, 6 and so on, and an odd
/// key that enters lies between two of them.
pub(super) struct State {
    pub heap: Vec<u32>,
    pub moves: Vec<Move>,
    /// The first keys that build it at the greatest cost, with that cost, if any do.
    pub start: Option<(u64, Vec<u32>)>,
    /// What popping all its keys costs.
    pub emptying: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Move {
    /// The key that has its turn, or `None` where a merge's run ends.
    pub key: Option<u32>,
    pub to: usize,
    pub cost: u64,
}

struct Graph {
    states: Vec<State>,
    indices: FxHashMap<Vec<u32>, usize>,
}

impl Graph {
    fn index_of(&mut self, keys: &[u64]) -> usize {
        let present = keys.iter().fold(0_u64, |present, key| present | 1 << key);
        let rank = |key: &u64| 2 * (present & ((2 << key) - 1)).count_ones();
        *self.indices.entry(keys.iter().map(rank).collect()).or_insert_with_key(|heap| {
            self.states.push(State { heap: heap.clone(), moves: vec![], start: None, emptying: 0 });
            self.states.len() - 1
        })
    }
}

/// The states of the query's heap. Only the costs of its phase count.
pub(super) fn explore(query: Query, watch: Watch) -> Result<Vec<State>> {
    let Query { workload, has_ties, phase, .. } = query;
    let holding = |keys: &[u32]| {
        Queue::new(workload, keys.iter().map(|&key| u64::from(key)), u64::cmp, unobserved)
    };
    let mut graph = Graph { states: vec![], indices: FxHashMap::default() };
    let mut fill = |keys: &[u32]| {
        let mut queue = holding(keys)?;
        queue.fill(watch)?;
        let (index, cost) = (graph.index_of(&queue.keys), queue.counts.of(phase) as u64);
        let start = &mut graph.states[index].start;
        if start.as_ref().is_none_or(|&(most, _)| cost > most) {
            *start = Some((cost, keys.to_vec()));
        }
        Ok(())
    };
    let mut filled = Ok(());
    each_ordering(workload.capacity, has_ties, |keys| {
        if filled.is_ok() {
            filled = fill(keys);
        }
    });
    filled?;
    let mut next = 0;
    while let Some(heap) = graph.states.get(next).map(|state| state.heap.clone()) {
        // A run's next key is no larger than the root that it follows.
        let largest = if workload.is_merge { heap[0] } else { heap[0] + 1 };
        let keys = (1..=largest).filter(|key| has_ties || key % 2 == 1).map(Some);
        for key in keys.chain((workload.is_merge && heap.len() > 1).then_some(None)) {
            let mut queue = holding(&heap)?;
            match key {
                Some(key) => queue.admit(key.into()),
                None => queue.pop(),
            }
            let (to, cost) = (graph.index_of(&queue.keys), queue.counts.of(phase) as u64);
            graph.states[next].moves.push(Move { key, to, cost });
        }
        graph.states[next].emptying = holding(&heap)?.finish(watch)?.of(phase) as u64;
        next += 1;
    }
    Ok(graph.states)
}
