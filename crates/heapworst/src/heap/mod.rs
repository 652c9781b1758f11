//! One file for each heap, saying what it does. `catalogue/` names them.

pub(crate) mod bottom_up;
pub(crate) mod bottom_up_extract;
pub(crate) mod classic;
pub(crate) mod full_descent;
pub(crate) mod full_descent_odd;
pub(crate) mod insertion_build;
pub(crate) mod loser_tree;
pub(crate) mod single_child_root;
pub(crate) mod sink_and_climb;
pub(crate) mod two_at_a_time;
pub(crate) mod weak;

use crate::Phase;
use crate::sort::{Ops, push_each};

/// Floyd's build: sifts each inner node, from the last to the root.
fn sift_inner_nodes(tape: &mut dyn Ops, len: usize, sift: impl Fn(&mut dyn Ops, usize)) {
    for node in (1..=tape.shape().parent(len)).rev() {
        tape.step(Phase::Build, node, len);
        sift(tape, node);
    }
}
