//! The tokens of a list, and of nested records.

use heapworst_messages::{Result, ensure, message};

use crate::decode::{LONGEST_KEY, Text};
use crate::token::starts_with_error_value;

#[rustfmt::skip]
const BRACKETS: [(char, char); 14] = [
    ('[', ']'), ('{', '}'), ('(', ')'), ('<', '>'), ('⟨', '⟩'), ('\u{2329}', '\u{232a}'), ('\u{3008}', '\u{3009}'),
    ('（', '）'), ('［', '］'), ('｛', '｝'), ('【', '】'), ('〔', '〕'), ('《', '》'), ('⟦', '⟧'),
];
#[rustfmt::skip]
const QUOTES: [(char, char); 11] = [
    ('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('„', '“'), ('‚', '‘'), ('«', '»'), ('‹', '›'),
    ('「', '」'), ('『', '』'),
];

pub fn closer_of(opener: char) -> Option<char> {
    BRACKETS.iter().find(|pair| pair.0 == opener).map(|pair| pair.1)
}

pub fn closing_quote(opener: char) -> Option<char> {
    QUOTES.iter().find(|pair| pair.0 == opener).map(|pair| pair.1)
}

pub fn is_bracket(c: char) -> bool {
    !c.is_ascii_alphanumeric() && BRACKETS.iter().any(|pair| pair.0 == c || pair.1 == c)
}

#[derive(Debug, PartialEq)]
pub enum Token {
    Word(String),
    Quoted(String),
    /// A comma, a semicolon or a tab.
    Separator(char),
    /// The `:` or `=` after a field's name.
    Names,
    /// Each holds the closing bracket.
    Open(char),
    Close(char),
    Newline,
}

pub struct Lexer<'a, 'b> {
    pub text: &'b mut Text<'a>,
    /// Whether it reads words. Then a joiner may stand between any two of their letters.
    pub as_text: bool,
    /// The separators that stay within a word where they stand between two digits.
    pub joiners: Vec<char>,
    /// Whether there are [names](Token::Names).
    pub has_fields: bool,
    pub line: u64,
    /// The type that keys were wrapped in, such as `Reverse`.
    pub wrapper: Option<String>,
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\x1a' | '。')
}

impl<'a, 'b> Lexer<'a, 'b> {
    /// It starts `start` bytes into `text`.
    pub fn new(text: &'b mut Text<'a>, start: usize, joiners: Vec<char>) -> Self {
        let line = 1 + text.rest()[..start].matches('\n').count() as u64;
        text.consume(start);
        Self { text, as_text: false, joiners, has_fields: false, line, wrapper: None }
    }

    pub fn next(&mut self) -> Result<Option<Token>> {
        loop {
            let rest = self.text.window(LONGEST_KEY + 8)?;
            let Some(first) = rest.chars().next() else { return Ok(None) };
            let is_remark = |sign: &str| {
                rest.starts_with(sign) && (!self.as_text || rest[sign.len()..].starts_with(' '))
            };
            let comment_end = match first {
                '#' if is_remark("#") && !starts_with_error_value(rest) => Some("\n"),
                '/' if is_remark("//") => Some("\n"),
                '/' if is_remark("/*") => Some("*/"),
                _ => None,
            };
            if let Some(end) = comment_end {
                self.skip_to(end)?;
                continue;
            }
            let (token, len) = match first {
                '\n' => (Some(Token::Newline), 1),
                ',' | ';' | '\t' => (Some(Token::Separator(first)), 1),
                ':' | '=' if self.has_fields => (Some(Token::Names), 1),
                '，' | '、' | '；' => (Some(Token::Separator(',')), first.len_utf8()),
                _ if is_blank(first) => (None, first.len_utf8()),
                _ if is_bracket(first) => (
                    Some(closer_of(first).map_or(Token::Close(first), Token::Open)),
                    first.len_utf8(),
                ),
                _ => match closing_quote(first) {
                    Some(closer) => self.unquote(first, closer)?,
                    None => self.word(),
                },
            };
            self.line += u64::from(token == Some(Token::Newline));
            self.text.consume(len);
            if token.is_some() {
                return Ok(token);
            }
        }
    }

    fn word(&mut self) -> (Option<Token>, usize) {
        let rest = self.text.rest();
        let is_inner =
            |c: char| c.is_ascii_digit() || (self.as_text && (c.is_alphanumeric() || c == '.'));
        let joins = |at: usize, c: char| {
            self.joiners.contains(&c)
                && rest[..at].ends_with(is_inner)
                && rest[at + c.len_utf8()..].starts_with(is_inner)
        };
        let signs = if self.has_fields { ",;，、；:=" } else { ",;，、；" };
        let parts = |c: char| is_blank(c) || signs.contains(c) || is_bracket(c);
        let end = rest.char_indices().find(|&(at, c)| parts(c) && !joins(at, c));
        // Keys of two types need not compare as their values do, unless the types are NumPy's.
        if let Some((_, '(')) = end
            && let Some((name, key, len)) = unwrapped(rest)
            && (name.starts_with("np.") || self.wrapper.get_or_insert(name.into()) == name)
        {
            return (Some(Token::Word(key.into())), len);
        }
        let len = end.map_or(rest.len(), |(at, _)| at);
        (Some(Token::Word(rest[..len].into())), len)
    }

    /// A string as JSON or Python writes it. Other quotation marks have no escapes.
    fn unquote(&mut self, opener: char, closer: char) -> Result<(Option<Token>, usize)> {
        let (rest, has_escapes) = (self.text.rest(), "\"'".contains(opener));
        let (inside, mut is_escaped) = (&rest[opener.len_utf8()..], false);
        let closes = |c: char| {
            let was_escaped = std::mem::replace(&mut is_escaped, false);
            is_escaped = c == '\\' && !was_escaped && has_escapes;
            (c == closer && !was_escaped) || c == '\n'
        };
        let end = inside.find(closes);
        if end.is_none() && !self.text.is_complete() {
            // A field that is no key may be longer than any key.
            let more = 2 * rest.len();
            self.text.window(more)?;
            return self.unquote(opener, closer);
        }
        let (word, after) = inside.split_at(end.unwrap_or(inside.len()));
        let fix = "close it on its line";
        ensure!(after.starts_with(closer), "a quotation mark is not closed, as if cut short", fix);
        let len = opener.len_utf8() + word.len() + closer.len_utf8();
        let text = match opener {
            _ if !has_escapes => Ok(word.trim().into()),
            _ if !word.contains('\\') => Ok(word.into()),
            '"' => serde_json::from_str(&rest[..len]),
            _ => serde_json::from_str(&format!(
                "\"{}\"",
                word.replace("\\'", "'").replace('"', "\\\"")
            )),
        };
        let text =
            text.map_err(|_| message!("a string has an unknown escape", "write it as JSON does"))?;
        Ok((Some(Token::Quoted(text)), len))
    }

    /// Skips to a line's end, which stays, or past any other `end`.
    pub fn skip_to(&mut self, end: &str) -> Result<()> {
        loop {
            let rest = self.text.window(8)?;
            let found = rest.find(end).map(|at| if end == "\n" { at } else { at + end.len() });
            // A window may end within `end`.
            let is_last = found.is_some() || rest.len() < 8;
            let len = found.unwrap_or(rest.floor_char_boundary(rest.len() - usize::from(!is_last)));
            self.line += rest[..len].matches('\n').count() as u64;
            self.text.consume(len);
            if is_last {
                return Ok(());
            }
        }
    }
}

/// The type and the key of `Reverse(5)` or `np.int64(5)`, and the length of it all. `sqrt(4)` is no type.
fn unwrapped(rest: &str) -> Option<(&str, &str, usize)> {
    let (call, after) = rest.split_at(rest.find([')', '=', ',', '\n'])?);
    let (name, key) = call.rsplit_once('(')?;
    let depth = 1 + name.matches('(').count();
    let is_type = name.starts_with(char::is_uppercase) || name.starts_with("np.");
    let is_whole = is_type && !key.is_empty() && after.starts_with(&")".repeat(depth));
    is_whole.then(|| (name, key.trim_matches(['"', '\'']), call.len() + depth))
}
