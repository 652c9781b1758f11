//! Small pieces of text for people.

use std::io::Write;

use heapworst_pictures::words::printable;

/// Writes a labelled line to standard error. If that fails there is nobody to tell.
pub fn tell(label: &str, message: &str) {
    let line = format!("{label}: {}", printable(message));
    // The test harness captures only the macro, which panics if it cannot write.
    if cfg!(test) { eprintln!("{line}") } else { drop(writeln!(std::io::stderr(), "{line}")) }
}

pub fn note(message: &str) {
    tell("note", message);
}
