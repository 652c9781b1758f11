//! Making an input from its smaller neighbour.

use crate::sort::Shape;
use crate::tree::slot;

/// About so many positions and ranks are tried.
const CHOICES: usize = 32;

/// Arrays that hold `keys` and one more: an extreme key anywhere, or any key at either end.
pub(crate) fn one_longer(keys: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    let n = keys.len();
    let choices = (0..=n).rev().step_by(n / CHOICES + 1);
    choices.flat_map(move |any| [(any, 0), (any, n), (0, any), (n, any)]).map(|(slot, below)| {
        let below = below as u32;
        let mut longer = Vec::from_iter(keys.iter().map(|&key| key + u32::from(key > below)));
        longer.insert(slot, below + 1);
        longer
    })
}

/// The binary heaps that one more move makes of `heap`. Only the valid moves nearest the root are tried.
pub(crate) fn one_pull_on(heap: &[u32]) -> impl Iterator<Item = Vec<u32>> {
    let n = heap.len();
    let is_valid = move |&node: &usize| heap[slot(node)] <= heap[slot(n.div_ceil(2))];
    (1..=n).filter(is_valid).take(CHOICES).map(move |node| {
        let mut longer = [heap, &[0]].concat();
        Shape::BINARY.unreplace(&mut longer, n + 1, node, n as u32 + 1);
        longer
    })
}
