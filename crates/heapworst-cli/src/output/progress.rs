//! Progress on standard error, for terminals only.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar of `total` units that clears itself when dropped.
pub fn progress_bar(work: &'static str, total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} {wide_bar} {percent}% {elapsed} {msg}");
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_prefix(work)
        .with_finish(ProgressFinish::AndClear)
}
