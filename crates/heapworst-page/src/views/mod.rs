//! What each view of the page shows, in plain words. Every number in them comes from a report.

mod catalogue;
mod game;
mod run;
mod worst;

use heapworst::{Phase, Problem};
use heapworst_pictures::words::grouped;
use heapworst_reports::{About, Costs};
use serde::Serialize;

use crate::command::Command;
pub use catalogue::catalogue;
pub use game::{game, hint};
pub use run::{compare, figure, run};
pub use worst::{bound, chart, input};

/// An answer in words.
#[derive(Serialize)]
struct Summary {
    /// Which question it answers.
    subject: String,
    headline: String,
    sentences: Vec<String>,
    /// What each phase costs, after its name.
    parts: Vec<(&'static str, String)>,
    notes: Vec<String>,
    command: Command,
}

/// Such as `1 swap` or `7,953 comparisons`. `things` is the plural.
fn counted(count: impl Into<u128>, things: &str) -> String {
    match count.into() {
        1 => format!("1 {}", things.trim_end_matches('s')),
        count => format!("{} {things}", grouped(count)),
    }
}

/// The keys that a bound holds for. Equal ones can cost more.
fn keys_covered(problem: Problem, n: u64) -> String {
    counted(n, if problem.has_ties() { "keys" } else { "distinct keys" })
}

fn parts(problem: Problem, costs: Costs) -> Vec<(&'static str, String)> {
    let later = if problem.merge().is_some() { "Merging" } else { "The keys after the first K" };
    let all =
        [("Building the heap", costs.build), (later, costs.select), ("Emptying it", costs.extract)];
    let shown = all.into_iter().filter(|_| problem.phase() == Phase::All);
    shown.filter_map(|(name, cost)| Some((name, grouped(cost?)))).collect()
}

/// `notes`, after any caveat of the library's.
fn with_caveat(problem: Problem, notes: Vec<String>) -> Vec<String> {
    About::new(problem).caveat().into_iter().chain(notes).collect()
}
