//! Undoing any build at a high cost, one greedy step at a time.

use crate::game::{Build, bottom_up_credit};
use crate::sort::Shape;
use crate::tree::{lg, slot, subtree};

/// Undoes a bottom-up build. A key that stays put climbs all the way, which is the most in a
/// complete subtree. The others hold the last key; there a short sift may steer the descent deeper.
fn unsift_above_the_last(keys: &mut [u32]) {
    let n = keys.len();
    for top in (1..=lg(n as u64)).rev().map(|levels| n >> levels) {
        let end = subtree(top, n).take(15).max_by_key(|&end| bottom_up_credit(keys, top, end));
        Shape::BINARY.unsift(keys, top, end.unwrap_or(top));
    }
}

/// The highest node at which a push can have ended, if it made the heap of the first `node` keys.
pub(super) fn highest_climb(shape: Shape, keys: &[u32], node: usize) -> usize {
    // A key that the climb pushed down was the parent of its present siblings.
    let was_parent = |at: usize| {
        let first = shape.first_child(shape.parent(at));
        (first..(first + shape.arity).min(node + 1))
            .all(|other| keys[slot(other)] <= keys[slot(at)])
    };
    shape.path(node).find(|&at| at == 1 || !was_parent(at)).unwrap_or(1)
}

/// Undoes the [`highest_climb`] of the last key of a binary heap, in one pass.
fn unpush_binary(keys: &mut [u32]) {
    let last = keys.len();
    let (mut node, mut carried) = (last, keys[slot(last)]);
    // A last key that is a left child has no sibling.
    while node > 1 && keys.get(slot(node ^ 1)).is_none_or(|&sibling| sibling <= carried) {
        node /= 2;
        std::mem::swap(&mut carried, &mut keys[slot(node)]);
    }
    keys[slot(last)] = carried;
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
    for node in (sifted + 1..=n).rev() {
        match shape {
            Shape::BINARY => unpush_binary(&mut keys[..node]),
            _ => shape.unclimb(keys, node, highest_climb(shape, keys, node)),
        }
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

#[test]
fn the_tuned_unpush_does_just_what_the_plain_one_does() {
    let mut random = fastrand::Rng::with_seed(1);
    for (n, values) in itertools::iproduct!(1..300, [2, 1000]) {
        let mut plain = Vec::from_iter((0..n).map(|_| random.u32(..values)));
        let (mut tuned, end) = (plain.clone(), highest_climb(Shape::BINARY, &plain, n));
        Shape::BINARY.unclimb(&mut plain, n, end);
        unpush_binary(&mut tuned);
        assert_eq!(tuned, plain);
    }
}
