//! What a front end lends to the work on a report.

use std::fmt;

use heapworst::{CONSTRUCTION_LIMIT, Problem, Solver};

use crate::{Error, Result};

/// Less than this is taken without asking the system.
const TRIFLE: u128 = 1 << 22;
/// What a search takes besides its tables, which report their own lack of memory.
const SMALL_ALLOCATIONS: u128 = 32 << 20;

/// What a front end lends to the work on a report. The default is silent, and is never cancelled.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Host<'a> {
    /// All work uses its progress, cancelling, threads and cache. Its own problem does not matter.
    /// A report on many small sizes is much quicker with a [cache](Solver::remembering).
    pub solver: Solver<'a>,
    /// Hears a sentence that belongs beside a report, as soon as it is known.
    pub note: &'a dyn Fn(&str),
    /// The bytes that this process may still take, where the system says.
    pub free_memory: fn() -> Option<u64>,
}

impl Default for Host<'_> {
    fn default() -> Self {
        Self { solver: Problem::default().solver(), note: &|_| (), free_memory: || None }
    }
}

impl fmt::Debug for Host<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Host").field("solver", &self.solver).finish_non_exhaustive()
    }
}

impl<'a> Host<'a> {
    /// Fails unless `bytes` more can be had for `work`, and then suggests `fix`. Overcommit grants
    /// more than the machine has, and `ulimit -v` less, so this asks both the system and the allocator.
    pub fn ensure_room(self, bytes: u128, work: &str, fix: &str) -> Result<()> {
        let refusal = |why: String| {
            Error::no_room(format!(
                "{work} needs {} MB of memory, {why}",
                bytes.div_ceil(1_000_000)
            ))
        };
        if bytes > TRIFLE
            && let Some(free) = (self.free_memory)().filter(|&free| bytes > free.into())
        {
            return Err(refusal(format!("but only {} MB is free: {fix}", free / 1_000_000)));
        }
        let is_granted = usize::try_from(bytes).is_ok_and(|bytes| {
            let mut probe = Vec::<u8>::new();
            let is_granted = probe.try_reserve_exact(bytes).is_ok();
            std::hint::black_box(&probe);
            is_granted
        });
        match is_granted {
            true => Ok(()),
            false => Err(refusal(format!(
                "more than this process may have: raise `ulimit -v`, or {fix}"
            ))),
        }
    }

    pub(crate) fn solver_of(self, problem: Problem) -> Solver<'a> {
        self.solver.of(problem)
    }

    /// The same, if there is room to begin an exhaustive search.
    pub(crate) fn searcher_of(self, problem: Problem) -> Result<Solver<'a>> {
        self.ensure_room(SMALL_ALLOCATIONS, "this search", "use a machine with more")?;
        Ok(self.solver_of(problem))
    }

    /// Whether a bracket's lower end needs a long construction. It fails if that will not fit.
    pub(crate) fn room_to_construct(self, problem: Problem, n: u64) -> Result<bool> {
        let held = problem.top().map_or(n, |k| k.min(n));
        let is_long = (1_000_000..=CONSTRUCTION_LIMIT).contains(&held)
            && self.solver_of(problem).upper(n).is_ok_and(|upper| upper.reached.is_none());
        if is_long {
            // Every construction holds its input and a copy to sort. Asking for more would refuse
            // some that fit.
            self.ensure_room(8 * u128::from(held), "a heavy input", "use a smaller N")?;
        }
        Ok(is_long)
    }
}
