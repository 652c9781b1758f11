//! Progress on standard error, for terminals only.

use anyhow::{Context, Result};
use heapworst::{Problem, Solver};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Output;
use crate::memory::{cores, ensure_room, has_room_for_threads};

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

impl Output {
    pub fn bar(&self, work: &'static str, total: u64) -> ProgressBar {
        if self.is_quiet() { ProgressBar::hidden() } else { progress_bar(work, total) }
    }

    /// Shows `(done, total)` on a bar, which appears once there is progress to show.
    pub fn progress(&self, work: &'static str) -> impl Fn(u64, u64) + Sync + use<> {
        let bar = self.bar(work, 1);
        move |done, total| {
            bar.set_length(total);
            bar.set_position(done);
        }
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
        let show = self.progress(work);
        let solver = self.solver(problem).reporting_to(&show);
        pool.install(|| search(solver)).map_err(Into::into)
    }
}
