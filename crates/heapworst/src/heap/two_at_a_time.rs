//! The heap of Linux 6.12. One comparison finds the runner-up, which leaves with the root.

use super::bottom_up::BottomUp;
use crate::sort::{Heap, Ops};

pub(crate) struct TwoAtATime;

impl Heap for TwoAtATime {
    fn heapify(&self, tape: &mut dyn Ops, len: usize) {
        BottomUp.heapify(tape, len);
    }

    fn replace(&self, tape: &mut dyn Ops, len: usize) {
        BottomUp.replace(tape, len);
    }

    fn pop(&self, tape: &mut dyn Ops, len: usize) -> usize {
        let right_wins = tape.tie_rule().right_wins;
        tape.retire(1, len);
        if len > 3 {
            let runner_up = 2 + usize::from(tape.less(2, 3, right_wins));
            tape.retire(runner_up, len - 1);
            tape.descend_and_climb(runner_up, len - 2);
            tape.descend_and_climb(1, len - 2);
        } else if len == 3 {
            let runner_up = 1 + usize::from(tape.less(1, 2, right_wins));
            tape.retire(runner_up, 2);
        }
        len - 2
    }

    fn is_a_queue(&self) -> bool {
        false
    }
}
