//! Reading the keys of a list, row by row. A row is a line, or within brackets an innermost list.

use heapworst_messages::{choose, ensure, refuse};

use super::separators::{Separators, one_or_several};
use crate::collector::Collector;
use crate::decode::{Text, quote};
use crate::error::Result;
use crate::lexer::{Lexer, Token};
use crate::number::is_number;
use crate::token::{is_among, is_missing_value, without_suffix};

const CONJUNCTIONS: &str = "and & und et y и 和";

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// One list, with no brackets.
    Lines,
    /// One list, which ends with its bracket.
    Bracketed,
    /// Any number of rows, of either kind.
    Runs,
}

#[derive(Clone, Copy, Default)]
pub struct Row {
    pub line: u64,
    pub len: usize,
    /// Whether a separator follows its last key.
    pub is_continued: bool,
}

impl Row {
    /// With any empty one at its end.
    pub fn cells(self) -> usize {
        self.len + usize::from(self.is_continued)
    }
}

/// What else the list's shape is judged by.
#[derive(Default)]
pub struct Seen {
    /// The first value, if it is a bare whole number.
    pub first: Option<usize>,
    pub semicolons: usize,
}

pub struct Reader<'a, 'b, 'c, F> {
    lexer: Lexer<'a, 'b>,
    keys: &'b mut Collector<'c>,
    take_row: F,
    form: Form,
    are_commas_in_doubt: bool,
    state: State,
}

#[derive(Default)]
struct State {
    seen: Seen,
    /// The closing bracket of each open one.
    open: Vec<char>,
    row: Row,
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

impl<'a, 'b, 'c, F: FnMut(Row) -> Result<()>> Reader<'a, 'b, 'c, F> {
    pub fn new(
        text: &'b mut Text<'a>,
        start: usize,
        form: Form,
        separators: Separators,
        keys: &'b mut Collector<'c>,
        take_row: F,
    ) -> Self {
        let Separators { joiners, are_commas_in_doubt } = separators;
        let lexer = Lexer { as_text: keys.are_words(), ..Lexer::new(text, start, joiners) };
        Self { lexer, keys, take_row, form, are_commas_in_doubt, state: State::default() }
    }

    pub fn read(mut self) -> Result<Seen> {
        self.read_tokens().map_err(|error| error.at(self.lexer.line))?;
        if let Some(name) = &self.lexer.wrapper {
            self.keys.leave_out(self.lexer.line, name, "the type around each key");
        }
        Ok(self.state.seen)
    }

    fn read_tokens(&mut self) -> Result<()> {
        while let Some(token) = self.read_plain_numbers().and_then(|()| self.lexer.next())? {
            let state = &mut self.state;
            let is_closed =
                self.form == Form::Bracketed && state.open.is_empty() && state.has_lists;
            let may_be_and = (!self.keys.are_words() || state.has_quoted) && self.keys.len() > 0;
            match token {
                token if is_closed => self.pass_code(token)?,
                Token::Newline if state.open.is_empty() => self.end_the_row(false)?,
                Token::Newline | Token::Names => {}
                Token::Separator('\t') => state.tabs += 1,
                Token::Separator(separator) => {
                    state.gaps += 1;
                    state.seen.semicolons += usize::from(separator == ';');
                }
                Token::Open(closer) => self.open(closer)?,
                Token::Close(closer) => {
                    ensure!(
                        state.open.pop() == Some(closer),
                        "{closer} closes no bracket",
                        "remove it"
                    );
                    self.end_the_row(true)?;
                }
                Token::Word(word)
                    if word == "." && state.values > 0 && self.form == Form::Lines => {}
                Token::Word(word)
                    if may_be_and
                        && state.before_and.is_none()
                        && word.len() < 4
                        && is_among(&word, CONJUNCTIONS) =>
                {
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
        ensure!(
            open.is_empty(),
            "a bracket is never closed, so the file may be cut short",
            "close it"
        );
        let is_final = before_and.is_none_or(|before| before + 1 == self.keys.len());
        ensure!(is_final, "an \"and\" is not just before the last key", "remove it");
        self.end_the_row(false)
    }

    /// Code may go on after its list, as in `].to_vec();` or `], dtype=int32)`, if that changes no key.
    fn pass_code(&mut self, token: Token) -> Result<()> {
        const HARMLESS: [&str; 6] =
            [".to_", "dtype=", "device=", "requires_grad=", "shape=", "maxlen="];
        let rest = self.lexer.text.rest().lines().next().unwrap_or_default();
        match token {
            Token::Word(word) if HARMLESS.iter().any(|own| word.starts_with(own)) => {
                ensure!(!rest.contains('['), "a second list follows the first", "remove one");
                self.lexer.skip_to("\n")
            }
            Token::Word(word) | Token::Quoted(word) if word != "." => {
                let word = quote(&word);
                refuse!("{word} follows the end of the list", "leave only the keys")
            }
            Token::Open(_) => refuse!(
                "a second list follows the first",
                "keep one list",
                choose("column", "N").adding("if each is a row")
            ),
            _ => Ok(()),
        }
    }

    fn open(&mut self, closer: char) -> Result<()> {
        let (state, deepest) = (&mut self.state, if self.form == Form::Runs { 2 } else { 16 });
        let is_expected = self.form != Form::Lines && state.row.len == 0;
        ensure!(is_expected, "a bracket opens among the keys", "leave only the keys");
        ensure!(
            state.open.len() < deepest,
            "brackets nest more than {deepest} deep",
            "flatten the list"
        );
        state.open.push(closer);
        (state.row.line, state.values, state.gaps, state.has_lists) =
            (self.lexer.line, 0, 0, false);
        Ok(())
    }

    /// Brackets with nothing in them are an empty run.
    #[inline]
    fn end_the_row(&mut self, by_a_bracket: bool) -> Result<()> {
        let state = &mut self.state;
        let row =
            Row { is_continued: state.gaps + state.tabs > 0, ..std::mem::take(&mut state.row) };
        let is_a_run = by_a_bracket && !state.has_lists && self.form == Form::Runs;
        (state.values, state.gaps, state.tabs, state.has_lists) = (0, 0, 0, by_a_bracket);
        if row.len > 0 || is_a_run { (self.take_row)(row) } else { Ok(()) }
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
            self.state.seen.first = word.parse().ok();
        }
        let word = word.strip_suffix('.').filter(|start| is_number(start)).unwrap_or(word);
        let is_code = !self.state.open.is_empty() && word.contains(char::is_alphabetic);
        self.push(if is_code { without_suffix(word) } else { word })
    }

    fn push(&mut self, word: &str) -> Result<()> {
        let (state, line) = (&mut self.state, self.lexer.line);
        ensure!(
            !state.has_lists,
            "some keys stand beside a list, and not in it",
            "put them in one"
        );
        // Within brackets, tabs only align.
        let has_tabs =
            state.tabs > 1 && state.gaps == 0 && state.values > 0 && self.form == Form::Lines;
        if (has_tabs && !self.keys.options.list) || state.gaps > usize::from(state.values > 0) {
            let word = quote(word);
            refuse!("an empty cell comes before {word}", "fill it", "close the gap");
        }
        if state.row.line == 0 {
            state.row.line = line;
        }
        state.row.len += usize::from(self.keys.skip == 0);
        (state.values, state.gaps, state.tabs, self.keys.line) = (state.values + 1, 0, 0, line);
        self.lexer.text.gap.saw_key();
        self.keys.push(word)?;
        self.keys.describe("", (self.form == Form::Lines).then_some(line..=line))
    }

    /// The fast path: plain numbers, each followed at once by a line's end or a separator. It does
    /// what the tokens would, and leaves all else to them.
    fn read_plain_numbers(&mut self) -> Result<()> {
        let (state, options) = (&mut self.state, self.keys.options);
        let is_open =
            !state.has_lists && state.tabs == 0 && state.gaps <= usize::from(state.values > 0);
        if !(options.is_fast && is_open)
            || options.keeps_lines
            || self.keys.are_words()
            || self.keys.len() == 0
        {
            return Ok(());
        }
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
                b'\n' => true,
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
            state.row = Row { line, len: state.row.len + 1, is_continued: false };
            (state.values, state.gaps) = (state.values + 1, usize::from(byte == b','));
            if byte == b'\n' && state.open.is_empty() {
                (self.take_row)(std::mem::take(&mut state.row))?;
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
