//! Telling a statement's keys from their labels.

use anyhow::{Result, bail, ensure};

use super::Takes;
use super::habits::{Habits, Kind};
use super::statement::Statement;
use super::words::{self, Within, Word};
use crate::layout::{has_padded_group, one_or_several};
use crate::number::{Number, is_number};
use crate::quote;
use crate::token::{is_letter, is_missing_value};

/// A key and its label, which is empty if it has none. A key in the heap may have only the label.
#[derive(Clone, Copy, Default)]
pub struct Argument<'a> {
    pub key: Option<&'a str>,
    pub label: &'a str,
}

pub fn of<'a, V>(statement: &Statement<'a, V>, habits: Habits) -> Result<Vec<Argument<'a>>> {
    let &Statement { verb, takes, rest, .. } = statement;
    let arguments = match only_key(statement, habits) {
        Some(key) => vec![Argument { key: Some(key), label: "" }],
        None => {
            let words = words_of(statement)?;
            let shown = || quote(words::whole(rest));
            ensure!(
                takes != Takes::Nothing || words.is_empty(),
                "{verb} takes no key: remove {}",
                shown()
            );
            let words = split_at_commas(split_at_colons(words, habits), takes, habits)?;
            paired(statement, &words, &roles(statement, &words, habits)?, habits)?
        }
    };
    match (takes, arguments.len()) {
        (Takes::OldAndNew, ..=1 | 3..) => {
            bail!("{verb} needs the old key and then the new one: write `{verb} 62 3`")
        }
        (Takes::KeysInTheHeap, 0) => {
            bail!("{verb} needs a key: write one after it, or pop the root")
        }
        (Takes::Key | Takes::Keys, 0) => bail!("{verb} needs a key: write one after it"),
        (Takes::Key, 2..) => {
            let fix = "give each key an operation of its own, or write `change OLD NEW` to put one in another's place";
            bail!("{verb} takes one key, and {}", one_or_several(words::whole(rest), fix))
        }
        _ => Ok(arguments),
    }
}

/// All that follows the verb, if that is one key, though it may hold spaces.
fn only_key<'a, V>(statement: &Statement<'a, V>, habits: Habits) -> Option<&'a str> {
    let whole = words::whole(statement.rest);
    let is_one = match (statement.takes, habits.kind) {
        (Takes::Nothing | Takes::OldAndNew | Takes::Array, _) | (_, Kind::Letters) => false,
        (_, Kind::Text) => {
            let words = words::split(statement.rest).unwrap_or_default();
            // Two capitals may be initials, but more are a textbook's keys.
            let is_a_capital =
                |word: &Word| is_letter(word.text) && word.text.starts_with(char::is_uppercase);
            let is_a_list = (words.len() > 1 && words.iter().all(|word| word.is_quoted))
                || (words.len() > 2 && words.iter().all(is_a_capital));
            let names_the_heap = statement.may_name_the_heap && statement.rest.starts_with('(');
            !(whole.is_empty() || is_a_list || names_the_heap)
        }
        (_, Kind::Numbers) => {
            habits.has_spaces_in_numbers && whole.contains(' ') && is_number(whole)
        }
    };
    is_one.then_some(whole)
}

/// The words after the verb, without the heap's own name and those that only join others.
pub fn words_of<'a, V>(statement: &Statement<'a, V>) -> Result<Vec<Word<'a>>> {
    let mut words = words::split(statement.rest)?;
    let is_a_name = |word: &Word| {
        let is_called = matches!(word.within, Within::Round(0 | 1));
        is_called && !word.is_quoted && !word.text.split(',').any(is_number)
    };
    let names_the_heap = match (statement.takes, &words[..]) {
        (Takes::Nothing | Takes::Array, [first]) => is_a_name(first),
        (Takes::Key | Takes::Keys, [first, _, ..]) => {
            is_a_name(first) && (statement.may_name_the_heap || first.text.starts_with('&'))
        }
        _ => false,
    };
    if names_the_heap {
        words.remove(0);
    }
    let (count, mut place) = (words.len(), 0);
    words.retain(|word| {
        place += 1;
        let joins = match statement.takes {
            Takes::OldAndNew => ["to", "->", "→", "=>"].contains(&word.text),
            _ => word.text == "and" && place + 1 == count && count > 2,
        };
        word.is_quoted || !joins || place == 1 || place == count
    });
    Ok(words)
}

/// Parts each word such as `3:wash`, which is how a report shows a key with its label.
fn split_at_colons(words: Vec<Word>, habits: Habits) -> Vec<Word> {
    if !words.iter().any(|word| word.text.contains(':')) {
        return words;
    }
    let is_labelled = |&(a, b): &(&str, &str)| {
        !a.is_empty() && !b.is_empty() && habits.is_key(a) != habits.is_key(b)
    };
    let mut parts = vec![];
    for word in words {
        match word.text.split_once(':').filter(|halves| !word.is_quoted && is_labelled(halves)) {
            Some((a, b)) => {
                let (start, end) = word.span;
                parts.push(Word { text: a, span: (start, start + a.len()), ..word });
                parts.push(Word { text: b, span: (end - b.len(), end), ..word });
            }
            None => parts.push(word),
        }
    }
    parts
}

/// Parts each word such as `62,3` that is several keys. One that may be either is refused.
fn split_at_commas(words: Vec<Word>, takes: Takes, habits: Habits) -> Result<Vec<Word>> {
    let has_comma = |word: &Word| !word.is_quoted && word.text.contains(',');
    if !words.iter().any(has_comma) {
        return Ok(words);
    }
    let (is_alone, mut parts) = (words.len() == 1, vec![]);
    for word in words {
        let is_a_pair = matches!(word.within, Within::Round(_)) || is_alone;
        let is_listed = word.within == Within::List || (is_alone && takes == Takes::Array);
        let is_several = match habits.decimal {
            _ if !has_comma(&word) => false,
            _ if habits.kind != Kind::Numbers || (is_alone && takes == Takes::OldAndNew) => true,
            Some(mark) => Number::parse(word.text, mark).is_none(),
            None if is_a_pair && habits.column.is_some() => true,
            None => !is_number(word.text) || (is_listed && !has_padded_group(word.text)),
        };
        if is_several {
            let mut start = word.span.0;
            for text in word.text.split(',') {
                parts.push(Word { text, span: (start, start + text.len()), ..word });
                start += text.len() + 1;
            }
            continue;
        }
        let fix = match word.within {
            Within::Round(_) => {
                "name the key with --column 1 or --column 2, and the other is its label"
            }
            _ => "put a space after each comma",
        };
        ensure!(!has_comma(&word) || habits.has_commas_in_numbers, one_or_several(word.text, fix));
        parts.push(word);
    }
    Ok(parts)
}

/// Whether each word is a key.
fn roles<V>(statement: &Statement<V>, words: &[Word], habits: Habits) -> Result<Vec<bool>> {
    let mut are_keys = Vec::from_iter(words.iter().map(|word| habits.is_key(word.text)));
    if habits.kind == Kind::Text || words.len() < 2 {
        return Ok(are_keys);
    }
    // After a bare key, quotes make a label of a number. So they do first in a call of two. But a
    // spreadsheet puts them around a key with a comma.
    let is_a_bare_key = |word: &Word| !word.is_quoted && habits.is_key(word.text);
    for (at, word) in
        words.iter().enumerate().filter(|(_, own)| own.is_quoted && !own.text.contains(','))
    {
        are_keys[at] &= match at {
            0 => {
                !(words.len() == 2
                    && matches!(word.within, Within::Round(_))
                    && is_a_bare_key(&words[1]))
            }
            _ => !is_a_bare_key(&words[at - 1]),
        };
    }
    let mut start = 0;
    for group in words.chunk_by(|a, b| a.within == b.within) {
        let own = &mut are_keys[start..start + group.len()];
        start += group.len();
        let may_be_a_pair = match (statement.takes, group[0].within) {
            (Takes::OldAndNew, _) | (Takes::Array, Within::Round(0 | 1)) => false,
            (_, Within::Round(_)) => true,
            (takes, _) => habits.column.is_some() && takes != Takes::Array,
        };
        if may_be_a_pair && own == [true, true] {
            let Some(column) = habits.column else {
                bail!(
                    "{} and {} are a key and its label, but either may be the key: name it with --column 1 or --column 2, or drop the brackets if both are keys",
                    quote(group[0].text),
                    quote(group[1].text)
                )
            };
            own[1 - column] = false;
        }
    }
    Ok(are_keys)
}

/// Makes a label of each stretch of words that are not keys. It goes with the key before it, or with the
/// key after it if the statement starts with a label.
fn paired<'a, V>(
    statement: &Statement<'a, V>,
    words: &[Word<'a>],
    are_keys: &[bool],
    habits: Habits,
) -> Result<Vec<Argument<'a>>> {
    let labels_lead = are_keys.first() == Some(&false);
    let (mut arguments, mut waiting, mut at) = (Vec::<Argument>::new(), "", 0);
    while at < words.len() {
        if are_keys[at] {
            arguments
                .push(Argument { key: Some(words[at].text), label: std::mem::take(&mut waiting) });
            at += 1;
            continue;
        }
        let len = are_keys[at..].iter().take_while(|is_key| !**is_key).count();
        let label = label_of(&words[at..at + len], statement.rest)?;
        at += len;
        match arguments.last_mut().filter(|_| !labels_lead) {
            Some(last) => last.label = label,
            None => waiting = label,
        }
    }
    match (statement.takes, &mut arguments[..]) {
        (Takes::KeysInTheHeap, []) if !waiting.is_empty() && habits.kind == Kind::Numbers => {
            arguments.push(Argument { key: None, label: waiting })
        }
        _ if !waiting.is_empty() => {
            let kind = if habits.kind == Kind::Letters { "letter" } else { "number" };
            bail!(
                "{} is not a {kind}: correct it, or add --text if all the keys are strings",
                quote(waiting)
            )
        }
        (Takes::OldAndNew, [new]) if labels_lead && habits.kind == Kind::Numbers => {
            let label = std::mem::take(&mut new.label);
            arguments.insert(0, Argument { key: None, label });
        }
        _ => {}
    }
    Ok(arguments)
}

/// The label as it stands in `rest`. A damaged key must not pass for one.
fn label_of<'a>(words: &[Word<'a>], rest: &'a str) -> Result<&'a str> {
    let (first, last) = (words[0], words[words.len() - 1]);
    let unsigned = first.text.trim_start_matches(['-', '−', '+', '.', '…', '_']);
    let is_damaged = unsigned.is_empty()
        || (unsigned.starts_with(|c: char| c.is_ascii_digit()) && !is_number(first.text))
        || is_missing_value(first.text);
    ensure!(
        first.is_quoted || !is_damaged,
        "{} is not a number: correct it, or put it in quotes if it is a label",
        quote(first.text)
    );
    if words.len() == 1 {
        return Ok(first.text);
    }
    // As in `wash (cold)`.
    let closer =
        usize::from(last.within != first.within && rest[last.span.1..].starts_with([')', ']']));
    Ok(&rest[first.span.0..last.span.1 + closer])
}
