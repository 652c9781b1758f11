//! Where a list starts: at its bracket in data, a declaration or a formula, or after its name.

use super::Head;
use crate::lexer::{closer_of, closing_quote};
use crate::token::is_heading;
use crate::wrappers::{Line, MOST_HEADINGS, lines};
use crate::{Keys, quote};

/// The offset of such a list, if only headings come before its line.
pub fn find(head: Head, keys: &mut Keys) -> Option<usize> {
    // With --skip or --column, the user has said where the keys are.
    let may_guess = head.options.skip.is_none() && head.options.column.is_none();
    for line in lines(head.text).take(if head.as_text { 1 } else { MOST_HEADINGS + 1 }) {
        if let Some(start) = bracket_in(line) {
            let field = first_field(&head.text[start..]).filter(|_| may_guess).unwrap_or(0);
            return (!head.as_text || holds_words(head, line, start)).then_some(start + field);
        }
        if let Some((name, start)) = name_in(head, line).filter(|_| may_guess) {
            keys.note(format!("{} is taken as the list's name; --skip 0 keeps it", quote(name)));
            return Some(start);
        }
        if !is_heading(line.text) {
            break;
        }
    }
    None
}

/// Where the list starts in an object that is printed around it, such as `{ heap: [3, 1] }`.
fn first_field(object: &str) -> Option<usize> {
    let (before, _) = object.strip_prefix('{')?.split_once('[')?;
    (before.trim_end().ends_with([':', '=']) && !before.contains('}')).then_some(1 + before.len())
}

/// The name in `Array: 3 1 2` or `Int32Array(3) [`, and the offset of the keys. If other keys follow
/// such a line it is a heading, and in a row of CSV it is part of a word.
fn name_in<'a>(head: Head, line: Line<'a>) -> Option<(&'a str, usize)> {
    let (name, rest) = line.text.split_at(line.text.find([':', '=', '['])?);
    let list = rest.trim_start_matches([':', '=', ' ', '\t']);
    let is_whole = if head.as_text {
        let is_csv = list.replace(", ", "").contains(',');
        head.text.trim() == line.text && rest[1..].starts_with(' ') && !is_csv
    } else {
        lines(&head.text[line.end()..]).next().is_none()
            || (list.starts_with('[') && !list.contains(']'))
    };
    let is_name = name.starts_with(char::is_alphabetic) && !name.contains([',', ';', '"']);
    let is_several = list.contains([' ', ',', '\t', '[']);
    (is_name && is_whole && is_several).then(|| (name.trim_end(), line.end() - list.len()))
}

/// Lines of words may well start with brackets. A list's bracket closes only at the very end.
fn holds_words(head: Head, line: Line, start: usize) -> bool {
    let mut inside = head.text[start..].chars();
    let Some(closer) = inside.next().and_then(closer_of) else { return false };
    let is_quoted = inside
        .as_str()
        .trim_start_matches(['[', ' ', '\t', '\n'])
        .starts_with(|c| closing_quote(c).is_some());
    let end = head.text.trim_end().trim_end_matches([';', '.', '。', ',']);
    let is_closed = !head.is_complete || end.ends_with([closer, ')']);
    let own_line = &head.text[start..line.end()];
    let is_word = |other: &str| other.starts_with('#') && !other.starts_with("# ");
    let is_only_line = lines(head.text).nth(1).is_none() && !head.text.lines().any(is_word);
    let goes_on =
        !own_line.contains(closer) && (own_line.ends_with(',') || own_line.chars().count() == 1);
    let is_one_group = own_line.matches(closer).count() == 1 || closer == ']';
    (is_quoted && (is_only_line || !own_line.ends_with(closer)))
        || (is_closed && (goes_on || (is_only_line && is_one_group)))
}

pub fn bracket_in(line: Line) -> Option<usize> {
    let text = line.text;
    let starts_list = text.starts_with(|c| closer_of(c).is_some()) && !text.starts_with("[]");
    let assigned =
        ["=", "＝", "<-", ": ", "："].iter().find_map(|sign| Some(text.find(sign)? + sign.len()));
    let assigned = assigned.filter(|&end| !starts_list && !text[..end].contains(','));
    if text.starts_with('"') && !text.contains("\": [") {
        return None;
    }
    let value = text[assigned.unwrap_or(0)..].trim_start();
    let list = after_types_and_calls(value)?;
    let prefix = &value[..value.len() - list.len()];
    // `time(s)` and `Results (2024)` are headings.
    let is_code = prefix.is_empty()
        || (prefix.starts_with(|c: char| c.is_alphabetic() || "&[".contains(c))
            && (!prefix.ends_with(' ') || list.starts_with('{'))
            && (assigned.is_some()
                || list.contains(',')
                || !list.contains(char::is_alphabetic) && !list.starts_with('(')));
    // So is `Date: (unknown)`.
    let is_remark =
        assigned.is_some() && !text.contains(['=', '＝', '<']) && !list.contains([',', '，']);
    (is_code && !is_remark).then(|| line.end() - list.len())
}

/// Skips such things as `new int[]`, `[5]int`, `vector<int> v` and the call around an array.
fn after_types_and_calls(mut value: &str) -> Option<&str> {
    const INNER_LISTS: [&str; 5] = ["[", "{", "Arrays.asList(", "List.of(", "vec!["];
    for skipped in 0..8 {
        let (at, opener) = value.char_indices().find(|&(_, c)| closer_of(c).is_some())?;
        let (list, is_named) = (&value[at..], value[..at].ends_with(|c: char| c.is_alphanumeric()));
        let inner = &list[opener.len_utf8()..];
        value = match (opener, inner.split_once(closer_of(opener)?)) {
            ('<', Some((_, after))) if is_named => after,
            ('[', Some((size, after))) if after.contains('{') && !size.contains([',', '"']) => {
                after
            }
            ('(', _)
                if (is_named || skipped > 0)
                    && INNER_LISTS.iter().any(|own| inner.starts_with(own)) =>
            {
                inner
            }
            _ => return Some(list),
        };
    }
    None
}
