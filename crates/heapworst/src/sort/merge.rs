//! A real merge of sorted runs.

use std::cell::Cell;
use std::cmp::Ordering;

use super::{Counts, Event, Queue, Workload, unobserved};
use crate::Result;
use crate::watch::Watch;

/// It stands between two runs where a small input of a merge is one array. No generated key is 0.
pub(crate) const BETWEEN_RUNS: u32 = 0;

/// The runs of such an array.
pub(crate) fn runs_of(keys: &[u32]) -> Vec<&[u32]> {
    keys.split(|&key| key == BETWEEN_RUNS).collect()
}

/// A key, by its run and its place there. Both count from 0.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub run: usize,
    pub at: usize,
}

/// What a merge is told of its runs, and what it tells.
pub(crate) struct Merge<'a> {
    /// The number of keys in each run. No run is empty.
    pub lengths: &'a [usize],
    /// The keys' order, as a max-heap sees it.
    pub compare: &'a mut dyn FnMut(Place, Place) -> Ordering,
    /// It sees an array of the runs' first keys, followed by the rest of each run.
    pub observe: &'a mut dyn FnMut(Event),
    /// It hears of each key that leaves the heap.
    pub leave: &'a mut dyn FnMut(Place),
}

impl Workload {
    /// Fills the heap with the runs' first keys. When a key leaves, the next of its run enters.
    pub fn merge(self, merge: Merge, watch: Watch) -> Result<Counts> {
        let Merge { lengths, compare, observe, leave } = merge;
        let (k, n) = (lengths.len(), lengths.iter().sum());
        let before_rest = Vec::from_iter(
            lengths
                .iter()
                .scan(k, |before, len| Some(std::mem::replace(before, *before + len - 1))),
        );
        // The queue keeps a later key just after its heap, and the observer has it at its own position.
        let (later, were_equal) = (Cell::new((0, 0)), Cell::new(false));
        let position = |at: usize| if at == later.get().0 { later.get().1 } else { at };
        let observe = |event| observe(retold(event, position, were_equal.get()));
        let compare = |&a: &Place, &b: &Place| {
            let order = compare(a, b);
            were_equal.set(order.is_eq());
            if self.ties.by_run { order.then(b.run.cmp(&a.run)) } else { order }
        };
        let mut queue = Queue::new(self, (0..k).map(|run| Place { run, at: 0 }), compare, observe)?;
        queue.fill(watch)?;
        for done in 0..n {
            watch.pass(done, n)?;
            let Place { run, at } = queue.keys[0];
            leave(queue.keys[0]);
            if at + 1 < lengths[run] {
                later.set((queue.keys.len() + 1, before_rest[run] + at + 1));
                queue.admit(Place { run, at: at + 1 });
            } else {
                queue.pop();
            }
        }
        Ok(queue.counts)
    }

    /// Really merges generated keys, with [`BETWEEN_RUNS`] between their runs.
    pub fn count_merge(self, keys: &[u32]) -> Counts {
        // It cannot fail: nothing cancels it, and these inputs are too small to run out of memory.
        self.count_runs(&runs_of(keys), Watch::NONE).unwrap_or_default()
    }

    /// Really merges generated runs.
    pub fn count_runs(self, runs: &[&[u32]], watch: Watch) -> Result<Counts> {
        let merge = Merge {
            lengths: &Vec::from_iter(runs.iter().map(|run| run.len())),
            compare: &mut |a, b| runs[a.run][a.at].cmp(&runs[b.run][b.at]),
            observe: &mut unobserved,
            leave: &mut |_| (),
        };
        self.merge(merge, watch)
    }
}

/// `event` as the observer must see it. Keys that their runs told apart were a tie all the same.
fn retold(event: Event, position: impl Fn(usize) -> usize, is_tie: bool) -> Event {
    match event {
        Event::Step { phase, node, len } => Event::Step { phase, node: position(node), len },
        Event::Compare { a, b, sinks, .. } => Event::Compare { a: position(a), b, sinks, is_tie },
        Event::Retire { from, to } => Event::Retire { from, to: position(to) },
        Event::Enter { from, to } => Event::Enter { from: position(from), to },
        Event::Swap { .. } => event,
    }
}
