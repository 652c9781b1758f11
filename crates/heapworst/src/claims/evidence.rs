//! The enumerations and searches that several claims share.

use std::ops::{ControlFlow, RangeInclusive};

use crate::formula::upper_payoff;
use crate::game::{Game, Heap};
use crate::sort::sorted_by_key;
use crate::{Goal, Phase, Problem, Result, Solver, heapsort};

/// Every heap is listed up to this size.
const ALL_UP_TO: usize = 10;
/// Every worst-case heap is listed up to this size.
const WORST_UP_TO: usize = 19;
pub(super) const SEARCHED_UP_TO: u64 = 31;

pub(super) struct Evidence {
    /// The formulas on trial.
    pub build: fn(u64) -> u128,
    pub extract: fn(u64) -> u128,
    all: Vec<Heap>,
    worst: Vec<Heap>,
    searched: Vec<u128>,
}

impl Evidence {
    pub fn gather(
        solver: Solver,
        build: fn(u64) -> u128,
        extract: fn(u64) -> u128,
    ) -> Result<Self> {
        let solver = solver.of(Problem::default().with_phase(Phase::Extract));
        let (mut all, mut stack) = (vec![], vec![Game::new()]);
        while let Some(game) = stack.pop() {
            all.push(game.heap().clone());
            stack.extend(game.successors().filter(|next| next.heap().size() <= ALL_UP_TO));
        }
        let all = sorted_by_key(all, Heap::size);
        let mut worst = vec![];
        for n in 1..=WORST_UP_TO as u64 {
            solver.each_worst(n, |keys| {
                worst.push(Heap::new(keys.to_vec()));
                ControlFlow::<()>::Continue(())
            })?;
        }
        let search = |n| Ok(solver.search(n, Goal::Worst)?.cost);
        let searched = (0..=SEARCHED_UP_TO).map(search).collect::<Result<_>>()?;
        Ok(Self { build, extract, all, worst: worst.into_iter().collect::<Result<_>>()?, searched })
    }

    pub fn heaps(&self, sizes: RangeInclusive<usize>) -> impl Iterator<Item = &Heap> + Clone {
        self.all.iter().filter(move |heap| sizes.contains(&heap.size()))
    }

    pub fn worst(&self, sizes: RangeInclusive<usize>) -> impl Iterator<Item = &Heap> + Clone {
        self.worst.iter().filter(move |heap| sizes.contains(&heap.size()))
    }

    /// The extraction's maximum, by search.
    pub fn searched(&self, n: u64) -> u128 {
        self.searched[n as usize]
    }

    /// The least loss of any game that reaches `n` keys, by search.
    pub fn least_loss(&self, n: u64) -> u128 {
        upper_payoff(n) - self.searched(n)
    }

    pub fn is_worst(&self, heap: &Heap) -> bool {
        extraction_cost(heap) == self.searched(heap.size() as u64)
    }

    pub fn total(&self, n: u64) -> u128 {
        (self.build)(n) + (self.extract)(n)
    }
}

/// By a real sort.
pub(super) fn extraction_cost(heap: &Heap) -> u128 {
    heapsort(&mut heap.keys().to_vec()).extract
}

pub(super) fn after_pulls(pulls: &[u32]) -> Result<Game> {
    let mut game = Game::new();
    pulls.iter().try_for_each(|&key| game.pull(key).map(drop))?;
    Ok(game)
}

pub(super) fn indices(game: &Game) -> Vec<usize> {
    game.moves().iter().map(|played| played.index).collect()
}

pub(super) fn pulls(game: &Game) -> Vec<u32> {
    game.moves().iter().map(|played| played.key).collect()
}

/// Whether the real numbers agree to within rounding.
pub(super) fn close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-12 * a.abs().max(1.0)
}
