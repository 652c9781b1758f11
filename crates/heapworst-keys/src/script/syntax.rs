//! The quotation marks and brackets of a script. Its text has no escapes, so a label may hold anything.

use crate::number::FINE_SPACES;

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
pub const OPENERS: [char; 4] = ['(', '[', '{', '⟨'];
pub const CLOSERS: [char; 4] = [')', ']', '}', '⟩'];

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;，、".contains(c)
}

/// The quoted text that `rest` starts with, and what follows it. Only a mark that ends a word closes it.
pub fn quoted_at(rest: &str) -> Option<(&str, &str)> {
    let &(open, close) = QUOTES.iter().find(|(open, _)| rest.starts_with(*open))?;
    let inside = &rest[open.len_utf8()..];
    let ends_a_word = |c: char| is_separator(c) || CLOSERS.contains(&c) || c == ':';
    let mut splits =
        inside.match_indices(close).map(|(at, mark)| (&inside[..at], &inside[at + mark.len()..]));
    splits.find(|(_, after)| after.chars().next().is_none_or(ends_a_word))
}

/// What is within the quotation marks of `word`, if it has them.
pub fn unquoted(word: &str) -> Option<&str> {
    quoted_at(word).filter(|(_, after)| after.is_empty()).map(|(inside, _)| inside)
}

/// Each character that is not quoted, with its offset and the number of brackets around it. A bracket is
/// not around itself.
pub fn scan(text: &str) -> impl Iterator<Item = (usize, char, isize)> {
    let (mut quoted_until, mut depth, mut unclosed) = (0, 0, String::new());
    text.char_indices().filter_map(move |(at, c)| {
        if at < quoted_until {
            return None;
        }
        let starts_a_word = || {
            text[..at]
                .chars()
                .next_back()
                .is_none_or(|own| is_separator(own) || "([{⟨:=".contains(own))
        };
        if QUOTES.iter().any(|&(open, _)| open == c) && !unclosed.contains(c) && starts_a_word() {
            match quoted_at(&text[at..]) {
                Some((_, after)) => quoted_until = text.len() - after.len(),
                None => unclosed.push(c),
            }
            return None;
        }
        let opens = isize::from(OPENERS.contains(&c));
        depth += opens - isize::from(CLOSERS.contains(&c));
        Some((at, c, depth - opens))
    })
}

pub fn is_balanced(text: &str) -> bool {
    let (mut open, mut marks) = (0, scan(text));
    let is_within = |(_, c, depth): (_, char, isize)| {
        open = depth + isize::from(OPENERS.contains(&c));
        depth >= 0
    };
    marks.all(is_within) && open == 0
}

/// What is within the brackets of `word`, if it is one pair of them.
pub fn inside(word: &str) -> Option<&str> {
    let within = word.strip_prefix(OPENERS)?.strip_suffix(CLOSERS)?;
    is_balanced(within).then(|| within.trim())
}

/// The parts that are not empty, between those characters outside all brackets at which `parts` holds.
pub fn split(text: &str, parts: impl Fn(usize, char) -> bool) -> Vec<&str> {
    let cuts = scan(text).filter(|&(at, c, depth)| depth == 0 && parts(at, c));
    let mut start = 0;
    let cuts = cuts.map(|(at, c, _)| (at, at + c.len_utf8())).chain([(text.len(), 0)]);
    cuts.map(|(end, next)| text[std::mem::replace(&mut start, next)..end].trim())
        .filter(|part| !part.is_empty())
        .collect()
}

/// The words, with their quotation marks and brackets. A comma between two digits is still within one.
pub fn words(text: &str) -> Vec<&str> {
    let is_digit = |c: char| c.is_ascii_digit();
    let joins = |at: usize, c: char| {
        let is_inner =
            text[..at].ends_with(is_digit) && text[at + c.len_utf8()..].starts_with(is_digit);
        is_inner && (c == ',' || FINE_SPACES.contains(&c))
    };
    split(text, |at, c| is_separator(c) && !joins(at, c))
}
