//! Progress on standard error, for terminals only.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use anyhow::{Context, Result};
use heapworst::{Problem, Solver};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Output;
use crate::memory::{Hold, cores, ensure_room, has_room_for_threads};

/// What a search takes besides its tables, which report their own lack of memory.
const SMALL_ALLOCATIONS: u128 = 32 << 20;

/// A bar of `total` units that clears itself when dropped.
pub fn progress_bar(work: &'static str, total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent}% {elapsed} {msg}");
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_prefix(work)
        .with_finish(ProgressFinish::AndClear)
}

fn show(bar: &ProgressBar, done: u64, total: u64) {
    bar.set_length(total);
    bar.set_position(done);
}

/// Some work that may be long. It is the only source of a solver, so each shows its progress, stops
/// when the result is no longer wanted, and keeps within a container's memory.
pub struct Work {
    pub bar: ProgressBar,
    show: Box<dyn Fn(u64, u64) + Sync>,
    cancelled: Arc<AtomicBool>,
    _hold: Option<Hold>,
}

impl Work {
    pub fn solver(&self, problem: Problem) -> Solver<'_> {
        problem.solver().reporting_to(&*self.show).cancelled_by(&self.cancelled)
    }
}

impl Output {
    fn bar(&self, name: &'static str, total: u64) -> ProgressBar {
        if self.is_quiet() { ProgressBar::hidden() } else { progress_bar(name, total) }
    }

    /// Shows `(done, total)` on a bar, which appears once there is progress to show.
    pub fn progress(&self, name: &'static str) -> impl Fn(u64, u64) + Sync + use<> {
        let bar = self.bar(name, 1);
        move |done, total| show(&bar, done, total)
    }

    /// Work whose bar follows its solver.
    pub fn work(&self, name: &'static str) -> Work {
        self.work_on(self.bar(name, 1), show)
    }

    /// Work whose bar the caller moves, up to `total`. The solver's own progress stands beside it.
    pub fn work_in_parts(&self, name: &'static str, total: u64) -> Work {
        self.work_on(self.bar(name, total), |bar, done, total| {
            bar.set_message(format!(
                "(this size: {}%)",
                100 * u128::from(done) / u128::from(total.max(1))
            ));
        })
    }

    fn work_on(&self, bar: ProgressBar, show: fn(&ProgressBar, u64, u64)) -> Work {
        // Another program's limits are its own affair.
        let (own, _hold) = (bar.clone(), if self.is_quiet() { None } else { Hold::new() });
        let show = Box::new(move |done, total| show(&own, done, total));
        Work { bar, show, cancelled: self.cancelled(), _hold }
    }

    /// Runs a search on all cores, under a bar.
    pub fn search<T: Send, E: Send + Into<anyhow::Error>>(
        &self,
        work: &'static str,
        problem: Problem,
        search: impl FnOnce(Solver) -> Result<T, E> + Send,
    ) -> Result<T> {
        ensure_room(SMALL_ALLOCATIONS, "this search", "use a machine with more")?;
        let pool = rayon::ThreadPoolBuilder::new();
        let pool = if has_room_for_threads(cores()) {
            pool
        } else {
            pool.num_threads(1).use_current_thread()
        };
        let pool =
            pool.build().context("cannot start threads: allow more, or set RAYON_NUM_THREADS=1")?;
        let work = self.work(work);
        let solver = work.solver(problem);
        pool.install(|| search(solver)).map_err(Into::into)
    }
}
