//! The methods of the ladder, each in a module. `ladder.rs` says when each is tried, and what it costs.

pub(super) mod baseline;
pub(super) mod constructed;
pub(super) mod distinct;
pub(super) mod every_input;
pub(super) mod lengthened;
pub(super) mod parts;
pub(super) mod predicted;
pub(super) mod replaced;
pub(super) mod states;
pub(super) mod stored;
pub(super) mod theorem;
pub(super) mod turns;
pub(super) mod walk;

use super::Problem;
use crate::construct::unbuild_heavily;

/// What a method tells the ladder when it is done.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Next {
    Continue,
    /// No later method is needed.
    Stop,
}

impl Next {
    fn stop_if(is_answered: bool) -> Self {
        if is_answered { Self::Stop } else { Self::Continue }
    }
}

/// Turns `heap` into an array from which the problem's build makes it, at a high cost. It stays a
/// heap if we cannot undo that build.
fn unbuild(problem: Problem, heap: &mut [u32]) {
    if let Some(build) = problem.theory().build_game().filter(|_| !heap.is_empty()) {
        unbuild_heavily(build, problem.model().shape(), heap);
    }
}

fn unbuilt(problem: Problem, mut heap: Vec<u32>) -> Vec<u32> {
    unbuild(problem, &mut heap);
    heap
}
