//! Reading the keys of a list, row by row. A row is a line, or within brackets an innermost list.

use heapworst_messages::{Result, ensure, refuse};

use super::separators::{Joiners, one_or_several};
use super::shape::{Run, Shape};
use crate::collector::Collector;
use crate::decode::{Text, quote};
use crate::lexer::{Lexer, Token};
use crate::memory::try_push;
use crate::number::is_number;
use crate::token::{is_missing_value, without_suffix};

const CONJUNCTIONS: [&str; 7] = ["and", "&", "und", "et", "y", "и", "和"];
/// Code may go on so after its list, as in `].to_vec();` or `], dtype=int32)`, since that changes no key.
const HARMLESS: [&str; 6] = [".to_", "dtype=", "device=", "requires_grad=", "shape=", "maxlen="];

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// One list, with no brackets.
    Lines,
    /// One list, which ends with its bracket.
    Bracketed,
    /// Any number of rows, of either kind.
    Runs,
}

pub struct Reader<'a, 'b, 'c> {
    lexer: Lexer<'a, 'b>,
    keys: &'b mut Collector<'c>,
    shape: Shape,
    form: Form,
    are_commas_in_doubt: bool,
    state: State,
}

#[derive(Default)]
struct State {
    /// The closing bracket of each open one.
    open: Vec<char>,
    row: Run,
    /// The values in it, with any that were skipped.
    values: usize,
    /// Commas and semicolons since the last value or the row's start, and tabs since then.
    gaps: usize,
    tabs: usize,
    /// Whether a list has closed within the present brackets, or on the present line.
    has_lists: bool,
    has_quoted: bool,
    /// How many keys there were at a final "and".
    before_and: Option<usize>,
}

impl Reader<'_, '_, '_> {
    pub fn read(
        text: &mut Text,
        start: usize,
        form: Form,
        joiners: Joiners,
        keys: &mut Collector,
    ) -> Result<Shape> {
        let (Joiners { marks, are_commas_in_doubt }, (shape, state)) =
            (joiners, Default::default());
        let lexer = Lexer { as_text: keys.are_words(), ..Lexer::new(text, start, marks) };
        let line = lexer.line;
        let mut own = Reader { lexer, keys, shape, form, are_commas_in_doubt, state };
        own.read_tokens().map_err(|error| error.at(own.lexer.line))?;
        own.lexer.wrapper.iter().for_each(|name| own.keys.leave_out(line, name, "each key's type"));
        Ok(own.shape)
    }

    fn read_tokens(&mut self) -> Result<()> {
        while let Some(token) = self.read_plain_numbers().and_then(|()| self.lexer.next())? {
            let (state, form) = (&mut self.state, self.form);
            let is_closed = form == Form::Bracketed && state.open.is_empty() && state.has_lists;
            let is_no_key = (!self.keys.are_words() || state.has_quoted) && self.keys.len() > 0;
            let may_be_and = is_no_key && state.before_and.is_none();
            match token {
                token if is_closed => self.pass_code(token)?,
                Token::Newline if state.open.is_empty() => self.end_the_row(false)?,
                Token::Newline | Token::Names => {}
                Token::Separator('\t') => state.tabs += 1,
                Token::Separator(separator) => {
                    state.gaps += 1;
                    self.shape.semicolons += usize::from(separator == ';');
                }
                Token::Open(closer) => self.open(closer)?,
                Token::Close(closer) if state.open.pop() == Some(closer) => {
                    self.end_the_row(true)?
                }
                Token::Close(closer) => refuse!("{closer} closes no bracket", "remove it"),
                Token::Word(word) if word == "." && state.values > 0 && form == Form::Lines => {}
                Token::Word(word) if may_be_and && CONJUNCTIONS.contains(&&*word) => {
                    (state.before_and, state.gaps) = (Some(self.keys.len()), 0);
                }
                Token::Word(word) => self.push_bare(&word)?,
                Token::Quoted(word) => {
                    state.has_quoted = true;
                    self.push(&word)?;
                }
            }
        }
        let State { open, before_and, .. } = &self.state;
        ensure!(open.is_empty(), "a bracket is never closed, as if cut short", "close it");
        let is_final = before_and.is_none_or(|before| before + 1 == self.keys.len());
        ensure!(is_final, "an \"and\" is not just before the last key", "remove it");
        self.end_the_row(false)
    }

    fn pass_code(&mut self, token: Token) -> Result<()> {
        let is_last = || !self.lexer.text.rest().lines().take(1).any(|rest| rest.contains('['));
        let more = match token {
            Token::Word(word) if HARMLESS.iter().any(|own| word.starts_with(own)) && is_last() => {
                return self.lexer.skip_to("\n");
            }
            Token::Word(word) | Token::Quoted(word) if word != "." => quote(&word),
            Token::Open(_) => "another list".into(),
            _ => return Ok(()),
        };
        refuse!("{more} follows the end of the list", "leave only one list of keys")
    }

    fn open(&mut self, closer: char) -> Result<()> {
        let (state, most) = (&mut self.state, if self.form == Form::Runs { 2 } else { 16 });
        let is_expected = self.form != Form::Lines && state.row.len == 0;
        ensure!(is_expected, "a bracket opens among the keys", "leave only the keys");
        ensure!(state.open.len() < most, "brackets nest more than {most} deep", "flatten them");
        state.open.push(closer);
        (state.row.line, state.values, state.gaps, state.has_lists) =
            (self.lexer.line, 0, 0, false);
        Ok(())
    }

    /// Brackets with nothing in them are an empty run.
    fn end_the_row(&mut self, by_a_bracket: bool) -> Result<()> {
        let state = &mut self.state;
        let (row, is_continued) = (std::mem::take(&mut state.row), state.gaps + state.tabs > 0);
        let is_a_run = row.len > 0 || (by_a_bracket && !state.has_lists);
        (state.values, state.gaps, state.tabs, state.has_lists) = (0, 0, 0, by_a_bracket);
        match self.form {
            Form::Runs if is_a_run => try_push(&mut self.shape.runs, row)?,
            _ if row.len > 0 => self.shape.add(row, is_continued),
            _ => {}
        }
        Ok(())
    }

    fn push_bare(&mut self, word: &str) -> Result<()> {
        if self.keys.are_words() {
            let rest = self.lexer.text.rest().trim_start_matches([',', ' ', '\n']);
            let is_json = self.state.has_quoted || rest.starts_with(['"', '\'']);
            let is_missing = is_json && is_missing_value(word) && self.keys.skip == 0;
            return if is_missing { Err(self.keys.no_key(word).into()) } else { self.push(word) };
        }
        if self.are_commas_in_doubt && word.contains(',') && self.keys.skip == 0 {
            return Err(one_or_several(word, self.form == Form::Lines).into());
        }
        if self.keys.len() == 0 {
            self.shape.opening = word.parse().ok();
        }
        let word = word.strip_suffix('.').filter(|start| is_number(start)).unwrap_or(word);
        let is_code = !self.state.open.is_empty() && word.contains(char::is_alphabetic);
        self.push(if is_code { without_suffix(word) } else { word })
    }

    fn push(&mut self, word: &str) -> Result<()> {
        let (state, line) = (&mut self.state, self.lexer.line);
        ensure!(!state.has_lists, "some keys stand beside a list", "put them in one");
        // Within brackets, tabs only align.
        let has_tabs =
            state.tabs > 1 && state.gaps == 0 && state.values > 0 && self.form == Form::Lines;
        if (has_tabs && !self.keys.options.list) || state.gaps > usize::from(state.values > 0) {
            let word = quote(word);
            refuse!("an empty cell comes before {word}", "fill it", "close the gap");
        }
        let len = state.row.len + usize::from(self.keys.skip == 0);
        state.row = Run { line: if state.row.line == 0 { line } else { state.row.line }, len };
        (state.values, state.gaps, state.tabs, self.keys.line) = (state.values + 1, 0, 0, line);
        self.lexer.text.gap.saw_key();
        self.keys.push(word)?;
        self.keys.describe("", (self.form == Form::Lines).then_some(line..=line))
    }

    /// The fast path: plain numbers, each followed at once by a line's end or a separator. It does
    /// what the tokens would, and leaves all else to them.
    fn read_plain_numbers(&mut self) -> Result<()> {
        let (state, options) = (&mut self.state, self.keys.options);
        let is_due = state.tabs == 0 && state.gaps <= usize::from(state.values > 0);
        let is_barred = options.is_plain || options.keeps_lines || self.keys.are_words();
        if !is_due || is_barred || state.has_lists || self.keys.len() == 0 {
            return Ok(());
        }
        // Only the tokens end a run.
        let ends_lines = self.form != Form::Runs || !state.open.is_empty();
        let (rest, mut done) = (self.lexer.text.rest(), 0);
        let [joins_commas, joins_spaces] = [',', ' '].map(|own| self.lexer.joiners.contains(&own));
        let (mut value, mut is_integer, mut takes_integers) =
            (0_i64, true, self.keys.takes_bare_integers());
        for (at, &byte) in rest.as_bytes().iter().enumerate() {
            if byte.is_ascii_digit() {
                value = value.wrapping_mul(10).wrapping_add((byte - b'0').into());
                continue;
            }
            let len = at - done;
            let ends_key = match byte {
                b'\n' => ends_lines,
                b' ' if len == 0 => {
                    done += 1;
                    continue;
                }
                b' ' => !joins_spaces,
                b',' => !joins_commas || matches!(rest.as_bytes().get(at + 1), Some(b' ' | b'\n')),
                b'-' | b'.' if (len == 0) == (byte == b'-') => {
                    is_integer = false;
                    continue;
                }
                _ => false,
            };
            if len == 0 || !ends_key || (!is_integer && !rest.as_bytes()[at - 1].is_ascii_digit()) {
                break;
            }
            if is_integer && takes_integers && len <= 18 {
                self.keys.push_integer(value)?;
            } else {
                self.keys.line = self.lexer.line;
                self.keys.push(&rest[done..at])?;
                takes_integers = self.keys.takes_bare_integers();
            }
            let line = if state.row.line == 0 { self.lexer.line } else { state.row.line };
            state.row = Run { line, len: state.row.len + 1 };
            (state.values, state.gaps) = (state.values + 1, usize::from(byte == b','));
            if byte == b'\n' && state.open.is_empty() {
                self.shape.add(std::mem::take(&mut state.row), false);
                state.values = 0;
            }
            self.lexer.line += u64::from(byte == b'\n');
            (done, value, is_integer) = (at + 1, 0, true);
            self.lexer.text.gap.saw_key();
        }
        self.lexer.text.consume(done);
        Ok(())
    }
}
