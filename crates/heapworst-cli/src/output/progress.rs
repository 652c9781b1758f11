//! Progress on standard error, for terminals only.

use heapworst_reports::{Host, Message};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::note_of;
use crate::memory::{free_memory, search_threads};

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

/// Shows `(done, total)` on a bar, which appears once there is progress to show.
pub fn progress(name: &'static str) -> impl Fn(u64, u64) + Sync {
    let bar = progress_bar(name, 1);
    move |done, total| show(&bar, done, total)
}

/// The host of work that is never long. It knows how much memory is free, and prints its notes.
pub fn host<'a>() -> Host<'a> {
    Host::default().limited_by(&free_memory).noting_to(&note_of)
}

/// Some work that may be long. Its host shows the progress and the notes.
pub struct Work {
    pub bar: ProgressBar,
    show: Box<dyn Fn(u64, u64) + Sync>,
    note: Box<dyn Fn(&Message) + Sync>,
    threads: usize,
}

impl Work {
    /// Work whose bar follows its solver.
    pub fn new(name: &'static str) -> Self {
        Self::on(progress_bar(name, 1), show)
    }

    /// Work whose bar the caller moves, up to `total`. The solver's own progress stands beside it.
    pub fn in_parts(name: &'static str, total: u64) -> Self {
        Self::on(progress_bar(name, total), |bar, done, total| {
            let percent = 100 * u128::from(done) / u128::from(total.max(1));
            bar.set_message(format!("(this size: {percent}%)"));
        })
    }

    fn on(bar: ProgressBar, show: fn(&ProgressBar, u64, u64)) -> Self {
        let (moved, suspended) = (bar.clone(), bar.clone());
        Self {
            bar,
            show: Box::new(move |done, total| show(&moved, done, total)),
            note: Box::new(move |own| suspended.suspend(|| note_of(own))),
            threads: search_threads(),
        }
    }

    pub fn host(&self) -> Host<'_> {
        host().reporting_to(&*self.show).noting_to(&*self.note).on_threads(self.threads)
    }

    /// Does the work, and then clears its bar.
    pub fn run<T>(self, work: impl FnOnce(Host) -> T) -> T {
        work(self.host())
    }
}
