//! Splitting a table into rows and cells.

use std::io::{Chain, Read};

use anyhow::Result;
use csv::{Reader, ReaderBuilder, StringRecord};
use itertools::Itertools;

use crate::quote;
use crate::token::is_heading;
use crate::wrappers::is_comment;

/// Records of cells. Spaces separate columns only where nothing else does, and then any number
/// of them counts as one.
pub struct Records<R> {
    /// Its text always ends a line, so after a record it stands on the next.
    reader: Reader<Chain<R, &'static [u8]>>,
    is_spaced: bool,
}

pub struct Record {
    /// Its last line, and how many come before that.
    pub line: u64,
    pub breaks: u64,
    pub cells: Vec<String>,
}

impl<R: Read> Records<R> {
    pub fn new(text: R, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        Self { reader: builder.from_reader(text.chain(&b"\n"[..])), is_spaced: delimiter == b' ' }
    }

    /// The next record that is not empty.
    pub fn next(&mut self) -> Result<Option<Record>> {
        let mut record = StringRecord::new();
        while self.reader.read_record(&mut record)? {
            if !record.as_slice().trim().is_empty() {
                let cells = record.iter().map(str::trim);
                let cells = cells.filter(|cell| !self.is_spaced || !cell.is_empty());
                let line = self.reader.position().line() - 1;
                let breaks = record.as_slice().matches('\n').count() as u64;
                return Ok(Some(Record { line, breaks, cells: cells.map(String::from).collect() }));
            }
        }
        Ok(None)
    }
}

impl Record {
    /// `# words` is a comment. So is `#word`, unless its row has all the table's columns.
    pub fn is_comment(&self, width: usize) -> bool {
        let first = &self.cells[0];
        is_comment(first)
            && (width < 2
                || self.cells.len() != width
                || first[1..].starts_with([' ', '/'])
                || first == "#")
    }

    /// A comment without its `#`, as a possible header. A lone `#` may also be the name of a column.
    pub fn uncommented(mut self, width: usize, is_spaced: bool) -> Self {
        self.cells[0] = self.cells[0].trim_start_matches(['#', '/', ' ']).to_owned();
        if self.cells[0].is_empty() && is_spaced && self.cells.len() > width {
            self.cells.remove(0);
        }
        self
    }

    pub fn is_header(&self, width: usize) -> bool {
        let named = self.cells.iter().filter(|cell| !cell.is_empty());
        self.cells.len() == width
            && named.clone().count() >= width.max(2) - 1
            && named.into_iter().all(|cell| is_heading(cell))
    }

    pub fn names(&self) -> String {
        let first = self.cells.iter().zip(1..=12);
        first.map(|(cell, place)| format!("{place} = {}", quote(cell))).join(", ")
    }
}
