//! Reading a list in a known layout.

use anyhow::{Context, Result, bail, ensure};

use crate::decode::Text;
use crate::keys::NOT_COMPARABLE;
use crate::layout::List;
use crate::lexer::{Lexer, Token};
use crate::number::is_number;
use crate::token::{is_missing_value, without_suffix};
use crate::{Keys, quote};

const DEEPEST_NESTING: usize = 16;
const CONJUNCTIONS: [&str; 7] = ["and", "&", "und", "et", "y", "и", "和"];

pub fn read(text: &mut Text, layout: List, keys: &mut Keys) -> Result<()> {
    let line = 1 + text.rest()[..layout.start].matches('\n').count() as u64;
    text.consume(layout.start);
    keys.keeps_lines &= !layout.is_bracketed;
    let mut lexer = Lexer::new(text, layout.joiners.clone());
    (lexer.line, lexer.as_text) = (line, keys.mark.is_none());
    let mut list = Reader { lexer, layout, keys, state: State::default() };
    list.read().with_context(|| format!("line {}", list.lexer.line))?;
    list.settle_sizes()?;
    if let Some(name) = &list.lexer.wrapper {
        list.keys.note(format!("each {name}(…) is read, and ordered, as the key within it"));
    }
    if !list.state.has_shared_a_line && !list.layout.is_bracketed {
        list.keys.doubt_the_first();
    }
    Ok(())
}

struct Reader<'a, 'b> {
    lexer: Lexer<'a, 'b>,
    layout: List,
    keys: &'b mut Keys,
    state: State,
}

#[derive(Default)]
struct State {
    /// The closing bracket of each open one.
    open: Vec<char>,
    /// The keys so far on this line.
    on_line: usize,
    /// Commas and semicolons since the last key or the line's start.
    gaps: usize,
    /// Tabs since then.
    tabs: usize,
    /// How many innermost lists have held a key, and whether the next key begins another.
    rows: usize,
    is_new_row: bool,
    /// Whether the list's bracket has closed, and whether a comma has come since.
    is_closed: bool,
    has_more_fields: bool,
    has_shared_a_line: bool,
    has_quoted: bool,
    /// How many keys there were at a final "and".
    before_and: Option<usize>,
    /// The keys in the row after a line of sizes.
    first_row: Option<usize>,
}

impl State {
    /// Code goes on after its list, as in `].to_vec();`, `], dtype=int32)` or `], size: 6 }`. Another
    /// list there is not passed over.
    fn is_more_code(&self, word: &str, rest: &str) -> bool {
        let is_field = self.has_more_fields && word.contains(['=', ':']);
        let holds_a_list = || rest.lines().next().is_some_and(|line| line.contains('['));
        self.is_closed
            && (word.starts_with(".to_")
                || word.starts_with("dtype=")
                || is_field && !holds_a_list())
    }

    fn is_final_and(&self, word: &str, keys: &Keys) -> bool {
        let is_no_key = keys.mark.is_some() || self.has_quoted;
        is_no_key && CONJUNCTIONS.contains(&word) && !keys.is_empty() && self.before_and.is_none()
    }
}

impl Reader<'_, '_> {
    fn read(&mut self) -> Result<()> {
        loop {
            self.read_plain_numbers()?;
            let state = &mut self.state;
            match self.lexer.next()? {
                None => break,
                Some(Token::Newline) => {
                    if let Some((_, sizes)) = &self.layout.sizes
                        && self.keys.len() > sizes.len()
                    {
                        state.first_row.get_or_insert(state.on_line);
                    }
                    (state.on_line, state.gaps, state.tabs) = (0, 0, 0);
                }
                Some(Token::Separator('\t')) => state.tabs += 1,
                Some(Token::Separator(',')) if state.is_closed => state.has_more_fields = true,
                Some(Token::Separator(_)) => state.gaps += 1,
                Some(Token::Word(word)) if state.is_more_code(&word, self.lexer.text.rest()) => {
                    self.lexer.skip_to("\n")?
                }
                Some(Token::Open(closer)) => self.open(closer)?,
                Some(Token::Close(closer)) => self.close(closer)?,
                Some(Token::Word(word))
                    if word == "." && (state.is_closed || state.on_line > 0) => {}
                Some(Token::Word(word)) if state.is_final_and(&word, self.keys) => {
                    (state.before_and, state.gaps) = (Some(self.keys.len()), 0);
                }
                Some(Token::Word(word)) => self.push_bare(&word)?,
                Some(Token::Quoted(word)) => {
                    state.has_quoted = true;
                    self.push(&word)?;
                }
            }
        }
        ensure!(self.state.open.is_empty(), "a bracket is never closed: the list may be cut short");
        ensure!(
            self.state.before_and.is_none_or(|before| before + 1 == self.keys.len()),
            "an \"and\" is not just before the last key: remove it"
        );
        Ok(())
    }

    /// A first line of one number is the count if just so many keys follow. If it announces only
    /// some of them, there is more in the file than one list.
    fn settle_sizes(&mut self) -> Result<()> {
        let Some((line, sizes)) = &self.layout.sizes else { return Ok(()) };
        let (skip, rest) = (sizes.len(), self.keys.len().saturating_sub(sizes.len()));
        if sizes[..] == [rest] {
            self.keys
                .note(format!("line {line} is taken as the number of keys; --skip 0 keeps it"));
            self.keys.remove_first();
            return Ok(());
        }
        let product = sizes.iter().try_fold(1_usize, |product, &size| product.checked_mul(size));
        ensure!(
            product != Some(rest)
                && !sizes.iter().any(|&size| size == rest || Some(size) == self.state.first_row),
            "line {line} looks like a count line, but the file holds more than a count and its keys: \
             add --skip {skip} to read all that follows it, or --skip 0 to read everything"
        );
        self.keys.note(format!(
            "line {line} is read as keys too; if it is a count line, add --skip {skip}"
        ));
        Ok(())
    }

    fn open(&mut self, closer: char) -> Result<()> {
        let is_expected = self.layout.is_bracketed && !self.state.is_closed;
        ensure!(is_expected, "a bracket opens here, but a file holds one list: remove it");
        let is_too_deep = self.state.open.len() == DEEPEST_NESTING;
        ensure!(!is_too_deep, "brackets nest more than {DEEPEST_NESTING} deep: use a flat list");
        self.state.open.push(closer);
        self.state.is_new_row = true;
        Ok(())
    }

    fn close(&mut self, closer: char) -> Result<()> {
        let state = &mut self.state;
        // A call or an object around the list ends after it.
        if state.is_closed && matches!(closer, ')' | '}') {
            return Ok(());
        }
        ensure!(state.open.pop() == Some(closer), "{closer} closes no bracket: remove it");
        ensure!(
            state.rows <= 1 || state.rows == self.keys.offered() || self.layout.may_flatten,
            "these nested lists are a table: choose a column with --column, or add --list to read them as one"
        );
        state.is_closed = state.open.is_empty();
        Ok(())
    }

    fn push_bare(&mut self, word: &str) -> Result<()> {
        if self.keys.mark.is_some() {
            let word = word.strip_suffix('.').filter(|start| is_number(start)).unwrap_or(word);
            let is_code = self.layout.is_bracketed && word.ends_with(|c: char| c.is_alphanumeric());
            return self.push(if is_code && word.contains(char::is_alphabetic) {
                without_suffix(word)
            } else {
                word
            });
        }
        let is_json = self.state.has_quoted
            || self.lexer.text.rest().trim_start_matches([',', ' ', '\n']).starts_with(['"', '\'']);
        ensure!(
            !(is_json && is_missing_value(word)) || self.keys.skip > 0,
            "{word} {NOT_COMPARABLE}"
        );
        self.push(word)
    }

    fn push(&mut self, word: &str) -> Result<()> {
        let (state, layout) = (&mut self.state, &self.layout);
        ensure!(!state.is_closed, "{} follows the end of the list: remove it", quote(word));
        // Within brackets, a comma may lead a line, and tabs only align.
        let has_empty_cell = state.tabs > 1
            && state.gaps == 0
            && state.on_line > 0
            && !layout.is_bracketed
            && !layout.may_flatten;
        if has_empty_cell || state.gaps > usize::from(state.on_line > 0 || layout.is_bracketed) {
            bail!(
                "an empty cell comes before {}: fill it, or choose a column with --column",
                quote(word)
            );
        }
        ensure!(
            state.on_line == 0 || !layout.is_column,
            "the file began with one key a line, but this has more: add --list, or --decimal if it is one number"
        );
        state.rows += usize::from(std::mem::take(&mut state.is_new_row));
        state.has_shared_a_line |= state.on_line > 0;
        (state.on_line, state.gaps, state.tabs) = (state.on_line + 1, 0, 0);
        self.lexer.text.gap.saw_key();
        self.keys.push(word)?;
        self.keys.place(self.lexer.line..=self.lexer.line)
    }

    /// The fast path: plain numbers, each followed at once by a line's end or a separator. It does
    /// what the tokens would, and leaves all else to them.
    fn read_plain_numbers(&mut self) -> Result<()> {
        let (state, layout) = (&mut self.state, &self.layout);
        let may_share_a_line = !layout.is_column && layout.joiners.is_empty();
        let may_end_a_line = layout.sizes.is_none() || state.first_row.is_some();
        if self.keys.mark.is_none()
            || !self.keys.is_fast
            || state.is_closed
            || state.is_new_row
            || state.tabs > 1
            || state.gaps > usize::from(state.on_line > 0)
            || (state.on_line > 0 && !may_share_a_line)
        {
            return Ok(());
        }
        let (rest, mut done, mut takes_integers) =
            (self.lexer.text.rest(), 0, self.keys.takes_bare_integers());
        let (mut value, mut is_integer) = (0_i64, true);
        for (at, &byte) in rest.as_bytes().iter().enumerate() {
            if byte.is_ascii_digit() {
                value = value.wrapping_mul(10).wrapping_add((byte - b'0').into());
                continue;
            }
            let len = at - done;
            if (byte == b'-' && len == 0) || (byte == b'.' && len > 0) {
                is_integer = false;
                continue;
            }
            let ends_key = if byte == b'\n' {
                may_end_a_line
            } else {
                may_share_a_line && matches!(byte, b',' | b' ')
            };
            if len == 0 || !ends_key || (!is_integer && !rest.as_bytes()[at - 1].is_ascii_digit()) {
                break;
            }
            if is_integer && takes_integers && len <= 18 {
                self.keys.push_integer(value)?;
            } else {
                self.keys.push(&rest[done..at])?;
                takes_integers = self.keys.takes_bare_integers();
            }
            self.lexer.line += u64::from(byte == b'\n');
            state.has_shared_a_line |= state.on_line > 0;
            state.on_line = if byte == b'\n' { 0 } else { state.on_line + 1 };
            (state.gaps, state.tabs) = (usize::from(byte == b','), 0);
            (done, value, is_integer) = (at + 1, 0, true);
        }
        if done > 0 {
            self.lexer.text.consume(done);
            self.lexer.text.gap.saw_key();
        }
        Ok(())
    }
}
