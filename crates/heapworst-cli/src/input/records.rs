//! Splitting a table into rows and cells.

use anyhow::{Context, Result};
use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use itertools::Itertools;

use super::number::{is_heading, is_missing_value, is_number};
use super::quote;
use super::sniff::{MOST_HEADINGS, lines};
use super::text::Text;

/// Records of cells. Spaces separate columns only where nothing else does, and then any number
/// of them counts as one.
pub(super) struct Records<'a> {
    pub reader: Reader<Text<'a>>,
    delimiter: u8,
}

pub(super) struct Record {
    pub line: u64,
    pub cells: Vec<String>,
}

impl<'a> Records<'a> {
    pub fn new(text: Text<'a>, delimiter: u8) -> Self {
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
                return Ok(Some(Record { line, cells: cells.map(String::from).collect() }));
            }
        }
        Ok(None)
    }
}

/// The start of a table.
pub(super) struct Sample {
    pub delimiter: u8,
    /// The commonest number of cells.
    pub width: usize,
    pub records: Vec<Record>,
}

impl Sample {
    /// Splits by the first delimiter that most rows, the first among them, have equally often.
    pub fn of(head: &str) -> Result<Self> {
        let mut fallback = None;
        // Text never holds a 0, so that last resort leaves each line whole.
        let present = b"\t;,| ".iter().copied().filter(|byte| head.as_bytes().contains(byte));
        for delimiter in present.chain([0]) {
            let mut reader = Records::new(Text::of(head), delimiter);
            let records: Vec<_> = std::iter::from_fn(|| reader.next().transpose()).try_collect()?;
            let data = records.iter().filter(|record| !record.cells[0].starts_with('#'));
            let widths = data.map(|record| record.cells.len()).counts();
            let (rows, width) =
                widths.iter().map(|(&width, &rows)| (rows, width)).max().unwrap_or((0, 1));
            let sample = Self { delimiter, width, records };
            let header_fits =
                sample.records.iter().take(MOST_HEADINGS).any(|record| record.is_header(width));
            let is_titled =
                sample.records.iter().find(|r| !r.is_comment(0)).is_some_and(|r| r.is_header(1));
            // Under a header of one cell, commas and spaces belong to the numbers.
            let is_one_column = is_titled
                && !header_fits
                && b", ".contains(&delimiter)
                && lines(head)
                    .skip(MOST_HEADINGS.min(lines(head).count() - 1))
                    .all(|line| is_number(line.text));
            if width > 1 && 2 * rows >= widths.values().sum() && !is_one_column {
                return Ok(sample);
            }
            fallback = Some(sample);
        }
        fallback.context("there is no table")
    }
}

impl Record {
    /// A row that starts with `#` is a comment, unless it has all the table's columns.
    pub fn is_comment(&self, width: usize) -> bool {
        let first = &self.cells[0];
        first.starts_with('#')
            && !is_missing_value(first)
            && (width < 2 || self.cells.len() != width)
    }

    pub fn is_header(&self, width: usize) -> bool {
        let named = self.cells.iter().filter(|cell| !cell.is_empty());
        self.cells.len() == width
            && named.clone().count() >= width.max(2) - 1
            && named.into_iter().all(|cell| is_heading(cell))
    }

    /// What may be a mistake in a row that can be read.
    pub fn oddity(&self) -> Option<&'static str> {
        let is_summary =
            |word: &&str| self.cells[0].trim_end_matches(':').eq_ignore_ascii_case(word);
        if ["total", "totals", "sum", "mean", "average"].iter().any(is_summary) {
            return Some("this row is read as a key too; remove it if it sums up the others");
        }
        let spans_lines = self.cells.iter().any(|cell| cell.contains('\n'));
        spans_lines.then_some("a quoted cell spans several lines, which are read as one row")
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
