//! Turning cells into keys, which every reader does last.

use std::ops::RangeInclusive;

use heapworst_messages::{Message, Result, message, on};

use crate::count::ensure_no_count;
use crate::decode::{ensure_short, ensure_unicode, quote};
use crate::keys::Keys;
use crate::marks::Marks;
use crate::memory::try_push;
use crate::number::{Number, is_number};
use crate::options::{LIMIT, Options};
use crate::strings::Strings;
use crate::token::{are_letters, is_formula, is_letter, is_missing_value, starts_with_error_value};

/// More would hide the answer.
const MOST_NOTES: usize = 12;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Numbers,
    /// Each key is one letter, and so needs no option.
    Letters,
    /// No key is a number, and the caller takes words unasked.
    Words,
    /// Words were asked for, so any text is a key.
    Text,
}

pub struct Collector<'a> {
    pub options: &'a Options,
    pub kind: Kind,
    /// How many more values are to be left out.
    pub skip: usize,
    /// The line that is being read.
    pub line: u64,
    pub marks: Marks,
    /// Whether it is sound advice to read the keys as text.
    pub may_be_text: bool,
    /// The line of a column's first key, if that is also the number of the others.
    pub may_be_counted: Option<u64>,
    keys: Keys,
    /// The spellings from the first that has two readings on, until the mark is known.
    waiting: Strings,
    /// The fast path's bytes for one number.
    scratch: Vec<u8>,
    has_a_count: bool,
}

impl<'a> Collector<'a> {
    pub fn new(options: &'a Options) -> Self {
        let spellings = options.keeps_spellings.then(Strings::default);
        let mut marks = Marks::default();
        marks.known = options.decimal;
        Self {
            options,
            kind: if options.text { Kind::Text } else { Kind::Numbers },
            skip: options.skip.unwrap_or(0),
            line: 1,
            marks,
            may_be_text: true,
            may_be_counted: None,
            keys: Keys { spellings, limit: options.limit.unwrap_or(LIMIT), ..Keys::default() },
            waiting: Strings::default(),
            scratch: vec![],
            has_a_count: false,
        }
    }

    pub fn len(&self) -> usize {
        self.keys.len() + self.waiting.len()
    }

    /// Words need no option if each is one letter, or if the caller takes them and `head` has no numbers.
    pub fn infer_kind(&mut self, head: &str, has_no_numbers: impl FnOnce() -> bool) {
        if self.kind == Kind::Numbers && self.options.takes_words && has_no_numbers() {
            self.note(message!("no key is a number, so they are ordered as strings"));
            self.kind = Kind::Words;
        } else if self.kind == Kind::Numbers && are_letters(head) {
            self.kind = Kind::Letters;
        }
    }

    pub fn are_words(&self) -> bool {
        self.kind != Kind::Numbers
    }

    pub fn note(&mut self, note: Message) {
        if self.keys.notes.len() < MOST_NOTES && !self.keys.notes.contains(&note) {
            self.keys.notes.push(note);
        }
    }

    /// Notes that `text` is no key, since it is `what`.
    pub fn leave_out(&mut self, line: u64, text: &str, what: &str) {
        let text = quote(text.trim());
        self.note(message!("{text} is left out, as {what}").at(line));
    }

    /// The first value has turned out to be the number of the others.
    pub fn drop_the_count(&mut self, line: u64) {
        self.leave_out(line, &(self.len() - 1).to_string(), "the number of keys");
        self.has_a_count = true;
        self.marks.unplain += 1;
    }

    /// Whether [`push_integer`](Self::push_integer) may be used.
    #[inline]
    pub fn takes_bare_integers(&self) -> bool {
        !self.are_words()
            && self.keys.spellings.is_none()
            && self.keys.sortable.is_empty()
            && self.waiting.is_empty()
            && self.skip == 0
    }

    #[inline]
    pub fn push_integer(&mut self, key: i64) -> Result<()> {
        self.keys.ensure_room(self.keys.integers.len() + 1)?;
        try_push(&mut self.keys.integers, key)
    }

    /// Holds the place of a key that a script names by something other than its value.
    pub fn push_blank(&mut self) -> Result<()> {
        self.marks.unplain += 1;
        self.push(if self.are_words() { "a" } else { "0" })
    }

    /// [`push`](Self::push) for what a spreadsheet may have written.
    pub fn push_cell(&mut self, cell: &str) -> Result<()> {
        let may_be_a_word = cell.contains(' ') || cell.starts_with("##");
        if self.skip == 0 && starts_with_error_value(cell) && !may_be_a_word {
            return Err(self.no_key(cell).into());
        }
        let guarded = cell.strip_prefix('\'').filter(|word| self.are_words() && is_formula(word));
        if guarded.is_some() {
            self.note(message!("the apostrophe that guards a formula is not part of its key"));
        }
        self.push(guarded.unwrap_or(cell))
    }

    pub fn push(&mut self, spelling: &str) -> Result<()> {
        ensure_short(spelling.len())?;
        if self.skip > 0 {
            self.skip -= 1;
            return Ok(());
        }
        self.keys.ensure_room(self.len() + 1)?;
        match self.kind {
            Kind::Numbers => self.push_number(spelling),
            Kind::Letters if !is_letter(spelling) => Err(self.no_key(spelling).into()),
            Kind::Words if is_number(spelling) => Err(self.no_key(spelling).into()),
            _ => {
                ensure_unicode(spelling).and_then(|()| self.keys.sortable.push(spelling.as_bytes()))
            }
        }
    }

    fn push_number(&mut self, spelling: &str) -> Result<()> {
        if self.marks.known.is_none() && (!self.waiting.is_empty() || spelling.contains(['.', ',']))
        {
            if self.marks.leaves_open(spelling, self.line) {
                return self.waiting.push(spelling.as_bytes());
            }
            self.store_the_waiting()?;
        }
        self.store(spelling)
    }

    fn store_the_waiting(&mut self) -> Result<()> {
        let waiting = std::mem::take(&mut self.waiting);
        (0..waiting.len()).try_for_each(|index| self.store(waiting.text(index)))
    }

    fn store(&mut self, spelling: &str) -> Result<()> {
        let mark = self.marks.known.unwrap_or_default();
        let (keys, bytes) = (&mut self.keys, &mut self.scratch);
        let (has_only_integers, is_fast) = (keys.sortable.is_empty(), !self.options.is_plain);
        if let Some(integer) = has_only_integers.then(|| spelling.parse().ok()).flatten() {
            try_push(&mut keys.integers, integer)?;
        } else if !has_only_integers && is_fast && Number::plain_sortable(spelling, mark, bytes) {
            keys.sortable.push(bytes)?;
        } else {
            ensure_unicode(spelling)?;
            let number = Number::parse(spelling, mark).ok_or_else(|| self.no_key(spelling))?;
            self.keys.push_number(&number)?;
        }
        self.keys.spellings.as_mut().map_or(Ok(()), |all| all.push(spelling.as_bytes()))
    }

    /// Gives the key that was just pushed its label, and the lines that its record stands on.
    pub fn describe(&mut self, label: &str, lines: Option<RangeInclusive<u64>>) -> Result<()> {
        let Some(index) = self.len().checked_sub(1) else { return Ok(()) };
        if !label.is_empty() {
            ensure_short(label.len()).and_then(|()| ensure_unicode(label))?;
            self.keys.set_label(index, label)?;
        }
        let lines = lines.filter(|_| self.options.keeps_lines);
        lines.map_or(Ok(()), |lines| try_push(&mut self.keys.lines, lines))
    }

    /// Why `text` cannot be one of these keys.
    pub fn no_key(&self, text: &str) -> Message {
        let (shown, are_numbers) = (quote(text), self.kind == Kind::Numbers);
        let (why, fix) = match text {
            _ if starts_with_error_value(text) => ("is a spreadsheet's error value", "correct it"),
            _ if is_missing_value(text) || self.kind == Kind::Text => {
                ("cannot be compared", "remove it")
            }
            _ if text.contains("...") || text.contains('…') => {
                ("stands for more keys", "print them all")
            }
            _ if are_numbers && is_number(text) => {
                ("has another decimal mark than the rest", "correct it")
            }
            _ if are_numbers && !self.may_be_text => ("is not a number", "leave only the keys"),
            _ => {
                let kind = if are_numbers { "a number" } else { "of one kind with the other keys" };
                let may_be_letters = self.len() == 0 && text.chars().all(char::is_alphabetic);
                let spaces = "put spaces between its letters if they are the keys";
                return message!("{shown} is not {kind}",
                    "correct it", on("text") => "if all the keys are strings")
                .or_any(may_be_letters.then(|| spaces.into()));
            }
        };
        message!("{shown} {why}", fix)
    }

    pub fn finish(mut self) -> Result<Keys> {
        if let Some(doubt) = self.marks.doubt(self.len()) {
            return Err(doubt.into());
        }
        self.store_the_waiting()?;
        let mut keys = self.keys;
        keys.mark = (self.kind == Kind::Numbers).then(|| self.marks.known.unwrap_or_default());
        if self.has_a_count {
            keys.integers.drain(..keys.integers.len().min(1));
            keys.lines.drain(..keys.lines.len().min(1));
            keys.spellings.iter_mut().chain([&mut keys.sortable]).for_each(Strings::remove_first);
        }
        self.may_be_counted.map_or(Ok(()), |line| ensure_no_count(&keys, self.options, line))?;
        Ok(keys)
    }
}
