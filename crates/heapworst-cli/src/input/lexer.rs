//! The tokens of a list.

use anyhow::{Context, Result, ensure};

use super::keys::LONGEST_KEY;
use super::number::is_missing_value;
use super::text::Text;

pub(super) const OPENERS: [char; 6] = ['[', '{', '(', '<', '⟨', '〈'];
const CLOSERS: [char; 6] = [']', '}', ')', '>', '⟩', '〉'];

#[derive(Debug, PartialEq)]
pub(super) enum Token {
    Word(String),
    Quoted(String),
    /// A comma, a semicolon or a tab.
    Separator(char),
    /// Each holds the closing bracket.
    Open(char),
    Close(char),
    Newline,
}

pub(super) struct Lexer<'a> {
    pub text: Text<'a>,
    /// The separators that stay within a word where they stand between two digits.
    pub joiners: Vec<char>,
    pub line: u64,
    /// The most bytes in a word.
    pub longest: usize,
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\x1a')
}

impl<'a> Lexer<'a> {
    pub fn new(text: Text<'a>, joiners: Vec<char>) -> Self {
        Self { text, joiners, line: 1, longest: LONGEST_KEY }
    }

    pub fn next(&mut self) -> Result<Option<Token>> {
        loop {
            let rest = self.text.window(LONGEST_KEY + 8)?;
            let Some(first) = rest.chars().next() else { return Ok(None) };
            let (token, len) = match first {
                '\n' => (Token::Newline, 1),
                ',' | ';' | '\t' => (Token::Separator(first), 1),
                '"' | '\'' => unquote(rest, first)?,
                '#' if !is_missing_value(rest) => {
                    self.skip_line()?;
                    continue;
                }
                _ if is_blank(first) => {
                    self.text.consume(first.len_utf8());
                    continue;
                }
                _ if CLOSERS.contains(&first) => (Token::Close(first), first.len_utf8()),
                _ => match OPENERS.iter().position(|&opener| opener == first) {
                    Some(kind) => (Token::Open(CLOSERS[kind]), first.len_utf8()),
                    None => word(rest, &self.joiners, self.longest)?,
                },
            };
            self.line += u64::from(token == Token::Newline);
            self.text.consume(len);
            return Ok(Some(token));
        }
    }

    /// Stops before the line's end.
    pub fn skip_line(&mut self) -> Result<()> {
        loop {
            let rest = self.text.window(1)?;
            let len = rest.find('\n').unwrap_or(rest.len());
            if len == 0 {
                return Ok(());
            }
            self.text.consume(len);
        }
    }
}

fn word(rest: &str, joiners: &[char], longest: usize) -> Result<(Token, usize)> {
    // NumPy 2 prints a list of its scalars as np.int64(5).
    if rest.starts_with("np.")
        && let Some((call, _)) = rest[..rest.floor_char_boundary(64)].split_once(')')
        && let Some((name, value)) = call.split_once('(')
        && (name.contains("int") || name.contains("float"))
        && !call.contains('\n')
    {
        return Ok((Token::Word(value.into()), call.len() + 1));
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let ends_word = |&(at, c): &(usize, char)| {
        let joins = || {
            joiners.contains(&c)
                && rest[..at].ends_with(is_digit)
                && rest[at + c.len_utf8()..].starts_with(is_digit)
        };
        (is_blank(c) || ",;".contains(c) || OPENERS.contains(&c) || CLOSERS.contains(&c))
            && !joins()
    };
    let len = rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at);
    ensure!(len <= longest, "a key is longer than 65,536 bytes: check the file's separators");
    Ok((Token::Word(rest[..len].into()), len))
}

/// A string as JSON or Python writes it.
fn unquote(rest: &str, quote: char) -> Result<(Token, usize)> {
    let mut is_escaped = false;
    let mut inside =
        rest.char_indices().skip(1).take_while(|&(at, c)| c != '\n' && at <= LONGEST_KEY);
    let closes = |&(_, c): &(usize, char)| {
        let was_escaped = std::mem::replace(&mut is_escaped, false);
        is_escaped = c == '\\' && !was_escaped;
        c == quote && !was_escaped
    };
    let (end, _) =
        inside.find(closes).context("a quotation mark is not closed: close it on the same line")?;
    let as_json = match quote {
        '"' => rest[..=end].to_owned(),
        _ => format!("\"{}\"", rest[1..end].replace("\\'", "'").replace('"', "\\\"")),
    };
    let text = serde_json::from_str(&as_json)
        .ok()
        .context("a string has an unknown escape: write it as JSON does")?;
    Ok((Token::Quoted(text), end + 1))
}
