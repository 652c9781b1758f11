//! The words that pictures and reports share, and users' text made safe to show.

use heapworst::{Order, Phase, Problem, TieRule};
use itertools::Itertools;

/// Such as `N = 500, cpython (bottom-up), min-heap, extract phase`.
pub fn heading(problem: Problem, n: u64) -> String {
    let model = problem.model();
    let name =
        model.library().map_or(model.name().into(), |own| format!("{own} ({})", model.name()));
    let has_own_rule = model.library().is_none() && model.tie_rule() != TieRule::default();
    let parts = [
        (true, format!("N = {}, {name}", grouped(n))),
        (model.order() == Order::Min, "min-heap".to_owned()),
        (has_own_rule, format!("tie rule {}", model.tie_rule())),
        (problem.has_ties(), "with equal keys".to_owned()),
        (problem.phase() != Phase::All, format!("{} phase", problem.phase().name())),
    ];
    parts.into_iter().filter_map(|(is_shown, part)| is_shown.then_some(part)).join(", ")
}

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
