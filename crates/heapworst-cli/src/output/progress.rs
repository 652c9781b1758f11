//! Progress on standard error, for terminals only.

use anyhow::{Context, Result};
use heapworst::{Problem, Solver};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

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

/// Runs a search on all cores, under a bar.
pub fn with_progress<T: Send, E: Send + Into<anyhow::Error>>(
    work: &'static str,
    problem: Problem,
    search: impl FnOnce(Solver) -> Result<T, E> + Send,
) -> Result<T> {
    ensure_room(SMALL_ALLOCATIONS, "this search", "use a machine with more")?;
    let pool = rayon::ThreadPoolBuilder::new();
    let pool =
        if has_room_for_threads(cores()) { pool } else { pool.num_threads(1).use_current_thread() };
    let pool = pool.build();
    let pool = pool.context("cannot start threads: allow more, or set RAYON_NUM_THREADS=1")?;
    pool.install(|| with_bar(work, problem, search)).map_err(Into::into)
}

/// Runs a construction under a bar, which appears once there is progress to show.
pub fn with_bar<T>(work: &'static str, problem: Problem, solve: impl FnOnce(Solver) -> T) -> T {
    let bar = progress_bar(work, 1);
    let show = |done, total| {
        bar.set_length(total);
        bar.set_position(done);
    };
    solve(problem.solver().reporting_to(&show))
}
