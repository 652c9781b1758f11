//! The keys that were read, in a form that compares exactly.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::iter::zip;
use std::ops::RangeInclusive;

use heapworst_messages::{Message, Result, ensure, grouped, on};

use crate::memory::{reserve, try_push};
use crate::number::{Mark, Number};
use crate::strings::Strings;

/// Keys by their index, from 0.
#[derive(Debug, Default)]
pub struct Keys {
    /// The keys, while all are 64-bit integers. After that they are all in `sortable`.
    pub(crate) integers: Vec<i64>,
    /// Bytes that compare as the keys do: a word itself, or what `Number::sortable` makes of a number.
    pub(crate) sortable: Strings,
    pub(crate) spellings: Option<Strings>,
    /// The labels, up to that of the last key that has one. A key without one has an empty string.
    pub(crate) labels: Strings,
    pub(crate) lines: Vec<RangeInclusive<u64>>,
    /// The decimal mark, or `None` if the keys are words.
    pub(crate) mark: Option<Mark>,
    pub(crate) notes: Vec<Message>,
    pub(crate) limit: (usize, &'static str),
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

    /// What was left out because it cannot be a key, for whoever gave the file.
    pub fn notes(&self) -> &[Message] {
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
        let strings = if self.are_words() { Some(&self.sortable) } else { self.spellings.as_ref() };
        strings.map_or("", |strings| strings.text(index))
    }

    /// The text that goes with a key, and is never compared.
    pub fn label(&self, index: usize) -> Option<&str> {
        (index < self.labels.len()).then(|| self.labels.text(index)).filter(|own| !own.is_empty())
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
    pub fn sorted(&self) -> Result<Vec<usize>> {
        let (mut indices, prefixed) = (vec![], self.prefixed_in_order()?);
        reserve(&mut indices, prefixed.len())?;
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
    pub fn into_integers(self) -> Result<Vec<i64>> {
        if self.integers().is_some() {
            return Ok(self.integers);
        }
        let (sorted, mut ranks, mut rank) = (self.prefixed_in_order()?, vec![], 0);
        // The keys' bytes are needed only to tell which neighbours are equal, and then can go.
        let is_new = |pair: &[(u64, u32)]| {
            pair[0].0 != pair[1].0 || self.compare(pair[0].1 as usize, pair[1].1 as usize).is_ne()
        };
        let mut are_new = vec![];
        reserve(&mut are_new, sorted.len())?;
        are_new.extend(sorted.windows(2).map(is_new));
        drop(self);
        reserve(&mut ranks, sorted.len())?;
        ranks.resize(sorted.len(), 0);
        for (&(_, index), is_new) in sorted[1..].iter().zip(are_new) {
            rank += i64::from(is_new);
            ranks[index as usize] = rank;
        }
        Ok(ranks)
    }

    /// The keys of several files, one after another, without their notes and lines.
    pub fn joined(parts: Vec<Self>) -> Result<Self> {
        let mut parts = parts.into_iter();
        let mut all = Self { notes: vec![], lines: vec![], ..parts.next().unwrap_or_default() };
        parts.try_for_each(|part| all.append(&part)).map(|()| all)
    }

    fn append(&mut self, other: &Self) -> Result<()> {
        self.ensure_room(self.len() + other.len())?;
        ensure!(self.are_words() == other.are_words(), "some keys are numbers, and some words",
            on("text") => "if all the keys are strings");
        for index in 0..other.labels.len() {
            self.set_label(self.len() + index, other.label(index).unwrap_or_default())?;
        }
        // Whole numbers are spelt alike under either mark.
        if self.integers().is_some() && other.integers().is_none() {
            self.mark = other.mark;
        }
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

    pub(crate) fn push_number(&mut self, number: &Number) -> Result<()> {
        match number.to_i64().filter(|_| self.sortable.is_empty()) {
            Some(integer) => try_push(&mut self.integers, integer),
            None => self.leave_integers().and_then(|()| self.sortable.push(&number.sortable())),
        }
    }

    /// Moves the keys from `integers` to `sortable`, which can hold any number.
    fn leave_integers(&mut self) -> Result<()> {
        let mut integers = std::mem::take(&mut self.integers).into_iter();
        integers.try_for_each(|integer| self.sortable.push(&Number::sortable_integer(integer)))
    }

    /// No key from `index` on may have a label yet.
    pub(crate) fn set_label(&mut self, index: usize, label: &str) -> Result<()> {
        (self.labels.len()..index).try_for_each(|_| self.labels.push(b""))?;
        self.labels.push(label.as_bytes())
    }

    #[inline]
    pub(crate) fn ensure_room(&self, len: usize) -> Result<()> {
        let (most, advice) = self.limit;
        if len <= most { Ok(()) } else { Err(too_many(most, advice).into()) }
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
fn too_many(most: usize, advice: &str) -> Message {
    Message::new(format!("there is room for up to {} keys", grouped(most as u64))).or(advice)
}
