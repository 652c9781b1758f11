//! One file for each report.

mod adversary;
mod bound;
mod budget;
mod census;
mod charts;
mod check;
mod claims;
mod compare;
mod count;
mod counterexample;
mod draw;
mod fallback;
mod game;
mod goal;
mod heavier;
mod hereditary;
mod identify;
mod models;
mod rivals;
mod script;
mod search;
mod table;
mod trace;
mod tree;
mod verify;
mod ways;

use std::fmt::Display;
use std::io::{self, Write};

use heapworst_pictures::words::printable_json;
use serde::Serialize;

use crate::Result;

pub use adversary::AdversaryReport;
pub use bound::BoundReport;
pub use budget::Budget;
pub use census::CensusReport;
pub use charts::{ChartsReport, chart_of_sizes};
pub use check::CheckReport;
pub use claims::ClaimsReport;
pub use compare::{Compare, CompareReport, CompareRow, RowCost};
pub use count::CountReport;
pub use counterexample::CounterexampleReport;
pub use draw::{Draw, DrawReport, parse_moment};
pub use fallback::FallbackReport;
pub use game::{GameReport, Opening};
pub use goal::GameGoal;
pub use heavier::HeavierReport;
pub use hereditary::HereditaryReport;
pub use identify::IdentifyReport;
pub use models::ModelsReport;
pub use rivals::Rivals;
pub use script::ScriptReport;
pub use search::SearchReport;
pub use table::{Column, Table};
pub use trace::TraceReport;
pub use tree::TreeReport;
pub use verify::{Checked, VerifyReport};
pub use ways::Way;

/// An answer. `Display` gives its sentences, which end in a line break, and `Serialize` its fields.
///
/// Some counts pass 2^64. [`json`](Self::json) keeps all their digits, but a `serde_json::Value`
/// cannot hold them.
pub trait Report: Display + Serialize {
    /// Whether every check in it held.
    fn passed(&self) -> bool {
        true
    }

    /// Writes it as JSON on one line, with no line break. Users' text cannot steer a terminal there.
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        Ok(self.serialize(&mut serde_json::Serializer::with_formatter(out, Printable))?)
    }

    /// What [`write_json`](Self::write_json) writes.
    fn json(&self) -> String {
        let mut bytes = vec![];
        self.write_json(&mut bytes).expect("a report has only strings and numbers as names");
        String::from_utf8_lossy(&bytes).into_owned()
    }
}

/// The answer, or `None` if the heap has no bound.
fn if_known<T>(answer: heapworst::Result<T>) -> Result<Option<T>> {
    match answer {
        Err(heapworst::Error::NoBound { .. }) => Ok(None),
        answer => Ok(Some(answer?)),
    }
}

/// Compact JSON that escapes even those unsafe characters that JSON would allow.
struct Printable;

impl serde_json::ser::Formatter for Printable {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        match text.bytes().all(|byte| byte.is_ascii_graphic()) {
            true => out.write_all(text.as_bytes()),
            false => out.write_all(printable_json(text).as_bytes()),
        }
    }

    fn write_raw_fragment<W: Write + ?Sized>(&mut self, out: &mut W, json: &str) -> io::Result<()> {
        self.write_string_fragment(out, json)
    }
}
