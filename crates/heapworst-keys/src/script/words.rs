//! The words that follow a verb, and the brackets that they stand in.

use anyhow::{Result, ensure};

use crate::number::FINE_SPACES;
use crate::quote;

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
const OPENERS: &str = "([{⟨";
const CLOSERS: &str = ")]}⟩";

/// The innermost brackets around a word.
#[derive(Clone, Copy, PartialEq)]
pub enum Within {
    Nothing,
    /// Round ones, which open at this offset.
    Round(usize),
    List,
}

#[derive(Clone, Copy)]
pub struct Word<'a> {
    /// A comma between two digits is still within it.
    pub text: &'a str,
    /// Its offsets, with any quotation marks.
    pub span: (usize, usize),
    pub is_quoted: bool,
    pub within: Within,
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;，、".contains(c)
}

/// The quoted text that `rest` starts with, and its length with its marks. Only a mark that ends a
/// word closes it, so it needs no escapes.
pub fn quoted_at(rest: &str) -> Option<(&str, usize)> {
    let &(open, close) = QUOTES.iter().find(|(open, _)| rest.starts_with(*open))?;
    let inside = &rest[open.len_utf8()..];
    let ends_a_word = |&(at, mark): &(usize, &str)| {
        inside[at + mark.len()..]
            .chars()
            .next()
            .is_none_or(|c| is_separator(c) || CLOSERS.contains(c))
    };
    let (at, mark) = inside.match_indices(close).find(ends_a_word)?;
    Some((&inside[..at], open.len_utf8() + at + mark.len()))
}

/// The length of the bare word that `rest` starts with. It keeps the brackets that it opens itself.
fn bare_len(rest: &str) -> usize {
    let mut depth = 0_usize;
    for (at, c) in rest.char_indices() {
        let is_between_digits = || {
            let is_digit = |c: char| c.is_ascii_digit();
            rest[..at].ends_with(is_digit) && rest[at + c.len_utf8()..].starts_with(is_digit)
        };
        let may_join = c == ',' || FINE_SPACES.contains(&c);
        if (is_separator(c) && !(may_join && is_between_digits()))
            || (depth == 0 && CLOSERS.contains(c))
        {
            return at;
        }
        depth = depth + usize::from(OPENERS.contains(c)) - usize::from(CLOSERS.contains(c));
    }
    rest.len()
}

pub fn split(text: &str) -> Result<Vec<Word<'_>>> {
    let (mut words, mut open) = (vec![], vec![]);
    // Such as `replace: 4` and `heap = [3, 1]`.
    let mut at = text.len() - text.trim_start().trim_start_matches([':', '=']).len();
    let unmatched = || {
        format!(
            "the brackets of {} do not match: mend them, or put a label in quotes",
            quote(text.trim())
        )
    };
    while let Some(c) = text[at..].chars().next() {
        let mut len = c.len_utf8();
        if OPENERS.contains(c) {
            open.push(if c == '(' { Within::Round(at) } else { Within::List });
        } else if CLOSERS.contains(c) {
            ensure!(open.pop().is_some(), unmatched());
        } else if !is_separator(c) {
            let quoted = quoted_at(&text[at..]);
            len = quoted.map_or_else(|| bare_len(&text[at..]), |(_, len)| len);
            words.push(Word {
                text: quoted.map_or(&text[at..at + len], |(inside, _)| inside),
                span: (at, at + len),
                is_quoted: quoted.is_some(),
                within: open.last().copied().unwrap_or(Within::Nothing),
            });
        }
        at += len;
    }
    ensure!(open.is_empty(), unmatched());
    Ok(words)
}

/// All that follows a verb, as one key: without a call's brackets, a cell's delimiter or quotes.
pub fn whole(rest: &str) -> &str {
    let called = rest.strip_prefix('(').and_then(|call| call.strip_suffix(')'));
    let key = called.or(rest.strip_prefix([',', ';', ':'])).unwrap_or(rest).trim();
    let unquoted = ['"', '\''].iter().find_map(|&mark| key.strip_prefix(mark)?.strip_suffix(mark));
    unquoted.unwrap_or(key)
}
