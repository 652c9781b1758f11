//! Splitting a table into rows and cells.

use std::io::Read;

use anyhow::Result;
use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use itertools::Itertools;

use crate::quote;
use crate::token::is_heading;
use crate::wrappers::is_comment;

/// Records of cells. Spaces separate columns only where nothing else does, and then any number
/// of them counts as one.
pub struct Records<R> {
    pub reader: Reader<R>,
    delimiter: u8,
}

pub struct Record {
    pub line: u64,
    pub cells: Vec<String>,
    is_spaced: bool,
}

impl<R: Read> Records<R> {
    pub fn new(text: R, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true).trim(Trim::All);
        Self { reader: builder.from_reader(text), delimiter }
    }

    /// The next record that is not empty.
    pub fn next(&mut self) -> Result<Option<Record>> {
        let mut record = StringRecord::new();
        while self.reader.read_record(&mut record)? {
            if record.iter().any(|cell| !cell.is_empty()) {
                let cells = record.iter().filter(|cell| self.delimiter != b' ' || !cell.is_empty());
                // The reader has passed the record's own line ending, unless the text has none.
                let line = (self.reader.position().line() - 1)
                    .max(record.position().map_or(1, |at| at.line()));
                return Ok(Some(Record {
                    line,
                    cells: cells.map(String::from).collect(),
                    is_spaced: self.delimiter == b' ',
                }));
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

    /// A lone `#` may also be the name of a column.
    pub fn uncommented(mut self, width: usize) -> Self {
        self.cells[0] = self.cells[0].trim_start_matches(['#', '/', ' ']).to_owned();
        if self.cells[0].is_empty() && self.is_spaced && self.cells.len() > width {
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
        self.cells
            .iter()
            .take(12)
            .zip(1..)
            .map(|(cell, place)| format!("{place} = {}", quote(cell)))
            .join(", ")
    }
}
