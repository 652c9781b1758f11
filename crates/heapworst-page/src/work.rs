//! The work on one request, and what the page hears of it meanwhile.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use heapworst::Cache;
use heapworst_reports::{Host, Message};
use serde_json::{Value, json};

use crate::command::Command;
use crate::voice::say;

/// The most bytes that one piece of work may ask for. A browser does not say what it has, and a
/// phone's ends a tab that takes much more.
const MEMORY: u64 = 200_000_000;

pub struct Work<'a> {
    listener: &'a (dyn Fn(&str) + Sync),
    cache: Cache,
    percent: AtomicU64,
    notes: Mutex<Vec<String>>,
}

impl<'a> Work<'a> {
    pub fn new(listener: &'a (dyn Fn(&str) + Sync)) -> Self {
        Self { listener, cache: Cache::default(), percent: 0.into(), notes: Mutex::default() }
    }

    pub fn tell(&self, message: Value) {
        (self.listener)(&message.to_string());
    }

    /// Tells the page which command does the same, in case this is cancelled or fails.
    pub fn announce(&self, command: &Command) {
        self.tell(json!({"command": command}));
    }

    pub fn report_progress(&self, done: u64, total: u64) {
        let percent = (100 * u128::from(done) / u128::from(total.max(1))) as u64;
        if self.percent.swap(percent, Relaxed) != percent {
            self.tell(json!({"percent": percent}));
        }
    }

    /// Keeps a sentence that belongs beside the answer, once.
    pub fn note(&self, note: &Message) {
        let text = say(note);
        if let Ok(mut notes) = self.notes.lock()
            && !notes.contains(&text)
        {
            notes.push(text);
        }
    }

    pub fn take_notes(&self) -> Vec<String> {
        self.notes.lock().map(|mut notes| std::mem::take(&mut *notes)).unwrap_or_default()
    }

    /// Lends `work` a host whose progress and notes come here.
    pub fn run<T>(&self, work: impl FnOnce(Host) -> T) -> T {
        let (progress, note) =
            (|done, total| self.report_progress(done, total), |note: &Message| self.note(note));
        work(
            Host::default()
                .on_threads(1)
                .limited_by(&|| Some(MEMORY))
                .remembering(&self.cache)
                .reporting_to(&progress)
                .noting_to(&note),
        )
    }
}
