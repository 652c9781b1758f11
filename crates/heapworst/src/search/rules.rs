//! The game for one query: its moves, and what each loses against the best for its step.

use super::state::{Code, Coder, Small};
use super::{Goal, Query};
use crate::game::sift_credit;

/// A heap's loss stays below this: at most 8 for each of 32 steps, and less for the early ones.
pub(super) const ANY_LOSS: u8 = 250;

struct Step {
    /// The credit nearest to the goal.
    ideal: u32,
    /// `(loss, index)`, the least loss first.
    moves: Vec<(u8, usize)>,
}

pub(super) struct Rules {
    pub n: usize,
    goal: Goal,
    /// Both by the size of the heap, from 1.
    steps: Vec<Step>,
    coders: Vec<Coder>,
}

impl Rules {
    pub fn new(query: Query) -> Self {
        let Query { n, goal, .. } = query;
        let step = |len: usize| {
            let credit = |index: usize| sift_credit(1, index as u64, len as u64);
            let ideal = (1..=len).map(credit).min_by_key(|&credit| goal.rank(credit)).unwrap_or(0);
            let mut moves: Vec<_> =
                (1..=len).map(|i| (credit(i).abs_diff(ideal) as u8, i)).collect();
            moves.sort_unstable();
            Step { ideal, moves }
        };
        let coders = (1..=n).map(|len| Coder::new(len, n)).collect();
        Self { n, goal, steps: (1..n).map(step).collect(), coders }
    }

    /// What a whole game that loses `loss` costs.
    pub fn cost(&self, loss: u8) -> u32 {
        let ideal: u32 = self.steps.iter().map(|step| step.ideal).sum();
        if self.goal == Goal::Worst { ideal - u32::from(loss) } else { ideal + u32::from(loss) }
    }

    /// `(loss, index)` for each valid move, the least loss first.
    #[inline]
    pub fn moves<'a>(&'a self, heap: &'a Small) -> impl Iterator<Item = (u8, usize)> + 'a {
        let cap = heap.at(heap.len().div_ceil(2));
        self.steps[heap.len() - 1].moves.iter().copied().filter(move |&(_, i)| heap.at(i) <= cap)
    }

    #[inline]
    pub fn encode(&self, heap: &Small) -> Code {
        self.coders[heap.len() - 1].encode(heap)
    }

    pub fn decode(&self, code: Code, len: usize) -> Small {
        self.coders[len - 1].decode(code)
    }
}
