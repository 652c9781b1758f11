//! The best of several inputs, where no formula or search gives the extreme. Each is really sorted.

use std::sync::{LazyLock, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::witnesses::witnesses;
use super::{Problem, Solver};
use crate::construct::{SMALL, grow, one_longer, one_pull_on, unbuild_heavily};
use crate::error::{try_collect, try_vec};
use crate::game::Build;
use crate::heap::classic;
use crate::sort::unobserved;
use crate::{Counts, Goal, Phase, Result, worst_input};

/// Up to this size, the best input of one key fewer is extended too.
const CHAINED_UP_TO: usize = 128;

/// An input, with what it really costs. For the extraction it is a heap.
#[derive(Clone)]
pub(super) struct Entry {
    pub keys: Vec<u32>,
    pub counts: Counts,
}

/// The heaviest inputs up to [`CHAINED_UP_TO`], each of which needs all those before it.
static CHAINS: LazyLock<Mutex<FxHashMap<(Problem, usize), Entry>>> = LazyLock::new(Mutex::default);

impl Problem {
    /// An array that builds `heap`: a costly one if that is the goal, and the game knows one.
    pub(super) fn unbuilt(self, mut heap: Vec<u32>, goal: Goal) -> Vec<u32> {
        if let Some(build) = self.theory().build_game()
            && goal == Goal::Worst
            && !heap.is_empty()
        {
            unbuild_heavily(build, &mut heap);
        }
        heap
    }
}

impl Solver<'_> {
    /// Really sorts a copy of `keys`.
    pub(super) fn enter(self, mut keys: Vec<u32>) -> Result<Entry> {
        let (workload, mut copy) = (self.problem.workload(), try_vec(0, keys.len() as u64)?);
        copy.copy_from_slice(&keys);
        let counts = workload.run(&mut copy, u32::cmp, unobserved, self.watch)?;
        if self.problem.phase() == Phase::Extract {
            workload.make_heap(&mut keys);
        }
        Ok(Entry { keys, counts })
    }

    /// The best of our constructions, for a size past the searched ones.
    pub(super) fn constructed(self, n: usize, goal: Goal) -> Result<Entry> {
        let chains = || CHAINS.lock().unwrap_or_else(PoisonError::into_inner);
        let is_chained = goal == Goal::Worst && n <= CHAINED_UP_TO;
        if is_chained && let Some(known) = chains().get(&(self.problem, n)) {
            return Ok(known.clone());
        }
        let mut best: Option<Entry> = None;
        let mut offer = |keys| {
            let (entry, phase) = (self.enter(keys)?, self.problem.phase());
            let rank = |entry: &Entry| goal.rank(entry.counts.of(phase));
            best = best.take().into_iter().chain([entry]).min_by_key(rank);
            Ok(())
        };
        self.each_candidate(n, goal, &mut offer)?;
        if is_chained {
            let mut smaller = self.max_heap_input(n - 1)?;
            one_longer(&smaller).try_for_each(&mut offer)?;
            self.problem.workload().make_heap(&mut smaller);
            one_pull_on(&smaller).try_for_each(|heap| offer(self.problem.unbuilt(heap, goal)))?;
        }
        let best = best.map_or_else(|| self.enter(vec![]), Ok)?;
        if is_chained {
            chains().insert((self.problem, n), best.clone());
        }
        Ok(best)
    }

    /// The generated input, as a max-heap gets it.
    fn max_heap_input(self, n: usize) -> Result<Vec<u32>> {
        let mut keys = self.input(n as u64)?.to_vec()?;
        self.problem.model().order().mirror(&mut keys);
        Ok(keys)
    }

    fn each_candidate(
        self,
        n: usize,
        goal: Goal,
        offer: &mut impl FnMut(Vec<u32>) -> Result<()>,
    ) -> Result<()> {
        let (problem, theory) = (self.problem, self.problem.theory());
        let descending = |n: usize| try_collect((0..n as u32).rev().map(|key| key + 1));
        let ascending = || try_collect((0..n as u32).map(|key| key + 1));
        let grown = |start: &[u32], extract| {
            grow(start, n, extract, goal, self.watch).map(|heap| problem.unbuilt(heap, goal))
        };
        match theory.extract_game() {
            // Every key climbs to the root, which outweighs any choice of heap.
            _ if theory.build_game() == Some(Build::Insertion) && problem.phase() == Phase::All => {
                offer(ascending()?)?;
            }
            Some(extract) => offer(grown(&descending(6 + n % 2)?, extract)?)?,
            None => {}
        }
        if n > SMALL && theory.extract_game().is_some() {
            return Ok(());
        }

        let mut papers = worst_input(n as u64)?.to_vec()?;
        for keys in [ascending(), descending(n), try_collect(papers.iter().copied())] {
            offer(keys?)?;
        }
        classic::SORT.make_heap(&mut papers);
        offer(problem.unbuilt(papers, goal))?;
        if let Some(extract) = theory.extract_game() {
            let starts = witnesses(problem.with_phase(Phase::Extract), goal).iter();
            let fits = |len: usize| len < n && (n - len).is_multiple_of(extract.stride());
            if let Some(start) = starts.rev().find(|start| fits(start.keys.len())) {
                offer(grown(&start.keys, extract)?)?;
            }
        }
        if goal == Goal::Worst && n <= SMALL {
            let bottom_up = Problem::new("bottom-up".parse()?);
            if problem.model().name() != bottom_up.model().name() {
                offer(self.of(bottom_up.with_phase(problem.phase())).max_heap_input(n)?)?;
            }
            // A chain that follows the whole sort may come upon the heavier heap.
            if problem.phase() == Phase::Extract && n <= CHAINED_UP_TO {
                offer(self.of(bottom_up).max_heap_input(n)?)?;
            }
        }
        Ok(())
    }
}
