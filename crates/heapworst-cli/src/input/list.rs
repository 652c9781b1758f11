//! Reading a list in a known layout.

use anyhow::{Context, Result, bail, ensure};

use super::Keys;
use super::lexer::{Lexer, Token};
use super::number::{Mark, is_number};
use super::quote;
use super::text::Text;

const DEEPEST_NESTING: usize = 16;

#[derive(Default)]
pub(super) struct Layout {
    /// The bytes before the keys or their bracket.
    pub start: usize,
    pub is_bracketed: bool,
    /// Whether rows of several keys were asked for as one list.
    pub may_flatten: bool,
    /// Whether a long file began with one key a line, and so must go on so.
    pub is_column: bool,
    pub joiners: Vec<char>,
    /// `None` for text.
    pub mark: Option<Mark>,
}

pub(super) fn read(mut text: Text, layout: Layout, keys: &mut Keys) -> Result<()> {
    let line = 1 + text.rest()[..layout.start].matches('\n').count() as u64;
    text.consume(layout.start);
    let lexer = Lexer { line, ..Lexer::new(text, layout.joiners.clone()) };
    let mut list =
        List { lexer, layout, keys, open: vec![], on_line: 0, gaps: 0, rows: 0, is_closed: false };
    list.read().with_context(|| format!("line {}", list.lexer.line))
}

struct List<'a, 'b> {
    lexer: Lexer<'a>,
    layout: Layout,
    keys: &'b mut Keys,
    /// The closing bracket of each open one.
    open: Vec<char>,
    on_line: usize,
    /// Commas and semicolons since the last key or the line's start.
    gaps: usize,
    /// The innermost brackets that have held a key.
    rows: usize,
    is_closed: bool,
}

impl List<'_, '_> {
    fn read(&mut self) -> Result<()> {
        let mut is_new_row = false;
        loop {
            if !is_new_row {
                self.read_bare_integers()?;
            }
            match self.lexer.next()? {
                None => break,
                Some(Token::Newline) => (self.on_line, self.gaps) = (0, 0),
                Some(Token::Separator(separator)) => self.gaps += usize::from(separator != '\t'),
                Some(Token::Open(closer)) => {
                    let is_expected = self.layout.is_bracketed && !self.is_closed;
                    ensure!(
                        is_expected,
                        "a bracket opens here, but a file holds one list: remove it"
                    );
                    ensure!(
                        self.open.len() < DEEPEST_NESTING,
                        "brackets nest more than {DEEPEST_NESTING} deep: use a flat list"
                    );
                    self.open.push(closer);
                    is_new_row = true;
                }
                Some(Token::Close(closer)) => self.close(closer)?,
                Some(Token::Word(word)) if self.is_closed && word.starts_with("dtype=") => {
                    self.lexer.skip_line()?
                }
                Some(Token::Word(word)) if word == "." && (self.is_closed || self.on_line > 0) => {}
                Some(Token::Word(word) | Token::Quoted(word)) => {
                    self.rows += usize::from(std::mem::take(&mut is_new_row));
                    self.push(&word)?;
                }
            }
        }
        ensure!(self.open.is_empty(), "a bracket is never closed: the list may be cut short");
        Ok(())
    }

    fn close(&mut self, closer: char) -> Result<()> {
        // The call that NumPy prints around a list ends after it.
        if self.is_closed && closer == ')' {
            return Ok(());
        }
        ensure!(self.open.pop() == Some(closer), "{closer} closes no bracket: remove it");
        ensure!(
            self.rows <= 1 || self.rows == self.keys.len() || self.layout.may_flatten,
            "these nested lists are a table: keep one of them, or add --list to read them as one"
        );
        self.is_closed = self.open.is_empty();
        Ok(())
    }

    fn push(&mut self, word: &str) -> Result<()> {
        ensure!(!self.is_closed, "{} follows the end of the list: remove it", quote(word));
        // Within brackets, a comma may lead a line.
        if self.gaps > usize::from(self.on_line > 0 || self.layout.is_bracketed) {
            bail!(
                "an empty field comes before {}: fill it, or choose a column with --column",
                quote(word)
            );
        }
        ensure!(
            self.on_line == 0 || !self.layout.is_column,
            "the file began with one key a line, but this has more: add --list, or --decimal if it is one number"
        );
        (self.on_line, self.gaps) = (self.on_line + 1, 0);
        self.lexer.text.saw_key();
        let Some(mark) = self.layout.mark else { return self.keys.push_text(word) };
        let without_full_stop = word.strip_suffix('.').filter(|start| is_number(start));
        self.keys.push_number(without_full_stop.unwrap_or(word), mark)
    }

    /// The fast path: short runs of digits, each followed at once by a line's end or a separator.
    /// It does what the tokens would, and leaves all else to them.
    fn read_bare_integers(&mut self) -> Result<()> {
        let is_plain =
            self.layout.mark.is_some() && self.keys.takes_bare_integers() && !self.is_closed;
        let may_share_a_line = !self.layout.is_column && self.layout.joiners.is_empty();
        if !is_plain
            || self.gaps > usize::from(self.on_line > 0)
            || (self.on_line > 0 && !may_share_a_line)
        {
            return Ok(());
        }
        let (mut done, mut value, mut digits) = (0, 0, 0);
        for &byte in self.lexer.text.rest().as_bytes() {
            if byte.is_ascii_digit() && digits < 18 {
                (value, digits) = (10 * value + i64::from(byte - b'0'), digits + 1);
                continue;
            }
            if digits == 0 || !(byte == b'\n' || (may_share_a_line && matches!(byte, b',' | b' ')))
            {
                break;
            }
            self.keys.push_integer(value)?;
            self.lexer.line += u64::from(byte == b'\n');
            self.on_line = if byte == b'\n' { 0 } else { self.on_line + 1 };
            self.gaps = usize::from(byte == b',');
            (done, value, digits) = (done + digits + 1, 0, 0);
        }
        if done > 0 {
            self.lexer.text.consume(done);
            self.lexer.text.saw_key();
        }
        Ok(())
    }
}
