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

pub fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// Rows of numbers under a header, in columns aligned to the right.
pub fn aligned<const W: usize>(
    header: [&str; W],
    rows: impl Iterator<Item = [String; W]>,
) -> String {
    let rows: Vec<_> = std::iter::once(header.map(String::from)).chain(rows).collect();
    let widths: [usize; W] =
        std::array::from_fn(|at| rows.iter().map(|row| row[at].len()).max().unwrap_or(0));
    let line = |row: &[String; W]| {
        joined(row.iter().zip(widths).map(|(cell, width)| format!("{cell:>width$}")), "  ") + "\n"
    };
    rows.iter().map(line).collect()
}
