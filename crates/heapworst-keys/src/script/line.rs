//! Cutting a line into statements.

use super::statement::{CONJUNCTIONS, Statement, Takes, Verbs, after_assignment};
use super::syntax::{self, CLOSERS, OPENERS};
use crate::token::is_among;
use crate::wrappers::is_blank;

/// The statements of a line, without its comment. If the keys are text they may hold any mark, so one counts
/// only where it cannot well be part of a key.
pub fn split<'a, V: Verbs>(line: &'a str, verbs: &V, as_text: bool) -> Vec<&'a str> {
    let is_past_a_key = |at: usize| !as_text || line[..at].trim_end().ends_with([';', ')']);
    let starts_a_comment = |&(at, c, _): &(usize, char, _)| {
        let is_apart = || line[..at].ends_with([' ', '\t', ';', ')']) && is_past_a_key(at);
        (c == '#' || line[at..].starts_with("//")) && (at == 0 || is_apart())
    };
    let line =
        syntax::scan(line).find(starts_a_comment).map_or(line, |(at, ..)| line[..at].trim_end());
    if let Some(tuples) = tuples(line) {
        return tuples;
    }
    let starts_with_a_verb = |text: &str| {
        Statement::parse(text.split([',', ';']).next().unwrap_or_default().trim_start(), verbs)
            .is_some()
    };
    let is_a_row = is_a_row_of_cells(line, verbs);
    let ends_a_statement = |at: usize, mark: char| {
        let (before, after) = (&line[..at], &line[at + mark.len_utf8()..]);
        let is_joined = match mark {
            ';' => {
                let is_clear = !as_text || after.is_empty() || after.starts_with([' ', '\t']);
                return !is_a_row && (is_clear || starts_with_a_verb(after));
            }
            // As in `insert 5, insert 7`. A cell of CSV has no space before it, and a key may look like a code.
            ',' => {
                (after.starts_with(' ') || before.ends_with(')'))
                    && !after.trim_start().starts_with(char::is_numeric)
            }
            // As in `insert 5 and then pop`.
            ' ' => after.split_once(' ').is_some_and(|(word, _)| is_among(word, CONJUNCTIONS)),
            _ => false,
        };
        is_joined && is_past_a_key(at) && starts_with_a_verb(after)
    };
    let mut pieces = syntax::split(line, ends_a_statement);
    pieces.retain(|piece| !is_blank(piece) && (piece.len() > 7 || !is_among(piece, CONJUNCTIONS)));
    pieces
}

/// The items of such a list as `[('insert', 12), 'pop']`, or of the part of it that is on this line.
fn tuples(line: &str) -> Option<Vec<&str>> {
    let list = after_assignment(line).unwrap_or(line).trim_end_matches([',', ';']);
    let first = list.trim_start_matches(|c| OPENERS.contains(&c) || c == ' ');
    let is_listed =
        first.len() < list.len() && (first.is_empty() || syntax::quoted_at(first).is_some());
    if !is_listed {
        return (list == "]").then(Vec::new);
    }
    let is_nested =
        list[..list.len() - first.len()].matches(OPENERS).count() > 1 || first.is_empty();
    let list = list.strip_prefix('[').filter(|_| is_nested).unwrap_or(list);
    let list =
        if syntax::is_balanced(list) { list } else { list.strip_suffix(CLOSERS).unwrap_or(list) };
    let items = syntax::split(list, |_, c| c == ',');
    Some(items.into_iter().map(|item| syntax::inside(item).unwrap_or(item)).collect())
}

/// Whether a spreadsheet wrote the line, as `push;1,5`.
fn is_a_row_of_cells<V: Verbs>(line: &str, verbs: &V) -> bool {
    let Some((first, rest)) = line.split_once(';') else { return false };
    let Some(bare) = Statement::parse(first, verbs).filter(|own| own.rest.is_empty()) else {
        return false;
    };
    let has_cell = rest.starts_with(|c: char| !c.is_whitespace());
    match bare.takes {
        Takes::Nothing | Takes::End => false,
        Takes::Array => has_cell && Statement::parse(rest, verbs).is_none(),
        _ => has_cell || (!rest.is_empty() && Statement::parse(rest.trim(), verbs).is_none()),
    }
}
