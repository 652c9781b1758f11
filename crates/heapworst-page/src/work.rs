//! The work on one request, and what the page hears of it meanwhile.

use std::sync::Mutex;

use heapworst_reports::{Host, Message};
use serde_json::{Value, json};

use crate::command::Command;
use crate::voice::say;

/// The most bytes that one piece of work may ask for. A browser does not say what it has, and a
/// phone's ends a tab that takes much more.
const MEMORY: u64 = 200_000_000;

#[derive(Default)]
struct Progress {
    passes: f64,
    /// How much of the next pass is done, up to 1.
    part: f64,
    percent: u8,
}

pub struct Work<'a> {
    listener: &'a (dyn Fn(&str) + Sync),
    progress: Mutex<Progress>,
    notes: Mutex<Vec<String>>,
}

impl<'a> Work<'a> {
    pub fn new(listener: &'a (dyn Fn(&str) + Sync)) -> Self {
        Self { listener, progress: Mutex::default(), notes: Mutex::default() }
    }

    pub fn tell(&self, message: Value) {
        (self.listener)(&message.to_string());
    }

    /// Tells the page which command does the same, in case this is cancelled or fails.
    pub fn announce(&self, command: &Command) {
        self.tell(json!({"command": command}));
    }

    /// Work may make any number of passes, and `done` starts again in each. The bar never does: the first
    /// pass takes it to a half, the second to two thirds, and so on.
    pub fn report_progress(&self, done: u64, total: u64) {
        let Ok(mut own) = self.progress.lock() else { return };
        let part = (done as f64 / total.max(1) as f64).min(1.0);
        own.passes += f64::from(part < own.part);
        own.part = part;
        let percent = (100.0 - 100.0 / (1.0 + own.passes + part)) as u8;
        if std::mem::replace(&mut own.percent, percent) != percent {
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
                .reporting_to(&progress)
                .noting_to(&note),
        )
    }
}
