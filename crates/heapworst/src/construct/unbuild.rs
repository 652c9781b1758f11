//! Undoing any build at a high cost, one greedy step at a time.

use crate::game::{Build, bottom_up_credit};
use crate::sort::Shape;
use crate::tree::{lg, slot, subtree};

/// Undoes a bottom-up build. A key that stays put climbs all the way, which is the most in a
/// complete subtree. The others hold the last key; there a short sift may steer the descent deeper.
/// Returns the top, the end and the cost of each of those sifts.
pub(super) fn unsift_above_the_last(keys: &mut [u32]) -> Vec<(usize, usize, u32)> {
    let n = keys.len();
    Vec::from_iter((1..=lg(n as u64)).rev().map(|levels| n >> levels).map(|top| {
        let ends = subtree(top, n).take(15).map(|end| (top, end, bottom_up_credit(keys, top, end)));
        let sift = ends.max_by_key(|&(.., cost)| cost).unwrap_or((top, top, 0));
        Shape::BINARY.unsift(keys, top, sift.1);
        sift
    }))
}

/// The highest node at which a push can have ended, if it made the heap of the first `node` keys.
#[inline(always)]
pub(super) fn highest_climb(shape: Shape, keys: &[u32], node: usize) -> usize {
    // A key that the climb pushed down was the parent of its present siblings.
    let was_parent = |at: usize| {
        let first = shape.first_child(shape.parent(at));
        (first..(first + shape.arity).min(node + 1))
            .all(|other| keys[slot(other)] <= keys[slot(at)])
    };
    shape.path(node).find(|&at| at == 1 || !was_parent(at)).unwrap_or(1)
}

/// Undoes the pushes of all but the first `kept` keys.
#[inline(always)]
fn unpush(shape: Shape, keys: &mut [u32], kept: usize) {
    for node in (kept + 1..=keys.len()).rev() {
        shape.unclimb(keys, node, highest_climb(shape, keys, node));
    }
}

/// Turns a heap of at least one key into an array from which `build` makes it.
pub(crate) fn unbuild_heavily(build: Build, shape: Shape, keys: &mut [u32]) {
    let n = keys.len();
    if build == Build::BottomUp {
        if shape == Shape::BINARY {
            unsift_above_the_last(keys);
        }
        return;
    }
    let sifted = build.sifted(n);
    // A binary shape, given as a constant, divides by shifting.
    match shape {
        Shape::BINARY => unpush(Shape::BINARY, keys, sifted),
        _ => unpush(shape, keys, sifted),
    }
    // Undoing each sift along its leftmost path reverses every maximal leftmost path.
    let mut path = vec![];
    for parent in 0..=shape.parent(sifted) {
        let first = if parent == 0 { 0 } else { shape.first_child(parent) };
        let last = if parent == 0 { 1 } else { first + shape.arity - 1 };
        if shape.first_child(first + 1) > sifted {
            break;
        }
        for top in first + 1..=last {
            path.clear();
            path.extend(shape.leftmost_path(top, sifted));
            for (&high, &low) in path.iter().zip(path.iter().rev()).take(path.len() / 2) {
                keys.swap(slot(high), slot(low));
            }
        }
    }
}
