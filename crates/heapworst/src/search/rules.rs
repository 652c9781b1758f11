//! The game for one query: its moves, and what each loses against the best for its step.

use std::ops::ControlFlow::{self, Continue};

use super::pairs::each_pair_move;
use super::state::{Code, Coder, Small};
use super::{GameQuery, Goal};
use crate::formula::pair_max;
use crate::game::{Extract, pull_credit};
use crate::sort::sorted_by_key;
use crate::tree::covers;

/// A heap's loss stays below this: at most 8 for each of 32 steps, and less for the early ones.
pub(super) const ANY_LOSS: u8 = 250;

#[derive(Default)]
struct Step {
    /// No credit is nearer to the goal.
    ideal: u32,
    /// `(loss, index)`, the least loss first. It is empty where keys leave in pairs.
    pulls: Vec<(u8, usize)>,
}

pub(super) struct Rules {
    pub n: usize,
    pub start: Small,
    /// The keys that a move adds.
    pub stride: usize,
    goal: Goal,
    /// Both by the size of the heap, from 1.
    steps: Vec<Step>,
    coders: Vec<Coder>,
}

impl Rules {
    pub fn new(query: GameQuery) -> Self {
        let GameQuery { n, goal, cost, extract, .. } = query;
        let in_pairs = extract == Extract::TwoAtATime;
        let step = |len: u64| {
            if in_pairs {
                let is_played = goal == Goal::Worst && (n as u64 - len).is_multiple_of(2);
                return Step { ideal: if is_played { pair_max(len) } else { 0 }, pulls: vec![] };
            }
            let parent = len.div_ceil(2);
            let indices = (1..=len).filter(|&index| index == parent || !covers(index, parent));
            let credit = |index| pull_credit(extract, cost, index, len);
            let ideal = indices.clone().map(credit).min_by_key(|&c| goal.rank(c)).unwrap_or(0);
            let pulls = indices.map(|i| (credit(i).abs_diff(ideal) as u8, i as usize));
            Step { ideal, pulls: sorted_by_key(pulls, |&pull| pull) }
        };
        Self {
            n,
            start: if in_pairs && n % 2 == 0 { Small::ONE.pulled(1) } else { Small::ONE },
            stride: extract.stride(),
            goal,
            steps: (1..n as u64).map(step).collect(),
            coders: (1..=n).map(|len| Coder::new(len, n)).collect(),
        }
    }

    /// What a whole game that loses `loss` costs.
    pub fn cost(&self, loss: u8) -> u32 {
        let ideal: u32 = self.steps.iter().map(|step| step.ideal).sum();
        if self.goal == Goal::Worst { ideal - u32::from(loss) } else { ideal + u32::from(loss) }
    }

    /// Visits the loss and the result of each valid move that loses at most `budget`. Returns the
    /// least loss among the other valid moves, or `u8::MAX`.
    #[inline]
    pub fn each_move<T>(
        &self,
        heap: &Small,
        budget: u8,
        mut visit: impl FnMut(u8, &Small) -> ControlFlow<T>,
    ) -> ControlFlow<T, u8> {
        let step = &self.steps[heap.len() - 1];
        if self.stride == 2 {
            let mut least_other = u8::MAX;
            each_pair_move(heap, |credit, next| {
                let loss = credit.abs_diff(step.ideal) as u8;
                if loss <= budget {
                    return visit(loss, next);
                }
                least_other = least_other.min(loss);
                Continue(())
            })?;
            return Continue(least_other);
        }
        let cap = heap.at(heap.len().div_ceil(2));
        for &(loss, index) in step.pulls.iter().filter(|&&(_, index)| heap.at(index) <= cap) {
            if loss > budget {
                return Continue(loss);
            }
            visit(loss, &heap.pulled(index))?;
        }
        Continue(u8::MAX)
    }

    /// Each `(loss, heap)` that is one move on from one in `games`, within `budget`.
    pub fn extend(&self, games: &[(u8, Small)], budget: u8) -> Vec<(u8, Small)> {
        let mut longer = vec![];
        for (spent, heap) in games {
            let _ = self.each_move::<()>(heap, budget - spent, |loss, next| {
                longer.push((spent + loss, *next));
                Continue(())
            });
        }
        longer
    }

    #[inline]
    pub fn encode(&self, heap: &Small) -> Code {
        self.coders[heap.len() - 1].encode(heap)
    }

    pub fn decode(&self, code: Code, len: usize) -> Small {
        self.coders[len - 1].decode(code)
    }
}
