//! Every heap that a small workload can reach, and the real cost of each move between them.

use rustc_hash::FxHashMap;

use super::Starts;
use crate::Result;
use crate::search::Query;
use crate::sort::{Queue, unobserved};
use crate::tree::slot;
use crate::watch::Watch;

/// A cost depends only on the order of the keys. So a heap's keys are 2, 4, 6 and so on, and an odd
/// key that enters lies between two of them.
pub(super) struct State {
    pub heap: Vec<u32>,
    pub moves: Vec<Move>,
    /// The first keys that build it at the greatest cost, with that cost, if any do.
    pub start: Option<(u32, Vec<u32>)>,
    /// What popping all its keys costs.
    pub emptying: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Move {
    /// The key that has its turn, or `None` where a merge's run ends.
    pub key: Option<u32>,
    pub to: usize,
    pub cost: u32,
}

struct Graph {
    states: Vec<State>,
    indices: FxHashMap<Vec<u32>, usize>,
}

impl Graph {
    fn index_of(&mut self, keys: &[u32]) -> usize {
        *self.indices.entry(ranked(keys)).or_insert_with_key(|heap| {
            self.states.push(State { heap: heap.clone(), moves: vec![], start: None, emptying: 0 });
            self.states.len() - 1
        })
    }
}

/// 2, 4, 6 and so on, in the order of `keys`, which are below 64.
fn ranked(keys: &[u32]) -> Vec<u32> {
    let present = keys.iter().fold(0_u64, |present, key| present | 1 << key);
    keys.iter().map(|key| 2 * (present & ((2 << key) - 1)).count_ones()).collect()
}

/// The keys up to `largest` that may join a heap of such keys.
fn keys_up_to(largest: u32, has_ties: bool) -> impl Iterator<Item = u32> {
    (1..=largest).filter(move |key| has_ties || key % 2 == 1)
}

/// Every full heap of the query's, unless there are more than the `most`.
pub(crate) fn every_heap(query: Query, most: usize) -> Option<Vec<Vec<u32>>> {
    let mut heaps = vec![vec![2]];
    for node in 2..=query.workload.capacity {
        let parent = slot(query.workload.shape.parent(node));
        let longer = heaps.iter().flat_map(|heap| {
            keys_up_to(heap[parent], query.has_ties)
                .map(|key| ranked(&[&heap[..], &[key]].concat()))
        });
        heaps = Some(Vec::from_iter(longer.take(most + 1))).filter(|all| all.len() <= most)?;
    }
    Some(heaps)
}

/// The states that the query's heap can reach from the `starts`. Only the costs of its phase count.
pub(super) fn explore(query: Query, starts: Starts, watch: Watch) -> Result<Vec<State>> {
    let Query { workload, has_ties, phase, .. } = query;
    let holding = |keys: &[u32]| Queue::new(workload, keys.iter().copied(), u32::cmp, unobserved);
    let mut graph = Graph { states: vec![], indices: FxHashMap::default() };
    let mut fill = |keys: &[u32]| {
        let mut queue = holding(keys)?;
        queue.fill(watch)?;
        let (index, cost) = (graph.index_of(&queue.keys), queue.counts.of(phase) as u32);
        let start = &mut graph.states[index].start;
        if start.as_ref().is_none_or(|&(most, _)| cost > most) {
            *start = Some((cost, keys.to_vec()));
        }
        Ok(())
    };
    let mut filled = Ok(());
    starts(&mut |keys| {
        if filled.is_ok() {
            filled = fill(keys);
        }
    });
    filled?;
    let mut next = 0;
    while let Some(heap) = graph.states.get(next).map(|state| state.heap.clone()) {
        // A run's next key is no larger than the root that it follows.
        let largest = if workload.is_merge { heap[0] } else { heap[0] + 1 };
        let keys = keys_up_to(largest, has_ties).map(Some);
        for key in keys.chain((workload.is_merge && heap.len() > 1).then_some(None)) {
            let mut queue = holding(&heap)?;
            match key {
                Some(key) => queue.admit(key),
                None => queue.pop(),
            }
            let (to, cost) = (graph.index_of(&queue.keys), queue.counts.of(phase) as u32);
            graph.states[next].moves.push(Move { key, to, cost });
        }
        graph.states[next].emptying = holding(&heap)?.finish(watch)?.of(phase) as u32;
        next += 1;
    }
    Ok(graph.states)
}

/// OEIS A056971.
#[test]
fn each_binary_heap_of_distinct_keys_comes_once() {
    let query = |k| crate::Problem::default().with_top(k).unwrap().query(k, crate::Goal::Worst);
    let counts = (1..=12).map(|k| every_heap(query(k), 20_000).map_or(0, |heaps| heaps.len()));
    assert!(counts.eq([1, 1, 2, 3, 8, 20, 80, 210, 896, 3360, 19_200, 0]));
}
