//! What a front end lends to the work on a report.

use std::fmt;
use std::ops::Range;
use std::sync::atomic::AtomicBool;

use heapworst::{CONSTRUCTION_LIMIT, Problem, Progress, Solver};
use heapworst_messages::{Message, Remedy, message};

use crate::{Error, Result};

/// Less than this is taken without asking the system.
const TRIFLE: u128 = 1 << 22;
/// What a search takes besides its tables, which report their own lack of memory.
const SMALL_ALLOCATIONS: u128 = 32 << 20;

/// What a front end lends to the work on a report. Threads may share one. The default is silent, and is
/// never cancelled.
///
/// ```
/// use heapworst_reports::heapworst::Problem;
/// use heapworst_reports::{BoundReport, Host, Message};
///
/// let note = |note: &Message| eprintln!("note: {note}");
/// let host = Host::default().noting_to(&note);
/// for n in 2..40 {
///     let report = BoundReport::new(host, Problem::default().with_ties(true), n)?;
///     assert!(report.costs.total <= Some(report.upper));
/// }
/// # Ok::<(), heapworst_reports::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Host<'a> {
    /// It holds all that a solver can be lent. Its problem is replaced for each report.
    solver: Solver<'a>,
    progress: Progress<'a>,
    listener: &'a (dyn Fn(&Message) + Sync),
    free_memory: &'a (dyn Fn() -> Option<u64> + Sync),
}

impl Default for Host<'_> {
    fn default() -> Self {
        let solver = Problem::default().solver();
        Self { solver, progress: &|_, _| (), listener: &|_| (), free_memory: &|| None }
    }
}

impl fmt::Debug for Host<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Host").field("solver", &self.solver).finish_non_exhaustive()
    }
}

impl<'a> Host<'a> {
    /// See [`Solver::reporting_to`].
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { solver: self.solver.reporting_to(progress), progress, ..self }
    }

    /// See [`Solver::cancelled_by`].
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { solver: self.solver.cancelled_by(flag), ..self }
    }

    /// See [`Solver::on_threads`].
    #[must_use]
    pub fn on_threads(self, threads: usize) -> Self {
        Self { solver: self.solver.on_threads(threads), ..self }
    }

    /// The same host, whose `listener` hears each note that belongs beside a report, as soon as it is known.
    #[must_use]
    pub fn noting_to(self, listener: &'a (dyn Fn(&Message) + Sync)) -> Self {
        Self { listener, ..self }
    }

    /// The same host, which refuses work that needs more bytes than `free_memory` gives at the time.
    #[must_use]
    pub fn limited_by(self, free_memory: &'a (dyn Fn() -> Option<u64> + Sync)) -> Self {
        Self { free_memory, ..self }
    }

    /// A solver of `problem` that has all that this host lends.
    pub fn solver_of(self, problem: Problem) -> Solver<'a> {
        self.solver.of(problem)
    }

    /// Fails unless `bytes` more can be had for `work`, and then suggests `fix`. Overcommit grants
    /// more than the machine has, and `ulimit -v` less, so this asks both the system and the allocator.
    pub fn ensure_room(self, bytes: u128, work: &str, fix: &str) -> Result<()> {
        let (needed, short) =
            (bytes.div_ceil(1_000_000), |message: Message| Err(Error::no_room(message.or(fix))));
        if bytes > TRIFLE
            && let Some(free) = (self.free_memory)().filter(|&free| bytes > free.into())
        {
            let free = free / 1_000_000;
            return short(message!(
                "{work} needs {needed} MB of memory, but only {free} MB is free"
            ));
        }
        let is_granted = usize::try_from(bytes).is_ok_and(|bytes| {
            let mut probe = Vec::<u8>::new();
            let is_granted = probe.try_reserve_exact(bytes).is_ok();
            std::hint::black_box(&probe);
            is_granted
        });
        if is_granted {
            return Ok(());
        }
        let raise = cfg!(unix).then(|| Remedy::from("raise `ulimit -v`"));
        short(
            message!("{work} needs {needed} MB of memory, more than this process may have")
                .or_any(raise),
        )
    }

    /// The listener for work that is only this `part` of a `whole`, so that a bar need not start again for the next.
    pub(crate) fn progress_of(self, part: Range<u64>, whole: u64) -> impl Fn(u64, u64) + Sync {
        move |done, total| {
            let share =
                u128::from(part.end - part.start) * u128::from(done) / u128::from(total.max(1));
            (self.progress)(part.start + share as u64, whole)
        }
    }

    pub(crate) fn note(self, note: Message) {
        (self.listener)(&note)
    }

    /// [`solver_of`](Self::solver_of), if there is room to begin an exhaustive search.
    pub(crate) fn searcher_of(self, problem: Problem) -> Result<Solver<'a>> {
        self.ensure_room(SMALL_ALLOCATIONS, "this search", "use a machine with more")?;
        Ok(self.solver_of(problem))
    }

    /// Whether a bracket's lower end needs a long construction. It fails if that will not fit.
    pub(crate) fn room_to_construct(self, problem: Problem, n: u64) -> Result<bool> {
        let held = problem.held(n);
        let is_long = (1_000_000..=CONSTRUCTION_LIMIT).contains(&held)
            && self.solver_of(problem).quick_bound(n).is_ok_and(|bound| bound.attained().is_none());
        if is_long {
            // Every construction holds its input and a copy to sort, and later keys need wider ones.
            // Asking for more would refuse some that fit.
            let bytes_a_key = if held < n { 20 } else { 8 };
            self.ensure_room(bytes_a_key * u128::from(held), "a heavy input", "use a smaller N")?;
        }
        Ok(is_long)
    }
}
