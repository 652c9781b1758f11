//! Top-k: a heavy heap of K keys, with the later keys' replacements undone on it.
//!
//! Undoing one pulls down a node and puts a new largest key at the root. Once the same node has
//! been pulled a few times, its path holds only the newest keys, and every further pull looks the
//! same. So a short input is made and really run, and a falling run of keys stretches it to N.

use super::maximum::{Solution, Want};
use super::{Bound, Problem, Solver, Status};
use crate::error::try_collect;
use crate::generate::Source;
use crate::search::brute;
use crate::{CONSTRUCTION_LIMIT, Counts, Error, Goal, Phase, Result};

/// Up to this K, trying many heaps and pulls costs little.
const SMALL: usize = 4096;

struct Stretched {
    source: Source,
    counts: Counts,
}

impl Solver<'_> {
    /// For `k < n`.
    pub(super) fn solve_top(self, n: u64, k: u64, want: Want) -> Result<Solution> {
        let (problem, phase) = (self.problem, self.problem.phase());
        let sort = self.of(problem.whole_sort());
        let [build, extract] =
            [Phase::Build, Phase::Extract].map(|part| sort.in_phase(part).solve(k, Want::Quick));
        let (build, extract) = (build?.bound, extract?.bound);
        // The heap changes between the phases, so each may be at its own maximum.
        let limits = problem.select_limit(k).map(|each| Counts {
            build: build.upper(),
            select: u128::from(n - k) * u128::from(each),
            extract: extract.upper(),
        });
        let is_proved = problem.model().theory().both_attained_by.is_some()
            && sort.problem.proved(k).is_some()
            && !problem.has_ties();
        let may_construct =
            k <= if want == Want::Quick { SMALL as u64 } else { CONSTRUCTION_LIMIT };
        if let Some(limits) =
            limits.filter(|_| is_proved && (want != Want::Input || !may_construct))
        {
            return Ok(Solution {
                bound: Bound::attaining(phase, limits, Status::Proved),
                source: None,
            });
        }
        let best = if may_construct && limits.is_some() {
            self.heaviest_top(n, k as usize)?
        } else {
            None
        };
        let upper = limits.map(|limits| limits.of(phase));
        let (bound, source) = match best {
            Some(best) if Some(best.counts.of(phase)) == upper => {
                let rests_on_a_search = extract.status() == Status::Searched
                    && matches!(phase, Phase::All | Phase::Extract);
                let status = if rests_on_a_search { Status::Searched } else { Status::Proved };
                (Bound::attaining(phase, best.counts, status), Some(best.source))
            }
            _ if n <= problem.tried_at_once() => {
                let entry =
                    self.enter(brute::optimum(problem.query(n, Goal::Worst), self.watch)?)?;
                (Bound::searched(phase, entry.counts), Some(Source::Stored(entry.keys.into())))
            }
            best => {
                let (counts, source) = best.map(|best| (best.counts, best.source)).unzip();
                (Bound::bracketed(phase, counts, upper.ok_or(problem.no_bound())?), source)
            }
        };
        Ok(Solution { bound, source })
    }

    fn heaviest_top(self, n: u64, k: usize) -> Result<Option<Stretched>> {
        let (problem, sort) = (self.problem, self.of(self.problem.whole_sort()));
        let (shape, phase) = (problem.workload().shape, problem.phase());
        // A classic sift costs most to the first leaf. A bottom-up one does so back to the root,
        // once one pull has turned the larger children towards the deepest leaves.
        let leftmost = Vec::from_iter(shape.leftmost_path(1, k));
        let leaf = leftmost[leftmost.len() - 1];
        let steering = (1..=k.min(15)).filter(|_| k <= SMALL).chain(leftmost.iter().copied());
        let is_last_needed =
            |&node: &usize| k <= SMALL || node == leaf || !shape.path(k).any(|above| above == node);
        let pulls = [(leaf, leaf)]
            .into_iter()
            .chain(steering.filter(is_last_needed).map(|first| (first, 1)));
        let pulls = Vec::from_iter(pulls.take(if k <= SMALL { usize::MAX } else { 2 }));

        let mut best: Option<Stretched> = None;
        for inner in [Phase::Extract, Phase::All, Phase::Build] {
            if inner == Phase::Extract || k <= SMALL || problem.is_pushed() {
                let mut heap = sort.in_phase(inner).max_heap_keys(k)?;
                problem.workload().make_heap(&mut heap);
                for &(first, steady) in &pulls {
                    let found = self.stretched(&heap, first, steady, n)?;
                    if best
                        .as_ref()
                        .is_none_or(|best| best.counts.of(phase) < found.counts.of(phase))
                    {
                        best = Some(found);
                    }
                }
            }
        }
        Ok(best)
    }

    /// The input that ends as `heap`, whose last replacement ends at `first` and all others at `steady`.
    fn stretched(self, heap: &[u32], first: usize, steady: usize, n: u64) -> Result<Stretched> {
        let (problem, k) = (self.problem, heap.len());
        let (workload, on_path) =
            (problem.workload(), problem.workload().shape.path(steady).count());
        let undone = (n - k as u64).min(on_path as u64 + 3) as usize;
        let mut keys = try_collect((0..k + undone).map(|at| heap.get(at).copied().unwrap_or(0)))?;
        for step in 1..=undone {
            workload.shape.unsift(&mut keys, 1, if step == 1 { first } else { steady });
            keys[k + undone - step] = std::mem::replace(&mut keys[0], (k + step) as u32);
        }
        let mut once = try_collect(keys[..=k].iter().copied())?;
        let each = workload.cost_of(&mut once, &|tape| workload.select(tape, k + 1, k));
        problem.unbuild(&mut keys[..k]);
        let entry = self.enter(keys)?;
        let gap = n - entry.keys.len() as u64;
        let counts = Counts {
            select: entry.counts.select + u128::from(gap) * u128::from(each),
            ..entry.counts
        };
        let raised_from = (entry.keys.len() + 1).saturating_sub(on_path) as u32;
        Ok(Stretched {
            source: Source::Stretched { keys: entry.keys.into(), k: k as u64, raised_from },
            counts,
        })
    }
}

impl Problem {
    /// The sort of all keys, with the same heap.
    pub(super) fn whole_sort(self) -> Self {
        Self { top: None, ..self }
    }

    /// The most for one later key: a comparison with the root, and a replacement.
    pub(super) fn select_limit(self, k: u64) -> Option<u32> {
        let test = u32::from(self.cost() == crate::Cost::Comparisons);
        Some(test + self.theory().replace_limit?(self.scope(), k))
    }

    pub(super) fn no_bound(self) -> Error {
        Error::NoBound { model: self.model().name(), limit: self.tried_at_once() }
    }
}
