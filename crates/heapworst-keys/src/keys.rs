//! The keys that were read, in a form that compares exactly.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::iter::zip;
use std::mem::replace;
use std::ops::RangeInclusive;

use anyhow::{Result, anyhow, ensure};

use crate::decode::ensure_unicode;
use crate::number::{Mark, Number, is_number};
use crate::strings::{Strings, reserve};
use crate::token::{is_formula, is_missing_value, starts_with_error_value};
use crate::{Error, Options, public, quote};

pub const LONGEST_KEY: usize = 1 << 16;
pub const TOO_LONG: &str =
    "a key is longer than 65,536 bytes: shorten it, or check the file's separators";
/// What follows the spelling of NaN, null and the like in a message.
pub const NOT_COMPARABLE: &str = "cannot be compared with other keys: remove it";
const ERROR_VALUE: &str = "is a spreadsheet's error value, which cannot be compared: remove it";

/// Keys by their index, from 0.
#[derive(Debug)]
pub struct Keys {
    /// The keys, while all are 64-bit integers. After that they are all in `sortable`.
    integers: Vec<i64>,
    /// Bytes that compare as the keys do: a word itself, or what `Number::sortable` makes of a number.
    sortable: Strings,
    spellings: Option<Strings>,
    /// The labels, up to that of the last key that has one. A key without one has an empty string.
    labels: Strings,
    lines: Vec<RangeInclusive<u64>>,
    pub(crate) keeps_lines: bool,
    /// The decimal mark, or `None` if the keys are words.
    pub(crate) mark: Option<Mark>,
    /// How many more values are to be left out.
    pub(crate) skip: usize,
    /// Whether lists take their fast path. It does not keep lines.
    pub(crate) is_fast: bool,
    skipped: usize,
    is_skip_given: bool,
    limit: (usize, &'static str),
    notes: Vec<String>,
}

impl Keys {
    /// How many there are.
    pub fn len(&self) -> usize {
        self.integers.len() + self.sortable.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// What was skipped or assumed, for whoever gave the file.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The lines of each key's record, from 1, if those were kept. Keys in brackets have none.
    pub fn lines(&self) -> &[RangeInclusive<u64>] {
        &self.lines
    }

    /// How the keys at two indices compare, without any rounding.
    pub fn compare(&self, a: usize, b: usize) -> Ordering {
        match self.integers() {
            Some(integers) => integers[a].cmp(&integers[b]),
            None => self.sortable.get(a).cmp(self.sortable.get(b)),
        }
    }

    /// The key as the user wrote it. A number's is empty unless spellings were kept.
    pub fn spelling(&self, index: usize) -> &str {
        let strings =
            if self.mark.is_some() { self.spellings.as_ref() } else { Some(&self.sortable) };
        strings.and_then(|strings| str::from_utf8(strings.get(index)).ok()).unwrap_or_default()
    }

    /// The text that goes with a key, and is never compared.
    pub fn label(&self, index: usize) -> Option<&str> {
        let bytes = (index < self.labels.len()).then(|| self.labels.get(index))?;
        str::from_utf8(bytes).ok().filter(|label| !label.is_empty())
    }

    /// Whether they are ordered as strings, and not as numbers.
    pub fn are_words(&self) -> bool {
        self.mark.is_none()
    }

    /// A key's [spelling](Self::spelling) as JSON text: a number with its exact value, or else a string.
    pub fn json_text(&self, index: usize) -> String {
        let string = || serde_json::Value::from(self.spelling(index)).to_string();
        self.json_number(index).unwrap_or_else(string)
    }

    pub(crate) fn json_number(&self, index: usize) -> Option<String> {
        Number::parse(self.spelling(index), self.mark?)?.to_json()
    }

    /// The keys, if they are all 64-bit integers.
    pub fn integers(&self) -> Option<&[i64]> {
        self.sortable.is_empty().then_some(&self.integers)
    }

    /// The indices of the keys, from the least key up. Equal keys come in any order.
    pub fn sorted(&self) -> Result<Vec<usize>, Error> {
        let (mut indices, prefixed) = (vec![], public(self.prefixed_in_order())?);
        public(reserve(&mut indices, prefixed.len()))?;
        indices.extend(prefixed.into_iter().map(|(_, index)| index as usize));
        Ok(indices)
    }

    /// `(prefix, index)` for each key, from the least key up. Keys whose prefixes differ compare as
    /// those do, so the sort seldom looks at a key itself.
    fn prefixed_in_order(&self) -> Result<Vec<(u64, u32)>> {
        let (mut prefixed, n) = (vec![], self.len());
        reserve(&mut prefixed, n)?;
        match self.integers() {
            Some(integers) => {
                prefixed.extend(integers.iter().map(|&key| (key ^ i64::MIN) as u64).zip(0..))
            }
            None if self.mark.is_some() => {
                prefixed.extend((0..n).map(|at| Number::prefix(self.sortable.get(at))).zip(0..))
            }
            None => {
                let (first, words) = (self.sortable.get(0), (0..n).map(|at| self.sortable.get(at)));
                let alike =
                    |most, word| zip(&first[..most], word).take_while(|(a, b)| a == b).count();
                let shared = words.clone().fold(first.len(), alike);
                let prefix = |word: &[u8]| {
                    let rest = word[shared..].iter().chain(&[0; 8]);
                    rest.take(8).fold(0, |prefix, &byte| prefix << 8 | u64::from(byte))
                };
                prefixed.extend(words.map(prefix).zip(0..));
            }
        }
        prefixed.sort_unstable_by_key(|&(prefix, _)| prefix);
        for alike in prefixed.chunk_by_mut(|a, b| a.0 == b.0).filter(|alike| alike.len() > 1) {
            alike.sort_unstable_by(|a, b| self.compare(a.1 as usize, b.1 as usize));
        }
        Ok(prefixed)
    }

    /// Integers that compare just as the keys do: the keys themselves, or else their ranks.
    pub fn into_integers(self) -> Result<Vec<i64>, Error> {
        if self.integers().is_some() {
            return Ok(self.integers);
        }
        let (sorted, mut ranks, mut rank) = (public(self.prefixed_in_order())?, vec![], 0);
        // The keys' bytes are needed only to tell which neighbours are equal, and then can go.
        let is_new = |pair: &[(u64, u32)]| {
            pair[0].0 != pair[1].0 || self.compare(pair[0].1 as usize, pair[1].1 as usize).is_ne()
        };
        let mut are_new = vec![];
        public(reserve(&mut are_new, sorted.len()))?;
        are_new.extend(sorted.windows(2).map(is_new));
        drop(self);
        public(reserve(&mut ranks, sorted.len()))?;
        ranks.resize(sorted.len(), 0);
        for (&(_, index), is_new) in sorted[1..].iter().zip(are_new) {
            rank += i64::from(is_new);
            ranks[index as usize] = rank;
        }
        Ok(ranks)
    }
}

// Collecting keys, which is the last stage of reading.
impl Keys {
    /// The keys of several files, one after another, without their notes and lines.
    pub fn joined(parts: Vec<Self>) -> Result<Self, Error> {
        let mut parts = parts.into_iter();
        let mut all = parts.next().unwrap_or_else(|| Self::new(&Options::default()));
        (all.notes, all.lines) = (vec![], vec![]);
        public(parts.try_for_each(|part| all.append(&part))).map(|()| all)
    }

    fn append(&mut self, other: &Self) -> Result<()> {
        ensure!(self.len() + other.len() <= self.limit.0, too_many(self.limit));
        ensure!(
            self.mark.is_some() == other.mark.is_some(),
            "some files hold numbers, and some words: add --text if all the keys are strings"
        );
        for index in 0..other.labels.len() {
            self.set_label(self.len() + index, other.label(index).unwrap_or_default())?;
        }
        // Whole numbers are spelt alike under either mark.
        self.mark = if self.integers().is_some() && other.integers().is_none() {
            other.mark
        } else {
            self.mark
        };
        if let (Some(_), Some(integers)) = (self.integers(), other.integers()) {
            reserve(&mut self.integers, integers.len())?;
            self.integers.extend(integers);
        } else {
            self.leave_integers()?;
            (0..other.len()).try_for_each(|at| self.sortable.push(&other.sortable_at(at)))?;
        }
        let Some(spellings) = self.spellings.as_mut().filter(|_| self.mark.is_some()) else {
            return Ok(());
        };
        (0..other.len()).try_for_each(|at| spellings.push(other.spelling(at).as_bytes()))
    }

    /// Moves the keys from `integers` to `sortable`, which can hold any number.
    fn leave_integers(&mut self) -> Result<()> {
        let mut integers = std::mem::take(&mut self.integers).into_iter();
        integers.try_for_each(|integer| self.sortable.push(&Number::sortable_integer(integer)))
    }

    pub(crate) fn new(options: &Options) -> Self {
        Self {
            integers: vec![],
            sortable: Strings::default(),
            spellings: options.keeps_spellings.then(Strings::default),
            labels: Strings::default(),
            lines: vec![],
            keeps_lines: options.keeps_lines,
            mark: Some(Mark::Point),
            skip: options.skip.unwrap_or(0),
            is_fast: options.is_fast && !options.keeps_lines,
            skipped: 0,
            is_skip_given: options.skip.is_some(),
            limit: options.limit,
            notes: vec![],
        }
    }

    pub(crate) fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Notes something that many lines may share, at the first of them.
    pub(crate) fn note_once(&mut self, note: &str, line: u64) {
        if !self.notes.iter().any(|earlier| earlier.ends_with(note)) {
            self.note(format!("line {line}: {note}"));
        }
    }

    pub(crate) fn label_the_last(&mut self, label: &str) -> Result<()> {
        self.set_label(self.len().saturating_sub(1), label)
    }

    /// No key from `index` on may have a label yet.
    fn set_label(&mut self, index: usize, label: &str) -> Result<()> {
        if label.is_empty() {
            return Ok(());
        }
        ensure!(label.len() <= LONGEST_KEY, "a label is longer than 65,536 bytes: shorten it");
        ensure_unicode(label)?;
        (self.labels.len()..index).try_for_each(|_| self.labels.push(b""))?;
        self.labels.push(label.as_bytes())
    }

    pub(crate) fn note_heading(&mut self, line: u64, text: &str) {
        self.note(format!("line {line} ({}) is taken as a heading", quote(text.trim())));
    }

    /// The values so far, with those that were left out.
    pub(crate) fn offered(&self) -> usize {
        self.len() + self.skipped
    }

    /// Whether [`push_integer`](Self::push_integer) may be used.
    #[inline]
    pub(crate) fn takes_bare_integers(&self) -> bool {
        self.mark.is_some()
            && self.spellings.is_none()
            && self.sortable.is_empty()
            && self.skip == 0
    }

    #[inline]
    pub(crate) fn push_integer(&mut self, key: i64) -> Result<()> {
        self.check_room()?;
        reserve(&mut self.integers, 1)?;
        self.integers.push(key);
        Ok(())
    }

    /// [`push`](Self::push) for what a spreadsheet may have written.
    pub(crate) fn push_cell(&mut self, cell: &str) -> Result<()> {
        ensure!(
            self.skip > 0 || !starts_with_error_value(cell) || cell.contains(' '),
            "{} {ERROR_VALUE}",
            quote(cell)
        );
        match cell.strip_prefix('\'').filter(|word| self.mark.is_none() && is_formula(word)) {
            Some(word) => {
                self.note("the apostrophe that guards a formula is not part of its key");
                self.push(word)
            }
            None => self.push(cell),
        }
    }

    pub(crate) fn push(&mut self, spelling: &str) -> Result<()> {
        ensure!(spelling.len() <= LONGEST_KEY, TOO_LONG);
        if self.skip > 0 {
            (self.skip, self.skipped) = (self.skip - 1, self.skipped + 1);
            return Ok(());
        }
        self.check_room()?;
        let Some(mark) = self.mark else {
            ensure_unicode(spelling)?;
            return self.sortable.push(spelling.as_bytes());
        };
        let integer = self.sortable.is_empty().then(|| spelling.parse().ok()).flatten();
        if let Some(integer) = integer {
            self.push_integer(integer)?;
        } else if self.sortable.is_empty()
            || !self.sortable.push_with(spelling.len() + 10, |bytes| {
                Number::plain_sortable(spelling, mark, bytes)
            })?
        {
            self.push_any_number(&read_number(spelling, mark)?)?;
        }
        self.spellings.as_mut().map_or(Ok(()), |spellings| spellings.push(spelling.as_bytes()))
    }

    fn push_any_number(&mut self, number: &Number) -> Result<()> {
        if let Some(integer) = number.to_i64().filter(|_| self.sortable.is_empty()) {
            return self.push_integer(integer);
        }
        self.leave_integers()?;
        self.sortable.push(&number.sortable())
    }

    #[inline]
    fn check_room(&self) -> Result<()> {
        ensure!(self.len() < self.limit.0, too_many(self.limit));
        Ok(())
    }

    /// Says which lines the record that was just pushed stands on.
    pub(crate) fn place(&mut self, lines: RangeInclusive<u64>) -> Result<()> {
        if self.keeps_lines && self.lines.len() < self.len() {
            reserve(&mut self.lines, 1)?;
            self.lines.push(lines);
        }
        Ok(())
    }

    pub(crate) fn remove_first(&mut self) {
        self.integers.drain(..self.integers.len().min(1));
        self.lines.drain(..self.lines.len().min(1));
        self.spellings
            .iter_mut()
            .chain([&mut self.sortable, &mut self.labels])
            .for_each(Strings::remove_first);
    }

    /// Notes that the first line of a column may be no key. Any word may be a header, and so may the
    /// 0 that pandas writes. A number is not in doubt if the keys are consecutive integers from
    /// 0 or 1, in any order.
    pub(crate) fn doubt_the_first(&mut self) {
        let n = self.len();
        let is_first = |integer: usize| *self.sortable_at(0) == Number::sortable_integer(integer);
        let is_count = || is_first(n - 1) && !self.are_consecutive_from(1);
        let is_unnamed = || is_first(0) && !self.are_consecutive_from(0) && self.notes.is_empty();
        let doubt = match self.mark {
            _ if n < 2 || self.is_skip_given => return,
            Some(_) if is_count() => "equals the number of keys after it; if it is a count",
            Some(_) if is_unnamed() => "is 0, and is read as a key; if it is a header",
            Some(_) => return,
            None => "is read as a key; if it is a header or a count",
        };
        self.note(format!("the first line {doubt}, add --skip 1"));
    }

    fn are_consecutive_from(&self, least: i64) -> bool {
        let (mut seen, keys) = (vec![false; self.len()], self.integers());
        let is_new = |key: &i64| {
            seen.get_mut(key.wrapping_sub(least) as usize).is_some_and(|seen| !replace(seen, true))
        };
        keys.is_some_and(|keys| keys.iter().all(is_new))
    }

    /// Whether two keys or more add up to `total`, but for rounding.
    pub(crate) fn add_up_to(&self, total: &str) -> bool {
        let Some(total) = self.mark.and_then(|mark| Number::parse(total, mark)) else {
            return false;
        };
        let total = Number::approximate(&total.sortable());
        let sum: f64 = (0..self.len()).map(|at| Number::approximate(&self.sortable_at(at))).sum();
        self.len() > 1 && (sum - total).abs() <= 1e-12 * total.abs().max(1.0)
    }

    /// Bytes that order a key among any others, however those are held.
    pub(crate) fn sortable_at(&self, index: usize) -> Cow<'_, [u8]> {
        match self.integers() {
            Some(integers) => Number::sortable_integer(integers[index]).into(),
            None => self.sortable.get(index).into(),
        }
    }
}

#[cold]
fn too_many((most, advice): (usize, &str)) -> String {
    let digits = most.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    format!("this command takes up to {} keys: {advice}", Vec::from_iter(groups).join(","))
}

fn read_number(text: &str, mark: Mark) -> Result<Number> {
    ensure_unicode(text)?;
    Number::parse(text, mark).ok_or_else(|| {
        let reason = match text {
            _ if starts_with_error_value(text) => ERROR_VALUE,
            _ if is_missing_value(text) => NOT_COMPARABLE,
            _ if text.contains("...") || text.contains('…') => {
                "stands for keys that were left out: print them all, or use numpy.save"
            }
            _ if is_number(text) => {
                "has another decimal mark than the keys before it: set one with --decimal"
            }
            // As a string, a heading or a sign between numbers would only be one more wrong key.
            _ if !text.ends_with(char::is_alphanumeric) && !text.contains(' ') => {
                "is not a number: leave only the keys, with commas or spaces between them"
            }
            _ => "is not a number: correct it, or add --text if all the keys are strings",
        };
        anyhow!("{} {reason}", quote(text))
    })
}
