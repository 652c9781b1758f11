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

/// Whether `c` could steer a terminal, reorder the text around it, or be illegal in XML.
fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

fn spelt_out(text: &str, spell: impl Fn(char) -> String) -> String {
    let mut safe = String::with_capacity(text.len());
    text.chars().for_each(|c| if is_unsafe(c) { safe += &spell(c) } else { safe.push(c) });
    safe
}

/// `text` with its unsafe characters spelt out.
pub fn printable(text: &str) -> String {
    spelt_out(text, |c| c.escape_default().to_string())
}

/// `value` on one line, with even those unsafe characters escaped that JSON would allow.
pub fn json_text(value: &serde_json::Value) -> String {
    spelt_out(&value.to_string(), |c| format!("\\u{:04x}", u32::from(c)))
}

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
