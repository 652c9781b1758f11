//! What each view of the page shows. Its numbers and the words of its answers come from the reports.

mod catalogue;
mod choose;
mod edit;
mod game;
mod run;
mod worst;

use heapworst::{Phase, Problem};
use heapworst_pictures::words::grouped;
use heapworst_reports::{About, Costs};
use serde::Serialize;

use crate::command::Command;
pub use catalogue::catalogue;
pub use choose::choose;
pub use edit::Edit;
pub use game::game;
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

impl Summary {
    /// A report's own `words`, with any caveat of the library's.
    fn of(problem: Problem, words: heapworst_reports::Summary, command: Command) -> Self {
        let notes = Vec::from_iter(About::new(problem).caveat());
        let headline = format!("{} {}", words.lead, words.cost);
        Self {
            subject: words.task,
            headline,
            sentences: words.sentences,
            parts: vec![],
            notes,
            command,
        }
    }
}

fn parts(problem: Problem, costs: Costs) -> Vec<(&'static str, String)> {
    let later = if problem.merge().is_some() { "Merging" } else { "The keys after the first K" };
    let all =
        [("Building the heap", costs.build), (later, costs.select), ("Emptying it", costs.extract)];
    let shown = all.into_iter().filter(|_| problem.phase() == Phase::All);
    shown.filter_map(|(name, cost)| Some((name, grouped(cost?)))).collect()
}
