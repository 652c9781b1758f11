//! The heaviest input that can be found now, where no theorem or stored search gives one.

use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::candidates::Entry;
use super::{Problem, Solver};
use crate::construct::{CHAINED_UP_TO, one_longer, one_pull_on};
use crate::game::Build;
use crate::search::brute;
use crate::search::replay::{self, Replay};
use crate::{Goal, Result};

/// Up to this size a walk goes on to its end. Past it, it gets a few milliseconds' guesses.
const WALKED_IN_FULL: usize = 8;
const FEW_GUESSES: u64 = 200_000;
/// The odd build's walk has a step more. Up to this size it gets the guesses that it then needs.
const ODD_WALKED_UP_TO: usize = 13;

/// The answers up to [`CHAINED_UP_TO`], each of which needs all those before it.
static CHAINS: LazyLock<Mutex<FxHashMap<(Problem, usize), Entry>>> = LazyLock::new(Mutex::default);

impl Problem {
    /// Up to this size, trying every input takes a fraction of a second.
    pub(super) fn tried_at_once(self) -> u64 {
        brute::limit(self.query(0, Goal::Worst)) - 2
    }

    /// The walk for a problem whose small sizes are not stored.
    fn replay(self, n: u64) -> Option<Replay> {
        let is_wanted = n <= replay::MOST_KEYS as u64 && self.stored(0, Goal::Worst).is_none();
        is_wanted.then(|| Replay::new(self.query(n, Goal::Worst)))?
    }

    /// Whether [`Solver::heaviest`] searches at this size, and so may find the maximum.
    pub(super) fn is_searched_at_once(self, n: u64) -> bool {
        n <= self.tried_at_once() || self.replay(n).is_some()
    }
}

impl Solver<'_> {
    pub(super) fn heaviest(self, n: usize) -> Result<Entry> {
        if n > CHAINED_UP_TO {
            return self.constructed(n, Goal::Worst);
        }
        let (problem, chains) =
            (self.problem, || CHAINS.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(known) = chains().get(&(problem, n)) {
            return Ok(known.clone());
        }
        let replay = problem.replay(n as u64).filter(|_| n > 2);
        let best = if let Some(replay) = replay {
            let is_odd = problem.theory().build_game() == Some(Build::OddPrefix) && n % 2 == 1;
            let guesses = match n {
                ..=WALKED_IN_FULL => u64::MAX,
                ..=ODD_WALKED_UP_TO if is_odd => 5 * FEW_GUESSES,
                _ => FEW_GUESSES,
            };
            self.walked(&replay, self.extended(n)?, guesses)?
        } else if n as u64 <= problem.tried_at_once() {
            let keys = brute::optimum(problem.query(n as u64, Goal::Worst), self.watch)?;
            Entry { is_optimal: true, ..self.enter(keys)? }
        } else {
            self.extended(n)?
        };
        chains().insert((problem, n), best.clone());
        Ok(best)
    }

    /// `best`, or a heavier input that the walk finds.
    pub(super) fn walked(self, replay: &Replay, best: Entry, guesses: u64) -> Result<Entry> {
        let (heavier, is_optimal) =
            replay.beat(best.counts.of(self.problem.phase()), guesses, self.watch)?;
        Ok(Entry { is_optimal, ..heavier.map_or(Ok(best), |keys| self.enter(keys))? })
    }

    /// The best of the constructions, and of the ways to lengthen the input before.
    fn extended(self, n: usize) -> Result<Entry> {
        let (problem, smaller) = (self.problem, self.max_heap_keys(n - 1)?);
        let mut heap = smaller.clone();
        problem.workload().make_heap(&mut heap);
        let pulled = one_pull_on(&heap).map(|heap| problem.unbuilt(heap, Goal::Worst));
        let mut best = self.constructed(n, Goal::Worst)?;
        for keys in one_longer(&smaller).chain(pulled) {
            best = self.better(Goal::Worst, best, self.enter(keys)?);
        }
        Ok(best)
    }
}
