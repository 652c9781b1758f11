//! Small pieces of text for people.

use std::io::Write;

use heapworst_pictures::words::printable;
use heapworst_reports::{Message, Voice};
use itertools::Itertools;

/// `message` with nothing that could steer a terminal, apart from the line breaks of a list of remedies.
pub fn for_a_terminal(message: &str) -> String {
    message.split("\n  ").map(printable).join("\n  ")
}

/// Writes a labelled line to standard error. If that fails there is nobody to tell.
pub fn tell(label: &str, message: &str) {
    let line = format!("{label}: {}", for_a_terminal(message));
    // The test harness captures only the macro, which panics if it cannot write.
    if cfg!(test) { eprintln!("{line}") } else { drop(writeln!(std::io::stderr(), "{line}")) }
}

pub fn note(message: &str) {
    tell("note", message);
}

pub fn note_of(message: &Message) {
    note(&message.say(Voice::Flags));
}
