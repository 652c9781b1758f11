//! Cutting a line into statements, and finding each one's verb.

use super::words::quoted_at;
use super::{Takes, Verbs};
use crate::token::is_letter;
use crate::wrappers::is_comment;

/// A verb, and all that follows it.
pub struct Statement<'a, V> {
    /// What stands before the verb, such as `queue.`.
    pub receiver: &'a str,
    pub verb: &'a str,
    pub meaning: V,
    pub takes: Takes,
    pub rest: &'a str,
    /// Whether a call's first argument may be the heap itself, as in `heappush(h, 5)`.
    pub may_name_the_heap: bool,
}

impl<'a, M> Statement<'a, M> {
    pub fn parse<V: Verbs<Meaning = M> + ?Sized>(text: &'a str, verbs: &V) -> Option<Self> {
        let text = without_numbering(text);
        let call = without_receiver(text);
        let verb_until = |end: usize| {
            let letters = call[..end].chars().filter(|c| c.is_alphabetic());
            let name = String::from_iter(letters.flat_map(char::to_lowercase));
            Some((end, verbs.find(&name)?, name.contains("heap")))
        };
        let (short, long) = verb_ends(call);
        let found = match verb_until(short) {
            // In `push max`, the second word is a key or a label.
            Some(first) if short == long || matches!(first.1.1, Takes::Key | Takes::Keys) => {
                Some(first)
            }
            first => verb_until(long).or(first),
        };
        let Some((end, (meaning, takes), says_heap)) = found else {
            return Self::parse(after_assignment(text)?, verbs);
        };
        let ((verb, rest), receiver) = (call.split_at(end), &text[..text.len() - call.len()]);
        // The second is Go's.
        let is_a_function = says_heap || (receiver, verb) == ("heap.", "Push");
        let may_name_the_heap = match takes {
            Takes::Nothing | Takes::Array => true,
            Takes::Key | Takes::Keys => is_a_function,
            // Such functions take a position, which must not pass for a key.
            Takes::KeysInTheHeap | Takes::OldAndNew => false,
        };
        Some(Self { receiver, verb, meaning, takes, rest, may_name_the_heap })
    }
}

fn after_name(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_')
}

fn is_a_conjunction(word: &str) -> bool {
    ["and", "then", "finally"].iter().any(|own| own.eq_ignore_ascii_case(word))
}

/// Drops the `2.`, `(b)`, `-` or `and then` before an item of a list.
fn without_numbering(mut text: &str) -> &str {
    let is_numbering = |word: &str| {
        let place = word.trim_start_matches('(').strip_suffix(['.', ')']);
        ["-", "*", "•"].contains(&word)
            || is_a_conjunction(word)
            || place.is_some_and(|own| is_letter(own) || own.parse::<u32>().is_ok())
    };
    while let Some((_, rest)) = text.split_once(' ').filter(|(first, _)| is_numbering(first)) {
        text = rest.trim_start();
    }
    text
}

/// Drops such as `self.queue.`, `queue->` and `std::`.
fn without_receiver(mut text: &str) -> &str {
    loop {
        let rest = after_name(text);
        match [".", "->", "::"].iter().find_map(|link| rest.strip_prefix(link)) {
            Some(member) if member.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                text = member
            }
            _ => return text,
        }
    }
}

/// The call in `least = queue.poll()`.
fn after_assignment(text: &str) -> Option<&str> {
    let (target, call) = text.split_once('=')?;
    let is_a_name = target.split_whitespace().all(|word| after_name(word).is_empty());
    (is_a_name && !call.contains('=')).then(|| call.trim_start())
}

/// Where the first word ends, and where it does with those that may belong to it, as in `extract max`.
fn verb_ends(text: &str) -> (usize, usize) {
    let end_of_word = |start: usize| {
        let rest = &text[start..];
        let goes_on = |&(at, c): &(usize, char)| {
            c.is_alphabetic()
                || ("-_".contains(c) && rest[at + 1..].starts_with(char::is_alphabetic))
        };
        start + rest.char_indices().find(|own| !goes_on(own)).map_or(rest.len(), |(at, _)| at)
    };
    let short = end_of_word(0);
    let mut long = short;
    while text[long..].starts_with(' ') {
        let next = &text[long + 1..end_of_word(long + 1)];
        let belongs = |part: &str| {
            ["min", "max", "key", "heap"].iter().any(|own| own.eq_ignore_ascii_case(part))
        };
        if !next.split('-').all(belongs) {
            break;
        }
        long += 1 + next.len();
    }
    (short, long)
}

/// The statements of a line, without its comment. Under `--text` a key may hold any mark, so one
/// counts only where it cannot well be part of a key.
pub fn split<'a, V: Verbs + ?Sized>(line: &'a str, verbs: &V, as_text: bool) -> Vec<&'a str> {
    if is_comment(line) || line.starts_with("//") {
        return vec![];
    }
    let is_a_row = is_a_row_of_cells(line, verbs);
    let starts_with_a_verb = |text: &str| {
        let next = text.split([',', ';']).next().unwrap_or_default();
        Statement::parse(next.trim_start(), verbs).is_some()
    };
    let (mut pieces, mut start, mut end) = (vec![], 0, line.len());
    let (mut quoted_until, mut depth) = (0, 0_usize);
    for (at, mark) in line.char_indices().filter(|(_, c)| !c.is_alphanumeric()) {
        let (before, after) = (&line[..at], &line[at + mark.len_utf8()..]);
        let may_end_here = || !as_text || before.trim_end().ends_with([';', ')']);
        let ends_a_statement = match mark {
            _ if at < quoted_until => false,
            ';' => {
                let is_clear = after.is_empty() || after.starts_with([' ', '\t']);
                !is_a_row && (!as_text || is_clear || starts_with_a_verb(after))
            }
            // As in `insert 5, insert 7`. A cell of CSV has no space before it.
            ',' => {
                let is_a_list = after.starts_with(' ') || before.ends_with(')');
                depth == 0 && is_a_list && may_end_here() && starts_with_a_verb(after)
            }
            // As in `insert 5 and then pop`.
            ' ' => {
                let is_joined = after.split(' ').next().is_some_and(is_a_conjunction);
                depth == 0 && is_joined && may_end_here() && starts_with_a_verb(after)
            }
            '#' | '/' if mark == '#' || after.starts_with('/') => {
                if before.ends_with([' ', '\t', ';', ')']) && may_end_here() {
                    end = at;
                    break;
                }
                false
            }
            _ => {
                depth = (depth + usize::from("([{".contains(mark)))
                    .saturating_sub(")]}".contains(mark).into());
                if before.ends_with([' ', '\t', '(', '[', '{', ',', ';', ':', '=']) {
                    quoted_until = at + quoted_at(&line[at..]).map_or(0, |(_, len)| len);
                }
                false
            }
        };
        if ends_a_statement {
            pieces.push(&line[start..at]);
            start = at + 1;
        }
    }
    pieces.push(&line[start..end]);
    pieces
        .into_iter()
        .map(str::trim)
        .filter(|piece| !piece.is_empty() && !is_a_conjunction(piece))
        .collect()
}

/// Whether a spreadsheet wrote the line, as `push;1,5`.
fn is_a_row_of_cells<V: Verbs + ?Sized>(line: &str, verbs: &V) -> bool {
    let Some((first, rest)) = line.split_once(';') else { return false };
    let Some(bare) = Statement::parse(first, verbs).filter(|own| own.rest.is_empty()) else {
        return false;
    };
    let has_cell = rest.starts_with(|c: char| !c.is_whitespace());
    match bare.takes {
        Takes::Nothing => false,
        Takes::Array => has_cell && Statement::parse(rest, verbs).is_none(),
        _ => has_cell || (!rest.is_empty() && Statement::parse(rest.trim(), verbs).is_none()),
    }
}
