//! The moves of the game that undoes `two-at-a-time` extractions.

use std::ops::ControlFlow::{self, Continue};

use super::state::Small;
use crate::game::bottom_up_credit;
use crate::sort::Shape;
use crate::tree::{slot, subtree};

/// Visits the credit and the result of each way to put two keys back.
pub(super) fn each_pair_move<T>(
    heap: &Small,
    mut visit: impl FnMut(u32, &Small) -> ControlFlow<T>,
) -> ControlFlow<T> {
    let len = heap.len();
    if len == 1 {
        // The last three keys cost one comparison, in either order.
        return [2, 1].into_iter().try_for_each(|index| visit(1, &heap.pulled(1).pulled(index)));
    }
    for first in 1..=len {
        let (mut once, root_credit) = (*heap, bottom_up_credit(heap.keys(), 1, first));
        Shape::BINARY.unsift(once.keys_mut(), 1, first);
        for runner_up in [2, 3] {
            // With two keys left, the runner-up may have been in the very slot that it retired to.
            for second in subtree(runner_up, len.max(3)) {
                let (mut next, mut credit) = (once, 1 + root_credit);
                if second <= len {
                    credit += bottom_up_credit(once.keys(), runner_up, second);
                    Shape::BINARY.unsift(next.keys_mut(), runner_up, second);
                }
                for from in [runner_up, 1] {
                    let to = next.push_largest();
                    next.keys_mut().swap(slot(from), slot(to));
                }
                if (len + 1..=len + 2).all(|node| next.at(node) < next.at(node / 2)) {
                    visit(credit, &next)?;
                }
            }
        }
    }
    Continue(())
}
