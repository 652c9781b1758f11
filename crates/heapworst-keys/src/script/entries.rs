//! Telling keys from their labels: in a phrase such as `3 wash 1 dry`, and in a record such as `(3, "wash")`.

use heapworst_messages::{Result, message, on, refuse};
use itertools::Itertools;

use super::syntax::{self, OPENERS, unquoted};
use crate::collector::{Collector, Kind};
use crate::decode::quote;
use crate::fields;
use crate::marks::{as_one_number, one_or_several};
use crate::number::{Number, is_number};
use crate::token::{is_letter, is_missing_value};

/// A key and its label, which is empty if it has none. A key in the heap may have only the label.
#[derive(Default)]
pub struct Entry<'a> {
    pub key: Option<&'a str>,
    pub label: String,
    /// Whether nothing but its place marks the label as one, so that it may be prose.
    pub is_label_bare: bool,
}

fn bare(word: &str) -> &str {
    unquoted(word).unwrap_or(word)
}

/// Among letters, a number is a position or a mistake, and never a label.
fn is_key(word: &str, keys: &Collector) -> bool {
    let word = bare(word);
    keys.kind == Kind::Text || is_number(word) || (keys.are_words() && is_letter(word))
}

/// The words of `text`. One such as `62,3` is several keys if it is no number, or if `commas_part` says so and
/// no decimal mark was given. `None` leaves it in doubt.
pub fn words<'a>(
    text: &'a str,
    commas_part: Option<bool>,
    keys: &Collector,
) -> Result<Vec<&'a str>> {
    let (options, mut words) = (keys.options, vec![]);
    let doubt = |text: &str| one_or_several(text).or(on("list").adding("for several"));
    for word in syntax::words(text) {
        let parts = syntax::split(word, |_, c| c == ',');
        let is_several = match options.decimal {
            _ if parts.len() == 1 || keys.are_words() || !is_number(word) => true,
            Some(mark) => Number::parse(word, mark).is_none(),
            None => commas_part.or(options.list.then_some(true)).ok_or_else(|| doubt(word))?,
        };
        words.extend(if is_several { parts } else { vec![word] });
    }
    // No key of its own is written as `000`.
    let padded = words.windows(2).filter(|pair| pair[1].starts_with('0') && !keys.are_words());
    let grouped = padded.map(|pair| pair.join(" ")).find(|both| is_number(both) && !options.list);
    grouped.map_or(Ok(words), |both| Err(doubt(if is_number(text) { text } else { &both }).into()))
}

/// Each stretch of words that are no keys is a label. It goes with the key before it, or with the key after it
/// if a label comes first.
pub fn of_phrase<'a>(words: &[&'a str], keys: &Collector) -> Result<Vec<Entry<'a>>> {
    let entry = |at: usize| {
        // After a bare key, quotes make a label of a number. But a spreadsheet puts them around one with a comma.
        let follows_a_key =
            at > 0 && unquoted(words[at - 1]).is_none() && is_key(words[at - 1], keys);
        let is_quoted = unquoted(words[at]).is_some_and(|word| !word.contains(','));
        let is_label = follows_a_key && is_quoted && keys.kind != Kind::Text;
        let key = (is_key(words[at], keys) && !is_label).then(|| (words[at], ""));
        let (key, label) = key.or_else(|| split_at_colon(words[at], keys))?;
        Some(Entry { key: Some(bare(key)), label: bare(label).into(), is_label_bare: false })
    };
    let labels_lead = !words.is_empty() && entry(0).is_none();
    let (mut entries, mut at) = (Vec::<Entry>::new(), 0);
    while at < words.len() {
        let len = (at..words.len()).take_while(|&next| entry(next).is_none()).count();
        let own = entry(at).map_or_else(|| label_of(&words[at..at + len], keys), Ok)?;
        at += len.max(1);
        match (entries.last_mut(), own.key) {
            (Some(last @ Entry { key: None, .. }), Some(_)) if own.label.is_empty() => {
                last.key = own.key
            }
            (Some(last), None) if !labels_lead && last.label.is_empty() => {
                *last = Entry { key: last.key, ..own }
            }
            _ => entries.push(own),
        }
    }
    Ok(entries)
}

/// Such as `3:wash`, which is how a report shows a key with its label.
fn split_at_colon<'a>(word: &'a str, keys: &Collector) -> Option<(&'a str, &'a str)> {
    let (a, b) = syntax::split(word, |_, c| c == ':').into_iter().collect_tuple()?;
    [(a, b), (b, a)].into_iter().find(|(key, label)| is_key(key, keys) && !is_key(label, keys))
}

/// A damaged key must not pass for a label.
fn label_of<'a>(words: &[&str], keys: &Collector) -> Result<Entry<'a>> {
    let start = words[0].trim_start_matches(|c| "-−+.…_*/×([{".contains(c));
    if start.is_empty() || start.starts_with(char::is_numeric) || is_missing_value(words[0]) {
        let (word, kind) = (quote(words[0]), if keys.are_words() { "letter" } else { "number" });
        refuse!("{word} is not a {kind}", "correct it", "put it in quotes if it is a label");
    }
    let label = words.join(" ");
    Ok(Entry { key: None, label: bare(&label).into(), is_label_bare: unquoted(&label).is_none() })
}

/// A field's name, which may be empty, and its value.
pub fn field(cell: &str) -> (&str, &str) {
    match syntax::split(cell, |_, c| c == ':' || c == '=')[..] {
        [name, value] if !is_number(name) => (bare(name).trim_start_matches('.'), value),
        _ => ("", cell),
    }
}

/// The one entry that the `cells` of `text` make. A `header` has the names of those that have none of their own.
pub fn of_record<'a>(
    text: &str,
    cells: &[&'a str],
    header: &[String],
    keys: &Collector,
) -> Result<Entry<'a>> {
    let named = |(at, &cell): (usize, &&'a str)| match field(cell) {
        ("", _) => (header.get(at).map_or("", String::as_str), cell),
        named => named,
    };
    let (names, values): (Vec<_>, Vec<_>) = cells.iter().enumerate().map(named).unzip();
    let find = |option, asked: &Option<String>| {
        asked.as_ref().filter(|_| cells.len() > 1).map(|own| fields::find(&names, option, own))
    };
    let column = find("column", &keys.options.column).transpose()?;
    let label = find("label", &keys.options.label).transpose()?;
    let all = (0..cells.len()).filter(|&at| Some(at) != label && is_key(values[at], keys));
    // Beside a bare key, a number in quotes is a label.
    let is_quoted = |&at: &usize| unquoted(values[at]).is_some_and(|word| !word.contains(','));
    let candidates = all.min_set_by_key(|at| is_quoted(at) && keys.kind != Kind::Text);
    if column.is_none() && candidates.len() > 1 {
        let shown = quote(text);
        let doubt = message!("several of the values in {shown} may be the key");
        let doubt = fields::offer(doubt, &names, "column", candidates);
        let others = [on("list").adding("if each is a key")].into_iter().chain(as_one_number(text));
        return Err(doubt.or_any(others.filter(|_| names.concat().is_empty())).into());
    }
    let key = column.or(candidates.first().copied());
    let others = (0..cells.len()).filter(|&at| label.map_or(Some(at) != key, |own| at == own));
    let is_a_word = |value: &str| !is_key(value, keys) && !value.starts_with(OPENERS);
    for at in others.clone().filter(|&at| names[at].is_empty() && is_a_word(values[at])) {
        label_of(&[values[at]], keys)?;
    }
    let label = others.map(|at| bare(values[at])).join(" ");
    Ok(Entry { key: key.map(|at| bare(values[at])), label, is_label_bare: false })
}
