//! The game for any keys and any number of children: a walk backwards in which no credit is
//! predicted. Each move is guessed, and kept if the real step undoes it, at its real cost.
//!
//! A step moves keys along one path, so a guess for each end of a path misses no input. Nothing
//! is merged, and a branch is cut only where the steps' limits cannot beat the best input so far.

use std::cmp::Reverse;
use std::ops::ControlFlow::{self, Break, Continue};

use super::Query;
use crate::game::{Build, Extract};
use crate::sort::Ops;
use crate::sorting::sorted_by_key;
use crate::watch::Watch;
use crate::{Error, Goal, Phase, Result};

pub(crate) const MOST_KEYS: usize = 32;

/// The largest size that a whole walk takes within about a minute.
pub(crate) fn limit(query: Query) -> u64 {
    match (query.theory.build_game(), query.theory.extract_game()) {
        (_, extract) if query.workload.shape.arity > 2 => match (extract, query.has_ties) {
            _ if query.theory.build_game() == Some(Build::Insertion) => 12,
            (Some(Extract::Classic), false) => 18,
            _ => 13,
        },
        (Some(Build::Insertion), Some(Extract::BottomUp | Extract::FullDescent))
            if query.phase == Phase::All =>
        {
            12
        }
        (Some(Build::Insertion), _) if query.phase == Phase::All => 14,
        (_, Some(Extract::Classic)) => 25,
        (_, Some(Extract::FullDescent)) => 17,
        _ => 15,
    }
}

type Keys = [u32; MOST_KEYS];

#[derive(Clone, Copy)]
enum Step {
    /// The pop that starts with `len` keys.
    Pop {
        len: usize,
    },
    Sift {
        top: usize,
        len: usize,
    },
    Climb {
        node: usize,
    },
}

pub(crate) struct Replay {
    query: Query,
    build: Build,
    /// In the order of undoing, each with a limit on the cost of all those after it.
    steps: Vec<(Step, u32)>,
}

/// A walk in progress.
struct Walk<'a> {
    best: (u32, Option<Keys>),
    guesses_left: u64,
    watch: Watch<'a>,
}

impl Replay {
    /// `None` unless the query's theory has a game whose steps each follow one path.
    pub fn new(query: Query) -> Option<Self> {
        let Query { workload, theory, scope, phase, goal, n, .. } = query;
        let (build, extract, shape) = (theory.build_game()?, theory.extract?, workload.shape);
        if extract.game?.stride() > 1
            || goal != Goal::Worst
            || !matches!(phase, Phase::All | Phase::Extract)
            || query.is_top_k()
        {
            return None;
        }
        let mut steps = Vec::from_iter((2..=n).map(|len| Step::Pop { len }));
        if phase == Phase::All {
            let len = build.sifted(n);
            // That build tests its last key for a climb even if the sifts have placed it already.
            let first_climb = if build == Build::OddPrefix { n.max(2) } else { len + 1 };
            steps.extend((first_climb..=n).rev().map(|node| Step::Climb { node }));
            // The sifts above the last key are the likeliest to fall short, so they come first.
            let tops =
                sorted_by_key(1..=shape.parent(len), |&top| !shape.path(n).any(|node| node == top));
            steps.extend(tops.into_iter().map(|top| Step::Sift { top, len }));
        }
        let build_limit = theory.build?.step_limit;
        let limit = |step| match step {
            Step::Pop { len } => (extract.step_limit)(scope, len as u64),
            Step::Sift { top, len } => build_limit(scope, top as u64, len as u64),
            Step::Climb { node } => build_limit(scope, node as u64, node as u64),
        };
        let later = |index: usize| steps[index + 1..].iter().copied().map(limit).sum();
        let steps = (0..steps.len()).map(|index| (steps[index], later(index))).collect();
        Some(Self { query, build, steps })
    }

    /// The heaviest input found that costs more than `cost`, and whether the walk was complete
    /// within so many `guesses`. For the extraction the input is a heap.
    pub fn beat(&self, cost: u128, guesses: u64, watch: Watch) -> Result<(Option<Vec<u32>>, bool)> {
        let mut walk = Walk { best: (cost as u32, None), guesses_left: guesses, watch };
        let outcome = self.explore(&self.steps, &[1; MOST_KEYS], 0, &mut walk);
        let found = walk.best.1.map(|keys| keys[..self.query.n].to_vec());
        match outcome {
            Break(Some(error)) => Err(error),
            outcome => Ok((found, outcome.is_continue())),
        }
    }

    fn explore(
        &self,
        steps: &[(Step, u32)],
        keys: &Keys,
        spent: u32,
        walk: &mut Walk,
    ) -> ControlFlow<Option<Error>> {
        let Some((&(step, later_limit), later)) = steps.split_first() else {
            if spent > walk.best.0 {
                walk.best = (spent, Some(*keys));
            }
            return Continue(());
        };
        if let Err(error) = walk.watch.check() {
            return Break(Some(error));
        }
        let mut moves = vec![];
        for before in self.guesses(step, keys) {
            walk.guesses_left = walk.guesses_left.checked_sub(1).map_or(Break(None), Continue)?;
            let cost = self.redo(step, before, keys);
            let cost = cost.filter(|cost| spent + cost + later_limit > walk.best.0);
            moves.extend(cost.map(|cost| (Reverse(cost), before)));
        }
        // Among equal keys, several paths give the same array.
        moves.sort_unstable();
        moves.dedup();
        for (Reverse(cost), before) in moves {
            if spent + cost + later_limit > walk.best.0 {
                self.explore(later, &before, spent + cost, walk)?;
            }
        }
        Continue(())
    }

    /// Arrays in heap order as `step` needs it, among which are all that it turns into `keys`.
    fn guesses(&self, step: Step, keys: &Keys) -> Vec<Keys> {
        let shape = self.query.workload.shape;
        let changed = |change: &dyn Fn(&mut Keys)| {
            let mut keys = *keys;
            change(&mut keys);
            keys
        };
        let is_ordered =
            |keys: &Keys, child: usize| keys[child - 1] <= keys[shape.parent(child) - 1];
        match step {
            Step::Pop { len } => {
                let roots = keys[0] + u32::from(!self.query.has_ties)..=keys[0] + 1;
                let pulls = (1..len).flat_map(|end| roots.clone().map(move |root| (end, root)));
                let pulled = pulls.map(|(end, root)| {
                    changed(&|keys| {
                        shape.unsift(keys, 1, end);
                        keys[len - 1] = std::mem::replace(&mut keys[0], root);
                    })
                });
                pulled.filter(|keys| is_ordered(keys, len)).collect()
            }
            Step::Sift { top, len } => {
                let ends = (top..=len).filter(|&end| shape.path(end).any(|node| node == top));
                ends.map(|end| changed(&|keys| shape.unsift(keys, top, end))).collect()
            }
            Step::Climb { node } => {
                let undone =
                    shape.path(node).map(|end| changed(&|keys| shape.unclimb(keys, node, end)));
                undone.filter(|keys| (2..node).all(|child| is_ordered(keys, child))).collect()
            }
        }
    }

    /// The real cost of `step` on `before`, if it leaves `after`.
    fn redo(&self, step: Step, mut before: Keys, after: &Keys) -> Option<u32> {
        let workload = self.query.workload;
        let cost = workload.cost_of(&mut before, &|tape: &mut dyn Ops| match step {
            Step::Pop { len } => _ = workload.heap.pop(tape, len),
            Step::Sift { top, len } if self.build == Build::BottomUp => {
                tape.descend_and_climb(top, len)
            }
            Step::Sift { top, len } => _ = tape.sink(top, len),
            Step::Climb { node } => workload.heap.push(tape, node),
        });
        let kept = if let Step::Pop { len } = step { len - 1 } else { self.query.n };
        (before[..kept] == after[..kept]).then_some(cost as u32)
    }
}
