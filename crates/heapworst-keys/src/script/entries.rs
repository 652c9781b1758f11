//! Telling keys from their labels: among the words after a verb, and among the fields of a record.

use std::borrow::Cow;

use heapworst_messages::{message, on, refuse, set};
use itertools::Itertools;

use super::syntax::{self, unquoted};
use crate::collector::{Collector, Kind, as_one_number};
use crate::decode::quote;
use crate::error::Result;
use crate::number::{Number, has_padded_group, is_number};
use crate::token::{is_letter, is_missing_value};

/// A key and its label, which is empty if it has none. A key in the heap may have only the label.
#[derive(Default)]
pub struct Entry<'a> {
    pub key: Option<&'a str>,
    pub label: Cow<'a, str>,
    /// Whether nothing but its place marks the label as one, so that it may be prose.
    pub is_label_bare: bool,
}

/// What is known of a comma between two digits.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    Part,
    /// They part keys unless an option or a group such as `000` speaks against that.
    LikelyPart,
    Join,
    Unknown,
}

fn bare(word: &str) -> &str {
    unquoted(word).unwrap_or(word)
}

fn is_key(word: &str, keys: &Collector) -> bool {
    match keys.kind {
        Kind::Numbers => is_number(bare(word)),
        Kind::Letters => is_letter(bare(word)),
        _ => true,
    }
}

/// The words of `text`, with each such as `62,3` parted if it is several keys. One that may be either is refused.
pub fn words<'a>(text: &'a str, commas: Commas, keys: &Collector) -> Result<Vec<&'a str>> {
    let (options, mut parts) = (keys.options, Vec::<&str>::new());
    for word in syntax::words(text) {
        let is_glued =
            word.contains(',') && !word.starts_with(syntax::OPENERS) && unquoted(word).is_none();
        let is_several = match (commas, options.decimal) {
            _ if !is_glued => Some(false),
            _ if commas == Commas::Part || keys.are_words() || !is_number(word) => Some(true),
            (_, Some(mark)) => Some(Number::parse(word, mark).is_none()),
            (Commas::Join, _) => Some(false),
            _ if options.list || options.column.is_some() => Some(true),
            (Commas::LikelyPart, _) if !has_padded_group(word) => Some(true),
            _ => None,
        };
        let grouped =
            parts.last().filter(|_| word.starts_with('0') && !options.list && !keys.are_words());
        let grouped = grouped.map(|last| format!("{last} {word}")).filter(|both| is_number(both));
        if let Some(doubtful) = grouped.as_deref().or(is_several.is_none().then_some(word)) {
            let shown = quote(doubtful);
            let doubt =
                message!("{shown} may be one number or several").or_any(as_one_number(doubtful));
            return Err(doubt.or(on("list").adding("for several keys")).into());
        }
        parts.extend(if is_several == Some(true) {
            syntax::split(word, |_, c| c == ',')
        } else {
            vec![word]
        });
    }
    Ok(parts)
}

/// The entries of `words`, which lie in `text`. Each stretch of words that are no keys is a label. It goes with
/// the key before it, or with the key after it if a label comes first.
pub fn of_words<'a>(words: &[&'a str], text: &'a str, keys: &Collector) -> Result<Vec<Entry<'a>>> {
    let offset = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
    // After a bare key, quotes make a label of a number. But a spreadsheet puts them around one with a comma.
    let is_a_label = |at: usize| {
        let follows_a_key =
            at > 0 && unquoted(words[at - 1]).is_none() && is_key(words[at - 1], keys);
        keys.kind != Kind::Text
            && follows_a_key
            && unquoted(words[at]).is_some_and(|own| !own.contains(','))
    };
    let entry_at = |at: usize| match split_at_colon(words[at], keys) {
        None if is_a_label(at) || !is_key(words[at], keys) => None,
        None => Some(Entry { key: Some(bare(words[at])), ..Entry::default() }),
        labelled => labelled,
    };
    let (mut entries, mut waiting, mut labels_lead, mut at) =
        (Vec::<Entry>::new(), None::<Entry>, false, 0);
    while at < words.len() {
        if let Some(entry) = entry_at(at) {
            match waiting.take() {
                Some(label) if entry.label.is_empty() => {
                    entries.push(Entry { key: entry.key, ..label })
                }
                label => entries.extend(label.into_iter().chain([entry])),
            }
            at += 1;
            continue;
        }
        let end =
            (at + 1..words.len()).find(|&next| entry_at(next).is_some()).unwrap_or(words.len());
        let label = &text[offset(words[at])..offset(words[end - 1]) + words[end - 1].len()];
        ensure_undamaged(words[at], keys)?;
        let own = Entry {
            key: None,
            label: bare(label).into(),
            is_label_bare: unquoted(label).is_none(),
        };
        labels_lead |= at == 0;
        match entries.last_mut().filter(|last| !labels_lead && last.label.is_empty()) {
            Some(last) => *last = Entry { key: last.key, ..own },
            None => waiting = Some(own),
        }
        at = end;
    }
    entries.extend(waiting);
    Ok(entries)
}

/// Such as `3:wash`, which is how a report shows a key with its label.
fn split_at_colon<'a>(word: &'a str, keys: &Collector) -> Option<Entry<'a>> {
    let (a, b) = word
        .split_once(':')
        .filter(|(a, b)| !a.is_empty() && !b.is_empty() && unquoted(word).is_none())?;
    let (key, label) = if is_key(a, keys) { (a, b) } else { (b, a) };
    let is_labelled =
        is_key(key, keys) && !is_key(label, keys) && !word.starts_with(syntax::OPENERS);
    is_labelled.then(|| Entry {
        key: Some(bare(key)),
        label: bare(label).into(),
        is_label_bare: false,
    })
}

/// A damaged key must not pass for a label.
fn ensure_undamaged(word: &str, keys: &Collector) -> Result<()> {
    let unsigned =
        word.trim_start_matches(['-', '−', '+', '.', '…', '_', '(', '[', '{', '*', '/', '×']);
    if unsigned.is_empty()
        || unsigned.starts_with(|c: char| c.is_ascii_digit())
        || is_missing_value(word)
    {
        let (word, kind) = (quote(word), if keys.are_words() { "letter" } else { "number" });
        refuse!("{word} is not a {kind}", "correct it", "put it in quotes if it is a label");
    }
    Ok(())
}

/// A field's name, if it has one, and its value.
pub fn field(cell: &str) -> (&str, &str) {
    match syntax::split(cell, |_, c| c == ':' || c == '=')[..] {
        [name, value] if !is_number(name) => (bare(name).trim_start_matches('.'), value),
        _ => ("", cell),
    }
}

/// The one entry whose fields `text` holds. A `header` has the names of those that have none of their own.
pub fn of_record<'a>(
    text: &'a str,
    delimiter: char,
    header: &[String],
    keys: &Collector,
) -> Result<Entry<'a>> {
    let options = keys.options;
    let joins = |at| {
        delimiter == ','
            && options.column.is_none()
            && syntax::is_within_digits(text, at, ',')
            && options.decimal.is_some()
    };
    let cells = syntax::split(text, |at, c| c == delimiter && !joins(at));
    let named = |(at, cell): (usize, &'a str)| match field(cell) {
        (name, value) if !name.is_empty() && keys.kind != Kind::Text => (name.to_owned(), value),
        _ => (header.get(at).cloned().unwrap_or_default(), cell),
    };
    let fields = cells.into_iter().enumerate().map(named).collect_vec();
    let choice = |option, at: usize| {
        let name =
            if fields[at].0.is_empty() { (at + 1).to_string() } else { fields[at].0.clone() };
        set(option, name).adding(format!(
            "if {} is the {}",
            quote(bare(fields[at].1)),
            if option == "label" { option } else { "key" }
        ))
    };
    let find = |option, name: &Option<String>| {
        let Some(name) = name.as_ref().filter(|_| fields.len() > 1) else { return Ok(None) };
        let by_name = fields.iter().position(|(own, _)| own.eq_ignore_ascii_case(name));
        let found = by_name.or(name.parse::<usize>().ok().and_then(|number| number.checked_sub(1)));
        let name = quote(name);
        let missing = || {
            message!("there is no field {name}")
                .or_any((0..fields.len().min(12)).map(|at| choice(option, at)))
        };
        found.filter(|&at| at < fields.len()).map(Some).ok_or_else(missing)
    };
    let (column, label) = (find("column", &options.column)?, find("label", &options.label)?);
    let mut candidates = (0..fields.len())
        .filter(|&at| Some(at) != label && is_key(fields[at].1, keys))
        .collect_vec();
    let is_plain = |&at: &usize| {
        unquoted(fields[at].1).is_none_or(|own| own.contains(',')) || keys.kind == Kind::Text
    };
    if candidates.iter().any(is_plain) {
        candidates.retain(is_plain);
    }
    let key = column.or(candidates.first().copied());
    if column.is_none() && candidates.len() > 1 {
        let (shown, choices) =
            (quote(text), candidates.iter().take(12).map(|&at| choice("column", at)));
        let list = fields
            .iter()
            .all(|(name, _)| name.is_empty())
            .then(|| on("list").adding("if each is a key"));
        let doubt = message!("any of several values in {shown} may be the key")
            .or_any(choices)
            .or_any(list);
        return Err(doubt.or_any(as_one_number(text)).into());
    }
    let others = (0..fields.len()).filter(|&at| label.map_or(Some(at) != key, |label| at == label));
    for (_, value) in others.clone().map(|at| &fields[at]).filter(|(name, _)| name.is_empty()) {
        if !is_key(value, keys) && !value.starts_with(syntax::OPENERS) {
            ensure_undamaged(value, keys)?;
        }
    }
    let label = others.map(|at| bare(fields[at].1)).join(" ");
    Ok(Entry { key: key.map(|at| bare(fields[at].1)), label: label.into(), is_label_bare: false })
}
