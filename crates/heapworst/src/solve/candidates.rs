//! The best of several inputs, where no formula or search gives the extreme. Each is really sorted.

use super::witnesses::witnesses;
use super::{Problem, Solver};
use crate::construct::{CHAINED_UP_TO, SMALL, grow, two_valued, unbuild_heavily};
use crate::error::{try_collect, try_vec};
use crate::game::Build;
use crate::heap::classic;
use crate::random::Random;
use crate::sort::unobserved;
use crate::tree::lg;
use crate::{Counts, Goal, Phase, Result, worst_input};

/// An input, with what it really costs. For the extraction it is a heap.
#[derive(Clone)]
pub(super) struct Entry {
    pub keys: Vec<u32>,
    pub counts: Counts,
    /// Whether a search has shown that no input is nearer to the goal.
    pub is_optimal: bool,
}

fn ascending(n: usize) -> Result<Vec<u32>> {
    try_collect((0..n as u32).map(|key| key + 1))
}

fn descending(n: usize) -> Result<Vec<u32>> {
    try_collect((0..n as u32).rev().map(|key| key + 1))
}

impl Problem {
    /// An array that builds `heap`: a costly one if that is the goal, and the game knows one.
    pub(super) fn unbuilt(self, mut heap: Vec<u32>, goal: Goal) -> Vec<u32> {
        if goal == Goal::Worst {
            self.unbuild(&mut heap);
        }
        heap
    }

    pub(super) fn unbuild(self, heap: &mut [u32]) {
        if let Some(build) = self.theory().build_game().filter(|_| !heap.is_empty()) {
            unbuild_heavily(build, self.model().shape(), heap);
        }
    }
}

impl Solver<'_> {
    /// Really sorts a copy of `keys`.
    pub(super) fn enter(self, mut keys: Vec<u32>) -> Result<Entry> {
        let (workload, mut copy) = (self.problem.workload(), try_vec(0, keys.len() as u64)?);
        copy.copy_from_slice(&keys);
        let counts = workload.run(&mut copy, u32::cmp, unobserved, self.watch)?;
        if self.problem.query(keys.len() as u64, Goal::Worst).takes_heaps() {
            workload.make_heap(&mut keys);
        }
        Ok(Entry { keys, counts, is_optimal: false })
    }

    /// The first, unless the second is nearer to the goal.
    pub(super) fn better(self, goal: Goal, first: Entry, second: Entry) -> Entry {
        std::cmp::min_by_key(first, second, |entry| {
            goal.rank(entry.counts.of(self.problem.phase()))
        })
    }

    /// The best of our constructions.
    pub(super) fn constructed(self, n: usize, goal: Goal) -> Result<Entry> {
        let mut best = None;
        let mut offer = |keys| {
            let entries = best.take().into_iter().chain([self.enter(keys)?]);
            best = entries.reduce(|first, second| self.better(goal, first, second));
            Ok(())
        };
        match self.problem.has_ties() {
            true => self.each_tied_candidate(n, &mut offer)?,
            false if self.problem.model().arity() > 2 => self.each_wide_candidate(n, &mut offer)?,
            false => self.each_candidate(n, goal, &mut offer)?,
        }
        best.map_or_else(|| self.enter(vec![]), Ok)
    }

    fn each_tied_candidate(
        self,
        n: usize,
        offer: &mut impl FnMut(Vec<u32>) -> Result<()>,
    ) -> Result<()> {
        offer(self.of(self.problem.with_ties(false)).max_heap_keys(n)?)?;
        offer(try_vec(1, n as u64)?)?;
        // The sifts lose about `depth` comparisons each, and a share 2^−depth of them lose lg N.
        let best_depth = lg(lg(n as u64).into());
        let mut depths = if n <= SMALL { 1..=best_depth + 2 } else { best_depth..=best_depth + 1 };
        depths.try_for_each(|depth| offer(two_valued(self.problem.workload(), n, depth)?))
    }

    /// For more than two children, where only the classic extraction has a construction.
    fn each_wide_candidate(
        self,
        n: usize,
        offer: &mut impl FnMut(Vec<u32>) -> Result<()>,
    ) -> Result<()> {
        let mut shuffled = ascending(n)?;
        Random(1).shuffle(&mut shuffled);
        self.problem.workload().make_heap(&mut shuffled);
        offer(self.problem.unbuilt(shuffled, Goal::Worst))?;
        offer(ascending(n)?)?;
        offer(self.problem.unbuilt(descending(n)?, Goal::Worst))?;
        offer(self.in_phase(Phase::All).lagging_input(n)?)
    }

    /// The generated input, as a max-heap gets it.
    pub(super) fn max_heap_keys(self, n: usize) -> Result<Vec<u32>> {
        let mut keys = self.keys(n as u64)?.to_vec()?;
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
        let with_build = (theory.build_game(), problem.phase(), goal)
            == (Some(Build::BottomUp), Phase::All, Goal::Worst);
        let grown = |start: &[u32], extract| {
            grow(start, n, (extract, goal), with_build, self.watch)
                .map(|heap| problem.unbuilt(heap, goal))
        };
        if goal == Goal::Worst && problem.lags_by_pushes() {
            let mut keys = ascending(n)?;
            keys.rotate_left(n.min(problem.laggards() as usize));
            offer(keys)?;
        }
        match theory.extract_game() {
            // Every key climbs to the root, which outweighs any choice of heap.
            _ if theory.build_game() == Some(Build::Insertion) && problem.phase() == Phase::All => {
                offer(ascending(n)?)?;
            }
            Some(extract) if n > 7 => offer(grown(&descending(6 + n % 2)?, extract)?)?,
            _ => {}
        }
        if n > SMALL && theory.extract_game().is_some() {
            return Ok(());
        }

        let mut papers = worst_input(n as u64)?.to_vec()?;
        for keys in [ascending(n), descending(n), try_collect(papers.iter().copied())] {
            offer(keys?)?;
        }
        classic::SORT.make_heap(&mut papers);
        offer(problem.unbuilt(papers, goal))?;
        if let Some(extract) = theory.extract_game() {
            let starts = witnesses(problem.with_phase(Phase::Extract), goal).iter();
            let fits =
                |len: usize| (6..n).contains(&len) && (n - len).is_multiple_of(extract.stride());
            if let Some(start) = starts.rev().find(|start| fits(start.keys.len())) {
                offer(grown(&start.keys, extract)?)?;
            }
        }
        if goal == Goal::Worst && n <= SMALL {
            let bottom_up = Problem::new("bottom-up".parse()?);
            if problem.model().name() != bottom_up.model().name() || problem.is_pushed() {
                offer(self.of(bottom_up.with_phase(problem.phase())).max_heap_keys(n)?)?;
            }
            // A chain that follows the whole sort may come upon the heavier heap.
            if problem.phase() == Phase::Extract && n <= CHAINED_UP_TO {
                offer(self.of(bottom_up).max_heap_keys(n)?)?;
            }
        }
        Ok(())
    }
}
