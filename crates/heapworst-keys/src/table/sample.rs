//! The start of a table: its delimiter, its width, and whether it is a table at all.

use itertools::Itertools;

use super::rows::{Row, Rows};
use crate::decode::Text;
use crate::number::is_number;
use crate::token::{counts_up, is_heading, is_year};
use crate::wrappers::{Head, MOST_HEADINGS, lines};

/// The start of a table.
pub struct Sample {
    pub delimiter: u8,
    /// The commonest number of cells.
    pub width: usize,
    /// Those above the first row, without their `#`. One may be the header.
    pub comments: Vec<Row>,
    pub rows: Vec<Row>,
}

impl Sample {
    /// Splits by the first delimiter that most rows have equally often.
    pub fn of(head: Head) -> Self {
        let is_barred = head.wrappers.ruled_header.is_some() && head.text.contains('|');
        let present = b"\t;,| ".iter().copied().filter(|byte| head.text.as_bytes().contains(byte));
        let mut delimiters = is_barred.then_some(b'|').into_iter().chain(present);
        let found = delimiters.find_map(|delimiter| {
            let (sample, is_regular) = Self::split(head, delimiter);
            (sample.width > 1 && is_regular && !sample.is_one_column(head)).then_some(sample)
        });
        // Text never holds a 0, so that leaves each line whole.
        found.unwrap_or_else(|| Self::split(head, 0).0)
    }

    /// Also says whether at least half of the rows have its width.
    fn split(head: Head, delimiter: u8) -> (Self, bool) {
        let mut reader = Rows::new(Text::of(head.text), delimiter);
        let all = Vec::from_iter(std::iter::from_fn(|| reader.next().ok()?));
        let widths = all.iter().filter(|row| !row.is_comment(0)).counts_by(|row| row.cells.len());
        let (count, width) =
            widths.iter().map(|(&width, &rows)| (rows, width)).max().unwrap_or((0, 1));
        let (mut comments, rows): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|row| row.is_comment(width));
        let first =
            rows.iter().find(|row| row.cells.len() >= width).map_or(u64::MAX, |row| row.line);
        comments.retain(|comment| comment.line < first);
        for Row { cells, .. } in &mut comments {
            cells[0] = cells[0].trim_start_matches(['#', '/', ' ']).to_owned();
            // A lone `#` may also be the name of a column.
            if cells[0].is_empty() && delimiter == b' ' && cells.len() > width {
                cells.remove(0);
            }
        }
        let mut sample = Self { delimiter, width, comments, rows };
        sample.complete_header(head);
        (sample, 2 * count >= widths.values().sum())
    }

    /// Under a header of one cell, commas and spaces belong to the numbers, unless a column was asked for.
    fn is_one_column(&self, head: Head) -> bool {
        let wants_several =
            head.options.column.as_deref() == Some("2") || head.options.label.is_some();
        let above = MOST_HEADINGS.min(lines(head.text).count().saturating_sub(1));
        self.rows.first().is_some_and(|first| first.is_header(1))
            && !self.leading().any(|row| row.is_header(self.width))
            && b", ".contains(&self.delimiter)
            && !wants_several
            && lines(head.text).skip(above).all(|line| is_number(line.text))
    }

    pub fn leading(&self) -> impl Iterator<Item = &Row> + Clone {
        self.rows.iter().take(MOST_HEADINGS + 1)
    }

    /// R and pandas print no name over their index, so the header is a cell short. A title looks
    /// the same, so the short line must be indented or quoted, or stand over a count.
    fn complete_header(&mut self, head: Head) {
        let Some(at) =
            self.leading().position(|row| row.cells.len() == self.width).filter(|&at| at > 0)
        else {
            return;
        };
        let (header, below) = (&self.rows[at - 1], &self.rows[at..]);
        let line = head.text.lines().nth(header.line as usize - 1).unwrap_or_default();
        let is_counted = counts_up(below.iter().take(3).map(|row| row.cells[0].as_str()));
        let is_marked = line.starts_with([' ', '"']);
        // `1,5` under a word is more likely a decimal, unless the count starts at 0.
        let may_be_decimal = self.width == 2 && self.delimiter == b',';
        let is_index = if may_be_decimal {
            is_counted && below[0].cells[0] == "0"
        } else {
            is_counted || is_marked
        };
        let has_own_header = below[0].is_header(self.width) && !is_marked;
        let is_named =
            header.cells.iter().all(|cell| is_heading(cell)) || (is_marked && is_counted);
        let is_grouped = self.delimiter == b' '
            && below.iter().all(|row| is_number(&row.cells.join(" ")))
            && !is_counted;
        if header.cells.len() + 1 == self.width
            && is_index
            && is_named
            && !has_own_header
            && !is_grouped
        {
            self.rows[at - 1].cells.insert(0, String::new());
        }
    }

    /// The header whose corner is empty, which pandas and R write over an index.
    pub fn index_header(&self) -> Option<&Row> {
        let full = || self.rows.iter().filter(|row| row.cells.len() == self.width);
        let header = full().next().filter(|row| row.cells[0].is_empty() && self.width > 1)?;
        let is_a_name = |(cell, at): (&String, usize)| {
            !cell.is_empty() && (!is_number(cell) || is_year(cell) || cell.parse() == Ok(at))
        };
        (header.cells[1..].iter().zip(0..).all(is_a_name)
            && full().count() > 1
            && full().skip(1).all(|row| !row.cells[0].is_empty()))
        .then_some(header)
    }

    /// The first row, if a header, a bar or a column of words shows that there are several columns.
    pub fn evident_row(&self, head: Head) -> Option<&Row> {
        let is_filled = |row: &&Row| row.cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
        let full =
            self.rows.iter().filter(|row| row.cells.len() == self.width && !row.is_comment(0));
        let mut full = full.filter(is_filled);
        let (first, second) = full.clone().next_tuple()?;
        let has_number = |row: &Row| row.cells.iter().any(|cell| is_number(cell));
        let is_named = |row: &Row| {
            let mut words = row.cells.iter().take_while(|cell| !cell.contains(['#', '/']));
            words.any(|cell| (is_heading(cell) && !cell.contains(' ')) || cell.ends_with(':'))
        };
        let is_evident = match self.delimiter {
            _ if head.wrappers.ruled_header.is_some() => true,
            // Words with spaces between them are ordinary text, unless numbers stand under or beside them.
            b' ' => has_number(second) && (first.is_header(self.width) || full.all(is_named)),
            b'|' if has_number(second) => true,
            delimiter => {
                first.cells.iter().any(|cell| is_heading(cell))
                    && (has_number(second) || delimiter == b'\t')
            }
        };
        self.index_header().or(is_evident.then_some(first))
    }

    /// Whether `row` has a word over a column of numbers, which shows a header whatever its other cells are.
    pub fn heads_numbers(&self, row: &Row) -> bool {
        let below = self.below(row.line);
        let are_numbers = |at| !below.is_empty() && below.iter().all(|own| is_number(own.cell(at)));
        row.cells.iter().positions(|cell| is_heading(cell)).any(are_numbers)
    }

    pub fn below(&self, line: u64) -> &[Row] {
        &self.rows[self.rows.partition_point(|row| row.line <= line)..]
    }
}
