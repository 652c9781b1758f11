//! Writing keys as text that reads back as the same keys.

use heapworst_messages::{Result, refuse, set};

use crate::keys::Keys;
use crate::options::Options;
use crate::read::read;
use crate::token::is_formula;

/// What [`write()`] made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Written {
    /// The text.
    pub text: String,
    /// What its reader should be told.
    pub note: Option<&'static str>,
}

/// Writes the keys at `indices` on a line each, or in one row with commas between them. They keep
/// their spelling where that reads back, and are otherwise quoted or respelt.
///
/// `for_spreadsheet` puts an apostrophe before any word that would run as a formula.
pub fn write(
    keys: &Keys,
    indices: &[usize],
    in_one_row: bool,
    for_spreadsheet: bool,
) -> Result<Written> {
    let is_text = keys.mark.is_none();
    let is_guarded =
        |word: &str| is_text && is_formula(word) && (for_spreadsheet || word.starts_with('\''));
    let render = |is_quoted: bool, is_respelt: bool| {
        let mut text = String::new();
        for (&index, place) in indices.iter().zip(1..) {
            let plain = is_respelt.then(|| keys.json_number(index)).flatten();
            let word = plain.as_deref().unwrap_or(keys.spelling(index));
            let guard = if is_guarded(word) { "'" } else { "" };
            if is_quoted || ((in_one_row || for_spreadsheet) && word.contains([',', '"'])) {
                text += &format!("\"{guard}{}\"", word.replace('"', "\"\""));
            } else {
                text.extend([guard, word]);
            }
            text.push(if in_one_row && place < indices.len() { ',' } else { '\n' });
        }
        text
    };
    let is_digits = |&index: &usize| {
        keys.spelling(index).bytes().all(|byte| byte.is_ascii_digit() || byte == b'-')
    };
    let may_be_a_count = |first: &usize| keys.spelling(*first).parse() == Ok(indices.len() - 1);
    if !is_text && indices.iter().all(is_digits) && !indices.first().is_some_and(may_be_a_count) {
        return Ok(Written { text: render(false, false), note: None });
    }
    let options = Options { text: is_text, ..Options::default() };
    let reads_back = |text: &String| {
        read(text.as_bytes(), &options).is_ok_and(|again| {
            let written = indices.iter().map(|&index| keys.sortable_at(index));
            written.eq((0..again.len()).map(|place| again.sortable_at(place)))
        })
    };
    let has_guards = indices.iter().any(|&index| is_guarded(keys.spelling(index)));
    let quoted = Some("the keys are quoted, so that they read back the same");
    let respelt = Some("the numbers are respelt, so that they read back the same");
    for (is_respelt, is_quoted) in [(false, false), (false, true), (true, false), (true, true)] {
        let note = respelt.filter(|_| is_respelt).or(quoted.filter(|_| is_quoted));
        if let Some(text) = Some(render(is_quoted, is_respelt)).filter(reads_back) {
            let guarded =
                "a word that a spreadsheet would run as a formula has an apostrophe before it";
            return Ok(Written { text, note: has_guards.then_some(guarded).or(note) });
        }
    }
    refuse!("a key holds a line break, or would otherwise not read back", set("format", "json"))
}
