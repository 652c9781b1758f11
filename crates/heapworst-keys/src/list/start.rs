//! Where a list starts: at its bracket in data, a declaration or a formula, or after its name.

use crate::collector::Collector;
use crate::lexer::{closer_of, closing_quote};
use crate::number::is_number;
use crate::token::{counts_up, is_among, is_heading};
use crate::wrappers::{Head, Line, MOST_HEADINGS, lines};

/// The calls whose arguments are the keys. Those of any other, such as `range`, may mean anything.
const MAKERS: &str = "c of aslist listof arrayof intarrayof mutablelistof list";
/// A call whose name holds one of these words keeps the list that it is given as it is.
const HOLDERS: &str = "array list vec deque tensor queue heap series tuple from";
const INDEX_NAMES: &str = "index indices idx i position pos";

/// The offset of such a list, if only headings come before its line.
pub fn find(head: Head, keys: &mut Collector) -> Option<usize> {
    // With a skip or a column, the user has said where the keys are.
    let may_have_a_name = head.options.skip.is_none() && !head.names_a_column();
    for line in lines(head.text).take(if head.as_text { 1 } else { MOST_HEADINGS + 1 }) {
        if let Some(start) = bracket_in(line) {
            return (!head.as_text || holds_words(head, line, start)).then_some(start);
        }
        if let Some((name, start)) = name_in(head, line).filter(|_| may_have_a_name) {
            keys.leave_out(line.number, name, "the list's name");
            return Some(start);
        }
        let mut words = words_of(line.text);
        let is_index =
            words.next().is_some_and(|name| is_among(name, INDEX_NAMES)) && counts_up(words);
        if !is_heading(line.text) && !is_index {
            break;
        }
    }
    None
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', '\t', ',', ';', ':', '"']).filter(|word| !word.is_empty())
}

/// The name in `Array: 3 1 2`, `Keys 3 1 2` or `After the build [3, 1]`, and the offset of the keys. If other
/// keys follow such a line it is a heading, and in a row of CSV it is part of a word.
fn name_in<'a>(head: Head, line: Line<'a>) -> Option<(&'a str, usize)> {
    let is_a_mark =
        |&(at, mark): &(usize, &str)| mark != "[" || head.as_text || line.text[..at].ends_with(' ');
    let marked = line.text.match_indices([':', '=', '[']).find(is_a_mark).map(|(at, _)| at);
    let is_a_row =
        !head.as_text && words_of(line.text).skip(1).filter(|word| is_number(word)).count() > 2;
    let bare = line.text.find([' ', '\t', ',', ';']).filter(|_| is_a_row);
    let (name, rest) = line.text.split_at(marked.or(bare)?);
    let (name, list) =
        (name.trim_matches('"'), rest[usize::from(!rest.starts_with('['))..].trim_start());
    let is_whole = if head.as_text {
        let is_csv = list.replace(", ", "").contains(',');
        head.text.trim() == line.text
            && rest[1..].starts_with(' ')
            && !is_csv
            && line.text.starts_with(name)
    } else {
        let is_last = lines(&head.text[line.end()..]).next().is_none();
        (is_last || (list.starts_with('[') && !list.contains(']'))) && is_heading(name)
    };
    let is_name = name.starts_with(char::is_alphabetic)
        && !name.contains([',', ';', '"'])
        && (head.as_text || name.contains('(') == name.contains(')'));
    let is_several = list.contains([' ', ',', ';', '\t']) || list == "[";
    (is_name && is_whole && is_several).then(|| (name, line.end() - list.len()))
}

/// Lines of words may well start with brackets. A list's bracket closes only at the very end.
fn holds_words(head: Head, line: Line, start: usize) -> bool {
    let mut inside = head.text[start..].chars();
    let Some(closer) = inside.next().and_then(closer_of) else { return false };
    let first = inside.as_str().trim_start_matches(['[', ' ', '\t', '\n']);
    let is_quoted = first.starts_with(|c| closing_quote(c).is_some());
    let is_json =
        head.text[start..].trim_start_matches(['[', '{', ' ', '\t', '\n']).starts_with('"')
            && head.text[start..].contains("\":");
    let end = head.text.trim_end().trim_end_matches([';', '.', '。', ',']);
    let is_closed = !head.is_complete || end.ends_with([closer, ')']);
    let own_line = &head.text[start..line.end()];
    let is_word = |other: &str| other.starts_with('#') && !other.starts_with("# ");
    let is_only_line = lines(head.text).nth(1).is_none() && !head.text.lines().any(is_word);
    let goes_on =
        !own_line.contains(closer) && (own_line.ends_with(',') || own_line.chars().count() == 1);
    let is_one_group = own_line.matches(closer).count() == 1 || closer == ']';
    is_json
        || head.names_a_column()
        || (is_quoted && (is_only_line || !own_line.ends_with(closer)))
        || (is_closed && (goes_on || (is_only_line && is_one_group)))
}

pub fn bracket_in(line: Line) -> Option<usize> {
    let text = line.text;
    let starts_list = text.starts_with(|c| closer_of(c).is_some()) && !text.starts_with("[]");
    let assigned =
        ["=", "＝", "<-", ": ", "："].iter().find_map(|sign| Some(text.find(sign)? + sign.len()));
    let is_target = |&end: &usize| !starts_list && !text[..end].contains([',', '{']);
    let assigned = assigned.filter(is_target);
    if text.starts_with('"') && !text.contains("\": [") {
        return None;
    }
    let value = text[assigned.unwrap_or(0)..].trim_start();
    let list = after_types_and_calls(value)?;
    let prefix = &value[..value.len() - list.len()];
    // `Results [2024]` and `Date: (unknown)` are headings, and `keys[3]` is one element.
    let is_several = list.contains([',', '，']);
    let is_code = prefix.is_empty()
        || (prefix.ends_with(") ") && list.starts_with('['))
        || (prefix.starts_with(|c: char| c.is_alphabetic() || "&[".contains(c))
            && (!prefix.ends_with(' ') || list.starts_with('{'))
            && (is_several || !(list.starts_with('[') && prefix.ends_with(char::is_alphanumeric)))
            && (assigned.is_some()
                || is_several
                || !list.contains(char::is_alphabetic) && !list.starts_with('(')));
    let is_remark = assigned.is_some() && !text.contains(['=', '＝', '<']) && !is_several;
    (is_code && !is_remark).then(|| line.end() - list.len())
}

/// Skips such things as `new int[]`, `[5]int`, `vector<int> v`, the length in `(4) [` and a call around a list.
fn after_types_and_calls(mut value: &str) -> Option<&str> {
    const INNER_LISTS: [&str; 5] = ["[", "{", "Arrays.asList(", "List.of(", "vec!["];
    for skipped in 0..8 {
        let (at, opener) = value.char_indices().find(|&(_, c)| closer_of(c).is_some())?;
        let name = value[..at].rsplit(|c: char| !c.is_alphanumeric()).next()?.to_lowercase();
        let (list, is_called) = (&value[at..], !name.is_empty() || skipped > 0);
        let inner = &list[opener.len_utf8()..];
        let keeps_it = name.is_empty() || HOLDERS.split(' ').any(|word| name.contains(word));
        value = match (opener, inner.split_once(closer_of(opener)?)) {
            ('<', Some((_, after))) if is_called => after,
            ('[', Some((size, after)))
                if after.contains('{') && !size.contains([',', '"', '{']) =>
            {
                after
            }
            ('(', Some((size, after)))
                if size.parse::<u64>().is_ok() && after.starts_with(" [") =>
            {
                after
            }
            ('(', _) if is_called && INNER_LISTS.iter().any(|own| inner.starts_with(own)) => {
                keeps_it.then_some(inner)?
            }
            ('(', _) if is_called && !is_among(&name, MAKERS) => return None,
            _ => return Some(list),
        };
    }
    None
}
