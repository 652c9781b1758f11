//! Cutting a line into statements, and finding each one's verb.

use super::words::quoted_at;
use super::{Takes, Verbs};
use crate::wrappers::is_comment;

/// A verb, and all that follows it.
pub struct Statement<'a, V> {
    pub verb: &'a str,
    pub meaning: V,
    pub takes: Takes,
    pub rest: &'a str,
    /// Whether a call's first argument may be the heap itself, as in `heappush(h, 5)`.
    pub may_name_the_heap: bool,
}

impl<'a, M> Statement<'a, M> {
    pub fn parse<V: Verbs<Meaning = M> + ?Sized>(text: &'a str, verbs: &V) -> Option<Self> {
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
        let is_a_function = says_heap || ["heap.", "heapq."].contains(&receiver);
        let may_name_the_heap = match takes {
            Takes::Nothing | Takes::Array => true,
            Takes::Key | Takes::Keys => is_a_function,
            // Such functions take a position, which must not pass for a key.
            Takes::KeysInTheHeap | Takes::OldAndNew => false,
        };
        Some(Self { verb, meaning, takes, rest, may_name_the_heap })
    }
}

fn after_name(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_')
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

/// The statements of a line, without its comment. Under `--text` a key may hold a semicolon or a `#`,
/// so those count only where they cannot well be part of one.
pub fn split<'a, V: Verbs + ?Sized>(line: &'a str, verbs: &V, as_text: bool) -> Vec<&'a str> {
    if is_comment(line) || line.starts_with("//") {
        return vec![];
    }
    let is_a_row = is_a_row_of_cells(line, verbs);
    let (mut pieces, mut start, mut end, mut quoted_until) = (vec![], 0, line.len(), 0);
    let is_mark = |&(_, c): &(usize, char)| matches!(c, ';' | '#' | '/' | '"' | '\'' | '“' | '‘');
    for (at, mark) in line.char_indices().filter(is_mark) {
        let (before, rest) = line.split_at(at);
        let begins_a_word = before.ends_with(|c: char| c.is_whitespace() || "([{,;:=)".contains(c));
        if at < quoted_until {
            continue;
        } else if mark == ';' {
            let next = &rest[1..];
            let is_clear = next.is_empty() || next.starts_with([' ', '\t']);
            if !is_a_row && (!as_text || is_clear || Statement::parse(next, verbs).is_some()) {
                pieces.push(&line[start..at]);
                start = at + 1;
            }
        } else if mark == '#' || rest.starts_with("//") {
            let follows_a_statement = before.trim_end().ends_with([';', ')']);
            if follows_a_statement || (!as_text && before.ends_with(char::is_whitespace)) {
                end = at;
                break;
            }
        } else if begins_a_word {
            quoted_until = at + quoted_at(rest).map_or(0, |(_, len)| len);
        }
    }
    pieces.push(&line[start..end]);
    pieces.into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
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
