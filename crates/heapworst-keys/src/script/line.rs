//! Cutting a line into statements.

use super::statement::{Statement, is_a_conjunction};
use super::words::quoted_at;
use super::{Takes, Verbs};
use crate::wrappers::is_comment;

/// The statements of a line, without its comment. Under `--text` a key may hold any mark, so one
/// counts only where it cannot well be part of a key.
pub fn split<'a, V: Verbs>(line: &'a str, verbs: &V, as_text: bool) -> Vec<&'a str> {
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
fn is_a_row_of_cells<V: Verbs>(line: &str, verbs: &V) -> bool {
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
