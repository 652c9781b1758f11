//! The three ways in which a key moves through a heap: [`sink`], [`descend`] and [`climb`]. Every heap is
//! made of these.

use super::{Ops, Shape, TieRule};
use crate::tree::slot;

/// A sift that is given constants here is compiled for them.
pub(super) type Rules = (Shape, TieRule);

/// The order of a classic sift's comparisons at each node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Asking {
    /// See [`sink`].
    ChildrenFirst,
    /// See [`sink_parent_first`].
    ParentFirst,
}

/// The child of `node` that belongs highest, at one comparison for each child but the first.
#[inline(always)]
fn best_child(tape: &mut impl Ops, (shape, ties): Rules, node: usize, len: usize) -> usize {
    let first = shape.first_child(node);
    let others = first + 1..(first + shape.arity).min(len + 1);
    others.fold(
        first,
        |best, child| if tape.less(best, child, ties.right_wins) { child } else { best },
    )
}

/// Swaps the key at `node` with its `child` if it is less, and says whether it was.
#[inline(always)]
fn sinks(tape: &mut impl Ops, ties: TieRule, node: usize, child: usize) -> bool {
    // A root that is its own child ties with itself, and has nowhere to sink.
    let sinks = tape.less(node, child, ties.sinks_on && node != child);
    if sinks {
        tape.swap(node, child);
    }
    sinks
}

/// The classic sift, which is the paper's FixHeap. Sinks the key at `node` within the first `len`
/// nodes, at one comparison per child of each node visited. Returns where it ends.
pub(super) fn sink(
    tape: &mut impl Ops,
    (shape, ties): Rules,
    mut node: usize,
    len: usize,
) -> usize {
    // The subtrees below `node` are heaps.
    while shape.first_child(node) <= len {
        let child = best_child(tape, (shape, ties), node, len);
        // A root that is its own child stays, even if the comparator lies.
        if !sinks(tape, ties, node, child) || child == node {
            break;
        }
        node = child;
    }
    node
}

/// [`sink`] as CLRS writes it: the key meets the first child, and the winner meets the next. On
/// distinct keys it makes as many comparisons, and the same swaps.
pub(super) fn sink_parent_first(
    tape: &mut impl Ops,
    (shape, ties): Rules,
    mut node: usize,
    len: usize,
) -> usize {
    loop {
        let (first, mut best) = (shape.first_child(node), node);
        for child in first..first.saturating_add(shape.arity).min(len + 1) {
            let at_tie = if best == node { ties.sinks_on } else { ties.right_wins };
            if tape.less(best, child, at_tie) {
                best = child;
            }
        }
        if best == node {
            return node;
        }
        tape.swap(node, best);
        node = best;
    }
}

/// [`sink`] in a binary heap, tuned.
#[inline(always)]
pub(super) fn sink_binary(
    tape: &mut impl Ops,
    (Shape { first, .. }, ties): Rules,
    node: usize,
    len: usize,
) -> usize {
    // Counting from 0 lets the compiler see that these tests are the children's bounds checks.
    let mut at = slot(node);
    loop {
        let (left, right) = (2 * at + first - 1, 2 * at + first);
        if left >= len {
            break;
        }
        // Each child has its own copy of the last comparison, which keeps the choice a branch. A
        // worst case walks neighbouring paths, so it predicts well, whereas a conditional move
        // would wait for every load.
        at = if right < len && tape.less(left + 1, right + 1, ties.right_wins) {
            if !sinks(tape, ties, at + 1, right + 1) {
                break;
            }
            right
        } else {
            if !sinks(tape, ties, at + 1, left + 1) || (first == 1 && at == 0) {
                break;
            }
            left
        };
    }
    at + 1
}

/// Moves the key at `node` along the best children to a leaf, which it returns. The key itself
/// is not compared.
#[inline(always)]
pub(super) fn descend(
    tape: &mut impl Ops,
    (shape, ties): Rules,
    mut node: usize,
    len: usize,
) -> usize {
    while shape.first_child(node) <= len {
        let child = best_child(tape, (shape, ties), node, len);
        tape.swap(node, child);
        node = child;
    }
    node
}

/// Raises the key at `node` while its parent is less, but never above `top`. Returns where it ends.
#[inline(always)]
pub(super) fn climb(
    tape: &mut impl Ops,
    (shape, ties): Rules,
    mut node: usize,
    top: usize,
) -> usize {
    while node > top && tape.less(shape.parent(node), node, ties.climbs_on) {
        tape.swap(shape.parent(node), node);
        node = shape.parent(node);
    }
    node
}

#[test]
fn the_tuned_sink_does_just_what_the_plain_one_does() {
    let mut random = fastrand::Rng::with_seed(1);
    for (len, node, first, ties) in itertools::iproduct!(3..200, 1..4, [1, 2], TieRule::all()) {
        let rules = (Shape { arity: 2, first }, ties);
        let keys = Vec::from_iter((0..len).map(|_| random.u8(..40)));
        let [plain, tuned] = [false, true].map(|is_tuned| {
            let (mut keys, mut events) = (keys.clone(), vec![]);
            let tape = &mut super::Tape::new(&mut keys, rules, u8::cmp, |e| events.push(e));
            let end = match is_tuned {
                true => sink_binary(tape, rules, node, len),
                false => sink(tape, rules, node, len),
            };
            (end, events)
        });
        assert_eq!(plain, tuned);
    }
}
