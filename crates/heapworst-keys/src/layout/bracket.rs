//! Where a bracketed list starts, in data, in a declaration or in a formula.

use super::Head;
use crate::lexer::{closer_of, closing_quote};
use crate::token::is_heading;
use crate::wrappers::{Line, MOST_HEADINGS, lines};

/// The offset of the list's bracket, if only headings come before its line.
pub fn find(head: Head) -> Option<usize> {
    let mut leading = lines(head.text).take(if head.as_text { 1 } else { MOST_HEADINGS + 1 });
    let line = leading.find(|&line| in_line(line).is_some() || !is_heading(line.text))?;
    let start = in_line(line)?;
    (!head.as_text || holds_words(head, line, start)).then_some(start)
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
    let own_line = &head.text[start..line.offset + line.text.len()];
    let is_word = |other: &str| other.starts_with('#') && !other.starts_with("# ");
    let is_only_line = lines(head.text).nth(1).is_none() && !head.text.lines().any(is_word);
    let goes_on =
        !own_line.contains(closer) && (own_line.ends_with(',') || own_line.chars().count() == 1);
    let is_one_group = own_line.matches(closer).count() == 1 || closer == ']';
    (is_quoted && (is_only_line || !own_line.ends_with(closer)))
        || (is_closed && (goes_on || (is_only_line && is_one_group)))
}

pub fn in_line(line: Line) -> Option<usize> {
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
    let is_label =
        assigned.is_some() && !text.contains(['=', '＝', '<']) && !list.contains([',', '，']);
    (is_code && !is_label).then(|| line.offset + text.len() - list.len())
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
