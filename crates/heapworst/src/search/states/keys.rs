//! The keys that take a heap along a path of its graph.
//!
//! The largest key always leaves, so going back in time each move adds a new largest key, and takes
//! away the one that entered.

use super::graph::State;
use super::{Leg, Path};
use crate::construct::{RUN_ENDS, Stretched};
use crate::sort::sorted_by_key;

struct Undoing<'a> {
    states: &'a [State],
    has_ties: bool,
    /// The heap's keys, from the least up.
    held: Vec<u32>,
    /// The largest key that is in use. Where ties are allowed, one that has left may be used again.
    largest: u32,
    /// The later keys, from the last one back.
    entered: Vec<u32>,
}

impl Undoing<'_> {
    fn undo(&mut self, legs: &[Leg]) {
        for &(from, step) in legs.iter().rev() {
            let ranks =
                sorted_by_key(self.states[from].heap.iter().copied().chain(step.key), |&key| key);
            let is_tied = matches!(ranks[..], [.., next, last] if next == last);
            self.largest += u32::from(!is_tied);
            self.held.push(self.largest);
            let place = ranks.iter().position(|&rank| Some(rank) == step.key);
            self.entered.push(place.map_or(RUN_ENDS, |place| self.held.remove(place)));
            if self.has_ties {
                self.largest = self.held[self.held.len() - 1];
            }
        }
    }
}

pub(super) fn along(path: &Path, states: &[State], has_ties: bool) -> Stretched {
    let last = path.ending.last().map_or(path.start, |(_, step)| step.to);
    let held = sorted_by_key(states[last].heap.iter().map(|rank| rank / 2), |&key| key);
    let largest = held[held.len() - 1];
    let mut undoing = Undoing { states, has_ties, held, largest, entered: vec![] };
    undoing.undo(&path.ending);

    // A key that leaves at all does so within a cycle for each key of the heap.
    let undone = path.times.min(states[path.start].heap.len() as u64 + 2);
    let (mut block, mut rise) = (0..0, 0);
    for _ in 0..undone {
        let (entered, largest) = (undoing.entered.len(), undoing.largest);
        undoing.undo(&path.cycle);
        (block, rise) = (entered..undoing.entered.len(), undoing.largest - largest);
    }
    undoing.undo(&path.opening);

    let first = states[path.start].start.as_ref().map_or(&[][..], |(_, keys)| keys);
    let valued = |key: &u32| undoing.held[first.iter().filter(|&other| other < key).count()];
    let keys =
        Vec::from_iter(first.iter().map(valued).chain(undoing.entered.iter().rev().copied()));
    let block = keys.len() - block.end..keys.len() - block.start;
    Stretched { keys, held: first.len(), block, copies: path.times - undone, rise: rise.into() }
}
