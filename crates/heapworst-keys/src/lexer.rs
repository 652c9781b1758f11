//! The tokens of a list.

use std::borrow::BorrowMut;
use std::marker::PhantomData;

use anyhow::{Context, Result, bail, ensure};

use crate::decode::Text;
use crate::keys::{LONGEST_KEY, TOO_LONG};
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

fn is_bracket(c: char) -> bool {
    !c.is_ascii_alphanumeric() && BRACKETS.iter().any(|pair| pair.0 == c || pair.1 == c)
}

#[derive(Debug, PartialEq)]
pub enum Token {
    Word(String),
    Quoted(String),
    /// A comma, a semicolon or a tab.
    Separator(char),
    /// Each holds the closing bracket.
    Open(char),
    Close(char),
    Newline,
}

pub struct Lexer<'a, T> {
    pub text: T,
    source: PhantomData<Text<'a>>,
    /// Whether it reads words. Then a joiner may stand between any two of their letters.
    pub as_text: bool,
    /// The separators that stay within a word where they stand between two digits.
    pub joiners: Vec<char>,
    pub line: u64,
    /// The most bytes in a word.
    pub longest: usize,
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\x1a' | '。')
}

impl Lexer<'static, Text<'static>> {
    /// For a look at the start of a file, where a word may be of any length.
    pub fn over(text: &str, joiners: Vec<char>) -> Self {
        Self { longest: usize::MAX, ..Self::new(Text::of(text), joiners) }
    }
}

impl<'a, T: BorrowMut<Text<'a>>> Lexer<'a, T> {
    pub fn new(text: T, joiners: Vec<char>) -> Self {
        Self { text, source: PhantomData, as_text: false, joiners, line: 1, longest: LONGEST_KEY }
    }

    pub fn next(&mut self) -> Result<Option<Token>> {
        loop {
            let rest = self.text.borrow_mut().window(LONGEST_KEY + 8)?;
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
                '，' | '、' | '；' => (Some(Token::Separator(',')), first.len_utf8()),
                _ if is_blank(first) => (None, first.len_utf8()),
                _ if is_bracket(first) => (
                    Some(closer_of(first).map_or(Token::Close(first), Token::Open)),
                    first.len_utf8(),
                ),
                _ => {
                    let (token, len) = match closing_quote(first) {
                        Some(closer) => unquote(rest, first, closer)?,
                        None => word(rest, &self.joiners, self.as_text, self.longest)?,
                    };
                    (Some(token), len)
                }
            };
            self.line += u64::from(token == Some(Token::Newline));
            self.text.borrow_mut().consume(len);
            if token.is_some() {
                return Ok(token);
            }
        }
    }

    /// Skips to a line's end, which stays, or past any other `end`.
    pub fn skip_to(&mut self, end: &str) -> Result<()> {
        loop {
            let text = self.text.borrow_mut();
            let rest = text.window(8)?;
            let found = rest.find(end).map(|at| if end == "\n" { at } else { at + end.len() });
            // A window may end within `end`.
            let is_last = found.is_some() || rest.len() < 8;
            let len = found.unwrap_or(if is_last {
                rest.len()
            } else {
                rest.floor_char_boundary(rest.len() - 1)
            });
            self.line += rest[..len].matches('\n').count() as u64;
            text.consume(len);
            if is_last {
                return Ok(());
            }
        }
    }
}

fn word(rest: &str, joiners: &[char], as_text: bool, longest: usize) -> Result<(Token, usize)> {
    // NumPy 2 prints a list of its scalars as np.int64(5).
    if rest.starts_with("np.")
        && let Some((call, _)) = rest[..rest.floor_char_boundary(64)].split_once(')')
        && let Some((name, value)) = call.split_once('(')
        && (name.contains("int") || name.contains("float"))
        && !call.contains('\n')
    {
        return Ok((Token::Word(value.into()), call.len() + 1));
    }
    let is_digit = |c: char| c.is_ascii_digit() || (as_text && (c.is_alphanumeric() || c == '.'));
    let ends_word = |&(at, c): &(usize, char)| {
        let joins = || {
            joiners.contains(&c)
                && rest[..at].ends_with(is_digit)
                && rest[at + c.len_utf8()..].starts_with(is_digit)
        };
        (is_blank(c) || ",;，、；".contains(c) || is_bracket(c)) && !joins()
    };
    let len = rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at);
    ensure!(len <= longest, TOO_LONG);
    Ok((Token::Word(rest[..len].into()), len))
}

/// A string as JSON or Python writes it. Other quotation marks have no escapes.
fn unquote(rest: &str, opener: char, closer: char) -> Result<(Token, usize)> {
    let (inside, has_escapes) = (&rest[opener.len_utf8()..], "\"'".contains(opener));
    let mut is_escaped = false;
    let closes = |&(_, c): &(usize, char)| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        is_escaped = c == '\\' && !was_escaped && has_escapes;
        c == closer && !was_escaped
    };
    let mut line = inside.char_indices().take_while(|&(at, c)| c != '\n' && at <= LONGEST_KEY);
    let Some((end, _)) = line.find(closes) else {
        ensure!(
            inside.len() <= LONGEST_KEY
                || inside[..inside.floor_char_boundary(LONGEST_KEY)].contains('\n'),
            TOO_LONG
        );
        bail!(
            "a quotation mark is not closed: the list may be cut short, or close it on the same line"
        );
    };
    let (word, len) = (&inside[..end], opener.len_utf8() + end + closer.len_utf8());
    let as_json = match opener {
        '"' => rest[..len].to_owned(),
        '\'' => format!("\"{}\"", word.replace("\\'", "'").replace('"', "\\\"")),
        _ => return Ok((Token::Quoted(word.trim().into()), len)),
    };
    let text = serde_json::from_str(&as_json).ok();
    Ok((Token::Quoted(text.context("a string has an unknown escape: write it as JSON does")?), len))
}
