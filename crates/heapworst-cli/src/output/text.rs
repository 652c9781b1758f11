//! Small pieces of text for people.

use std::io::Write;

/// A number with commas between its thousands.
pub fn grouped(number: impl Into<u128>) -> String {
    let digits = number.into().to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `text` with control characters spelt out, so that it cannot steer a terminal or reorder the
/// text around it.
pub fn printable(text: &str) -> String {
    let mut safe = String::new();
    for c in text.chars() {
        let steers = matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}');
        if c.is_control() || steers { safe.extend(c.escape_default()) } else { safe.push(c) }
    }
    safe
}

/// Writes a labelled line to standard error. If that fails there is nobody to tell.
pub fn tell(label: &str, message: &str) {
    let _ = writeln!(std::io::stderr(), "{label}: {}", printable(message));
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
