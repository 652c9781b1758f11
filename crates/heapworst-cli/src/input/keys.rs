//! The keys that were read, in a form that compares exactly.

use std::cmp::Ordering;

use anyhow::{Result, ensure};
use heapworst::{Counts, Problem};

use super::number::{Mark, Number};
use crate::memory::reserve;
use crate::output::grouped;

pub(super) const LONGEST_KEY: usize = 1 << 16;
/// The most bytes in all for keys that are not 64-bit integers.
const MOST_BYTES: usize = 1 << 31;

/// What a command asks of the reader.
#[derive(Clone, Copy)]
pub struct Needs {
    /// The most keys that it takes, and what to do with more.
    pub most: usize,
    pub advice: &'static str,
    /// Whether it shows the keys again.
    pub spellings: bool,
    /// Whether a file without any number is taken as text unasked.
    pub takes_words: bool,
}

impl Needs {
    pub const ORDER: Self = Self {
        most: 200_000_000,
        advice: "split the file, or use `verify` for a generated input",
        spellings: false,
        takes_words: false,
    };

    pub const fn shown(most: usize, advice: &'static str) -> Self {
        Self { most, advice, spellings: true, takes_words: false }
    }
}

/// Byte strings in one allocation, so that a lack of memory is always an error.
#[derive(Default)]
struct Strings {
    bytes: Vec<u8>,
    ends: Vec<u32>,
}

impl Strings {
    fn push(&mut self, string: &[u8]) -> Result<()> {
        ensure!(
            self.bytes.len() + string.len() <= MOST_BYTES,
            "the keys take more than 2 GB: split the file"
        );
        reserve(&mut self.bytes, string.len())?;
        reserve(&mut self.ends, 1)?;
        self.bytes.extend_from_slice(string);
        self.ends.push(self.bytes.len() as u32);
        Ok(())
    }

    fn get(&self, index: usize) -> &[u8] {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.bytes[start as usize..self.ends[index] as usize]
    }
}

/// Keys by their index, from 0. They are in `integers` while all fit there, and then in `sortable`.
pub struct Keys {
    needs: Needs,
    integers: Vec<i64>,
    sortable: Strings,
    spellings: Strings,
    /// `None` for text.
    mark: Option<Mark>,
}

impl Keys {
    pub(super) fn new(needs: Needs) -> Self {
        let (sortable, spellings) = Default::default();
        Self { needs, integers: vec![], sortable, spellings, mark: Some(Mark::Point) }
    }

    pub fn len(&self) -> usize {
        self.integers.len() + self.sortable.ends.len()
    }

    /// The fast path's test: whether [`push_integer`](Self::push_integer) may be used.
    #[inline]
    pub(super) fn takes_bare_integers(&self) -> bool {
        !self.needs.spellings && self.sortable.ends.is_empty()
    }

    #[inline]
    pub(super) fn push_integer(&mut self, key: i64) -> Result<()> {
        self.check_room()?;
        reserve(&mut self.integers, 1)?;
        self.integers.push(key);
        Ok(())
    }

    pub(super) fn push_number(&mut self, spelling: &str, mark: Mark) -> Result<()> {
        self.mark = Some(mark);
        let integer = match spelling.parse() {
            Ok(integer) => Some(integer),
            Err(_) => Number::read(spelling, mark)?.to_i64(),
        };
        match integer {
            Some(integer) if self.sortable.ends.is_empty() => self.push_integer(integer)?,
            _ => {
                for integer in std::mem::take(&mut self.integers) {
                    self.sortable.push(&Number::read(&integer.to_string(), mark)?.sortable())?;
                }
                self.check_room()?;
                self.sortable.push(&Number::read(spelling, mark)?.sortable())?;
            }
        }
        if self.needs.spellings { self.spellings.push(spelling.as_bytes()) } else { Ok(()) }
    }

    pub(super) fn push_text(&mut self, key: &str) -> Result<()> {
        ensure!(
            key.len() <= LONGEST_KEY,
            "a key is longer than {} bytes: shorten it",
            grouped(LONGEST_KEY as u64)
        );
        self.mark = None;
        self.check_room()?;
        self.sortable.push(key.as_bytes())
    }

    #[inline]
    fn check_room(&self) -> Result<()> {
        let Needs { most, advice, .. } = self.needs;
        ensure!(
            self.len() < most,
            "this command takes up to {} keys: {advice}",
            grouped(most as u64)
        );
        Ok(())
    }

    pub fn compare(&self, a: usize, b: usize) -> Ordering {
        match self.integers.is_empty() {
            true => self.sortable.get(a).cmp(self.sortable.get(b)),
            false => self.integers[a].cmp(&self.integers[b]),
        }
    }

    /// The key as the user wrote it. The reader must have been asked for spellings.
    pub fn spelling(&self, index: usize) -> &str {
        let strings = if self.mark.is_some() { &self.spellings } else { &self.sortable };
        str::from_utf8(strings.get(index)).unwrap_or_default()
    }

    /// The key as a JSON number, or else as a string.
    pub fn json(&self, index: usize) -> serde_json::Value {
        let number =
            self.mark.and_then(|mark| Number::parse(self.spelling(index), mark)?.to_json());
        number.and_then(|number| number.parse().ok()).unwrap_or_else(|| self.spelling(index).into())
    }

    /// The keys, if they are all 64-bit integers.
    pub fn integers(&self) -> Option<&[i64]> {
        self.sortable.ends.is_empty().then_some(&self.integers)
    }

    /// `0..len`, to be sorted in place of the keys.
    pub fn indices(&self) -> Result<Vec<usize>> {
        let mut indices = vec![];
        reserve(&mut indices, self.len())?;
        indices.extend(0..self.len());
        Ok(indices)
    }

    /// Really sorts. Returns the counts, and whether any keys are equal.
    pub fn sort(mut self, problem: Problem) -> Result<(Counts, bool)> {
        if self.integers().is_some() {
            let counts = problem.count_by(&mut self.integers, Ord::cmp);
            return Ok((counts, self.integers.windows(2).any(|pair| pair[0] == pair[1])));
        }
        let mut order = self.indices()?;
        let counts = problem.count_by(&mut order, |&a, &b| self.compare(a, b));
        Ok((counts, self.has_ties(&order)))
    }

    /// Whether any keys are equal, given their `sorted` indices.
    pub fn has_ties(&self, sorted: &[usize]) -> bool {
        sorted.windows(2).any(|pair| self.compare(pair[0], pair[1]).is_eq())
    }

    /// The indices of the keys, from the least key up.
    pub fn sorted(&self) -> Result<Vec<usize>> {
        let mut order = self.indices()?;
        order.sort_unstable_by(|&a, &b| self.compare(a, b));
        Ok(order)
    }
}

impl heapworst_pictures::Keys for Keys {
    fn count(&self) -> usize {
        self.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.compare(a, b)
    }

    fn spelling(&self, index: usize) -> String {
        self.spelling(index).to_owned()
    }
}
