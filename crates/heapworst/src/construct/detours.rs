//! A binary heap that is costly both to fill by pushes and to empty bottom-up.
//!
//! Pushing a new largest key is the same as pulling the new position's parent. The key then moves down
//! one level with each push, and some keys go all the way to a leaf. Such a key may take a *detour*
//! instead: it waits near the top of the tree's other half, and is pulled from there just when it
//! would have reached its leaf. The heap is nearly the same, so the pushes that make it still climb
//! all the way, but the pop of that leaf climbs too.
//!
//! The keys wait on the rightmost path of that half, where its last pushes left the largest keys. A
//! pull from that path moves each of them down one place, so it is a queue.
//!
//! Every move is valid, so the constants here affect only how heavy the result is.

use std::ops::Range;

use super::lagging::lagging;
use crate::Result;
use crate::error::try_vec;
use crate::sort::Shape;
use crate::tree::{lg, slot};
use crate::watch::Watch;

/// On the levels above this one, a detour's timing seldom fits and the lagging heap is heavier.
const FIRST_LEVEL: u32 = 14;

/// The sizes at which it is heavier than the lagging heap. A smaller one has too few detours to pay for
/// the change from lagging. On levels 25 and 26 no timing fits, and half a comparison a key is lost.
pub(crate) const DETOURS_PAY: Range<usize> = (1 << FIRST_LEVEL) + (1 << 9)..79_000_000;

/// For each level from the first: which positions of every 16 end a detour, and the queue's length.
///
/// Only under the positions 7, 11 and 15 is the parent new enough. With `k` of them on level `D`, the timing
/// fits a queue of about `k·(D − 1)/(16 − k)` keys. These are the best of a search, by real counts.
const LEVELS: [(&[usize], u32); 11] = [
    (&[7, 11, 15], 3),
    (&[11, 15], 2),
    (&[15], 1),
    (&[7, 11, 15], 4),
    (&[7, 11, 15], 3),
    (&[7, 11, 15], 2),
    (&[7, 11, 15], 1),
    (&[7, 11, 15], 4),
    (&[7, 15], 3),
    (&[7, 15], 2),
    (&[7, 15], 1),
];

pub(crate) fn with_detours(n: usize, watch: Watch) -> Result<Vec<u32>> {
    let mut keys = try_vec(0, n as u64)?;
    let start = lagging(Shape::BINARY, 1, n.min((1 << FIRST_LEVEL) - 1), watch)?;
    keys[..start.len()].copy_from_slice(&start);
    for next in start.len() + 1..=n {
        watch.pass(next, n)?;
        let is_valid = |&node: &usize| keys[slot(node)] <= keys[slot(next / 2)];
        let node = end_of_the_queue(next).filter(is_valid).unwrap_or(next / 2);
        Shape::BINARY.unreplace(&mut keys, next, node, next as u32);
    }
    Ok(keys)
}

/// The node whose key has waited longest, if a detour is to end in the position `next`.
fn end_of_the_queue(next: usize) -> Option<usize> {
    let level = lg(next as u64);
    let &(positions, length) = LEVELS.get((level - FIRST_LEVEL) as usize)?;
    let other_half = (next >> (level - 1)) ^ 1;
    positions.contains(&(next % 16)).then(|| ((other_half + 1) << (length - 1)) - 1)
}
