//! The game for any keys and any number of children: a walk backwards in which no credit is
//! predicted. Each move is guessed, and kept if the real step undoes it, at its real cost.
//!
//! A step moves keys along one path, so a guess for each end of a path misses no input. Nothing
//! is merged, and a branch is cut only where the steps' limits cannot beat the best input so far.

use std::cmp::Reverse;
use std::ops::ControlFlow::{self, Break, Continue};

use super::Query;
use crate::game::Build;
use crate::sort::{Ops, Shape, Step, sorted_by_key};
use crate::watch::Watch;
use crate::{Error, Goal, Phase, Result};

const MOST_KEYS: usize = 32;

type Keys = [u32; MOST_KEYS];

/// Whether the query is for a sort's greatest cost, and each of the sort's steps follows one path.
pub(crate) fn covers(query: Query) -> bool {
    query.theory.build_game().is_some()
        && query.theory.extract_game().is_some_and(|game| game.stride() == 1)
        && query.goal == Goal::Worst
        && matches!(query.phase, Phase::All | Phase::Extract)
        && !query.has_a_capacity()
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
    /// `None` unless a walk [`covers`] the query, and its keys are few enough.
    pub fn new(query: Query) -> Option<Self> {
        let Query { workload, theory, scope, phase, n, .. } = query;
        let (build, shape) =
            (theory.build_game().filter(|_| covers(query) && n <= MOST_KEYS)?, workload.shape);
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
        let limits: Vec<u32> =
            steps.iter().map(|&step| theory.step_limit(scope, step)).collect::<Option<_>>()?;
        let later = |index: usize| limits[index + 1..].iter().sum();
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
        self.each_guess(step, keys, |before| {
            walk.guesses_left = walk.guesses_left.checked_sub(1).map_or(Break(None), Continue)?;
            let cost = self.redo(step, *before, keys);
            let cost = cost.filter(|cost| spent + cost + later_limit > walk.best.0);
            moves.extend(cost.map(|cost| (Reverse(cost), *before)));
            Continue(())
        })?;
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

    /// Visits arrays in heap order as `step` needs it, among which are all that it turns into `keys`.
    fn each_guess<T>(
        &self,
        step: Step,
        keys: &Keys,
        mut visit: impl FnMut(&Keys) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        // A constant shape divides by shifting.
        match self.query.workload.shape {
            Shape::BINARY => self.each_guess_in(Shape::BINARY, step, keys, &mut visit),
            shape => self.each_guess_in(shape, step, keys, &mut visit),
        }
    }

    #[inline(always)]
    fn each_guess_in<T>(
        &self,
        shape: Shape,
        step: Step,
        keys: &Keys,
        visit: &mut impl FnMut(&Keys) -> ControlFlow<T>,
    ) -> ControlFlow<T> {
        let undone = |end, root| {
            let mut keys = *keys;
            step.undo(shape, &mut keys, end, root);
            keys
        };
        let is_ordered =
            |keys: &Keys, child: usize| keys[child - 1] <= keys[shape.parent(child) - 1];
        match step {
            Step::Turn { .. } => unreachable!("a walk covers no later keys"),
            Step::Pop { len } => {
                let roots = keys[0] + u32::from(!self.query.has_ties)..keys[0] + 2;
                // The pulled key must fit below the new slot's parent, whose key a pull never lowers.
                let most = keys[shape.parent(len) - 1];
                for end in (1..len).filter(|&end| keys[end - 1] <= most) {
                    roots.clone().try_for_each(|root| visit(&undone(end, root)))?;
                }
                Continue(())
            }
            Step::Sift { top, len } => {
                let is_below =
                    |&end: &usize| shape.path(end).find(|&node| node <= top) == Some(top);
                (top..=len).filter(is_below).try_for_each(|end| visit(&undone(end, 0)))
            }
            Step::Climb { node } => shape
                .path(node)
                .map(|end| undone(end, 0))
                .filter(|keys| (2..node).all(|child| is_ordered(keys, child)))
                .try_for_each(|keys| visit(&keys)),
        }
    }

    /// The real cost of `step` on `before`, if it leaves `after`.
    fn redo(&self, step: Step, mut before: Keys, after: &Keys) -> Option<u32> {
        let workload = self.query.workload;
        let cost = workload.cost_of(&mut before, &|tape: &mut dyn Ops| match step {
            Step::Pop { len } => _ = workload.heap.pop(tape, len),
            Step::Sift { top, len } if self.build == Build::BottomUp => {
                tape.descend_and_climb(top, len);
            }
            Step::Sift { top, len } => _ = tape.sink(top, len),
            Step::Climb { node } => workload.heap.push(tape, node),
            Step::Turn { later, len } => workload.take_turn(tape, later, len),
        });
        let kept = if let Step::Pop { len } = step { len - 1 } else { self.query.n };
        (before[..kept] == after[..kept]).then_some(cost as u32)
    }
}
