//! Splitting a table into rows and cells.

use std::io::{self, Chain, Read};

use csv::{Reader, ReaderBuilder, StringRecord};
use heapworst_messages::Result;

use crate::token::is_heading;
use crate::wrappers::is_comment;

/// Spaces separate columns only where nothing else does, and then any number of them counts as one.
pub struct Rows<R> {
    /// Its text always ends a line, so after a row it stands on the next.
    reader: Reader<Chain<R, &'static [u8]>>,
    is_spaced: bool,
}

pub struct Row {
    /// Its last line, and how many come before that.
    pub line: u64,
    pub breaks: u64,
    pub cells: Vec<String>,
    /// Whether it ends within its last cell, as it does if a quotation mark has taken in the rest of the text.
    pub is_unclosed: bool,
}

impl<R: Read> Rows<R> {
    pub fn new(text: R, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true);
        Self { reader: builder.from_reader(text.chain(&b"\n"[..])), is_spaced: delimiter == b' ' }
    }

    /// The next row that is not empty.
    pub fn next(&mut self) -> Result<Option<Row>> {
        let mut record = StringRecord::new();
        let unwrapped = |error: csv::Error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            _ => io::ErrorKind::InvalidData.into(),
        };
        while self.reader.read_record(&mut record).map_err(unwrapped)? {
            if !record.as_slice().trim().is_empty() {
                let cells = record.iter().map(str::trim);
                let cells = cells.filter(|cell| !self.is_spaced || !cell.is_empty());
                let cells = cells.map(String::from).collect();
                let line = self.reader.position().line() - 1;
                let breaks = record.as_slice().matches('\n').count() as u64;
                let is_unclosed = record.as_slice().ends_with('\n');
                return Ok(Some(Row { line, breaks, cells, is_unclosed }));
            }
        }
        Ok(None)
    }
}

impl Row {
    /// It is empty if the row ends before it.
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    /// Above the keys, `# words` is a comment. So is `#word`, unless its row has all the table's columns.
    pub fn is_comment(&self, width: usize) -> bool {
        let first = self.cell(0);
        let is_apart = || first[1..].starts_with([' ', '/']) || first == "#";
        is_comment(first) && (width < 2 || self.cells.len() != width || is_apart())
    }

    pub fn is_header(&self, width: usize) -> bool {
        let mut named = self.cells.iter().filter(|cell| !cell.is_empty());
        self.cells.len() == width
            && named.clone().count() >= width.max(2) - 1
            && named.all(|cell| is_heading(cell))
    }
}
