//! Settling a table: its delimiter, its header, and the column of the keys.

use anyhow::{Context, Result, bail};
use itertools::Itertools;

use super::{Head, Table};
use crate::decode::{Text, ensure_unicode};
use crate::number::{infer_mark, is_number};
use crate::records::{Record, Records};
use crate::token::{counts_up, is_heading, is_letter};
use crate::wrappers::{MOST_HEADINGS, lines};
use crate::{Keys, quote};

/// The start of a table.
struct Sample {
    delimiter: u8,
    /// The commonest number of cells.
    width: usize,
    /// Those above the first row, without their `#`. One may be the header.
    comments: Vec<Record>,
    rows: Vec<Record>,
}

impl Sample {
    /// Splits by the first delimiter that most rows have equally often.
    fn of(head: Head) -> Result<Self> {
        let wants_several = head.column_number() == Some(2) || head.options.label.is_some();
        let mut fallback = None;
        // Text never holds a 0, so that last resort leaves each line whole.
        let present = b"\t;,| ".iter().copied().filter(|byte| head.text.as_bytes().contains(byte));
        let is_barred = head.wrappers.ruled_header.is_some() && head.text.contains('|');
        for delimiter in is_barred.then_some(b'|').into_iter().chain(present).chain([0]) {
            let mut reader = Records::new(Text::of(head.text), delimiter);
            let records: Vec<_> = std::iter::from_fn(|| reader.next().transpose()).try_collect()?;
            let data = records.iter().filter(|record| !record.is_comment(0));
            let widths = data.map(|record| record.cells.len()).counts();
            let (count, width) =
                widths.iter().map(|(&width, &rows)| (rows, width)).max().unwrap_or((0, 1));
            let mut sample = Self::split(delimiter, width, records);
            sample.complete_header(head);
            // Under a header of one cell, commas and spaces belong to the numbers.
            let is_one_column = sample.rows.first().is_some_and(|first| first.is_header(1))
                && !sample.leading().any(|record| record.is_header(width))
                && b", ".contains(&delimiter)
                && !wants_several
                && lines(head.text)
                    .skip(MOST_HEADINGS.min(lines(head.text).count().saturating_sub(1)))
                    .all(|line| is_number(line.text));
            if width > 1 && 2 * count >= widths.values().sum() && !is_one_column {
                return Ok(sample);
            }
            fallback = Some(sample);
        }
        fallback.context("there is no table")
    }

    fn split(delimiter: u8, width: usize, records: Vec<Record>) -> Self {
        let (comments, rows): (Vec<_>, Vec<_>) =
            records.into_iter().partition(|record| record.is_comment(width));
        let first =
            rows.iter().find(|row| row.cells.len() >= width).map_or(u64::MAX, |row| row.line);
        let above = comments.into_iter().filter(|comment| comment.line < first);
        let comments = above.map(|comment| comment.uncommented(width, delimiter == b' ')).collect();
        Self { delimiter, width, comments, rows }
    }

    fn leading(&self) -> impl Iterator<Item = &Record> + Clone {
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
    fn index_header(&self) -> Option<&Record> {
        let full = || self.rows.iter().filter(|row| row.cells.len() == self.width);
        let header = full().next().filter(|row| row.cells[0].is_empty() && self.width > 1)?;
        let is_filled = |row: &Record| row.cells.iter().skip(1).all(|cell| !cell.is_empty());
        (is_filled(header)
            && full().count() > 1
            && full().skip(1).all(|row| !row.cells[0].is_empty()))
        .then_some(header)
    }

    /// The first row, if a header or a column of words shows that there are several columns.
    fn evident_row(&self, head: Head) -> Option<&Record> {
        let filled =
            |record: &&Record| record.cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
        let full = self
            .rows
            .iter()
            .filter(|record| record.cells.len() == self.width && !record.is_comment(0));
        let (first, second) = full.filter(filled).next_tuple()?;
        let has_number = second.cells.iter().any(|cell| is_number(cell));
        let is_evident = match self.delimiter {
            _ if head.wrappers.ruled_header.is_some() => true,
            // Words with spaces between them are ordinary text, unless numbers stand under them.
            b' ' => first.is_header(self.width) && has_number,
            delimiter => {
                first.cells.iter().any(|cell| is_heading(cell))
                    && (has_number || delimiter == b'\t')
            }
        };
        self.index_header().or(is_evident.then_some(first))
    }

    /// The keys' column where none was asked for, if this is a table. It fails if there is a choice.
    fn only_column(&self, head: Head, keys: &mut Keys) -> Result<Option<usize>> {
        let (options, is_ruled) = (head.options, head.wrappers.ruled_header.is_some());
        let is_indexed = self.index_header().is_some() || head.wrappers.is_series;
        let has_own_commas =
            self.delimiter == b',' && !head.text.trim_start().starts_with([',', '"']);
        if is_indexed && (options.list || self.width == 2) {
            let has_index = !options.list && (options.decimal.is_none() || !has_own_commas);
            if has_index {
                keys.note("the first column is taken as an index; --column 1 would read it");
            }
            return Ok(has_index.then_some(1));
        }
        match self.evident_row(head) {
            _ if head.as_text && self.width == 1 && is_ruled => Ok(Some(0)),
            Some(row) if !head.as_text || is_ruled => {
                let (line, width, names) = (row.line, self.width, row.names());
                bail!(
                    "line {line}: this is a table of {width} columns ({names}): choose one with --column"
                )
            }
            _ => Ok(None),
        }
    }

    /// The named column's index, and its header's line. `flag` gave the name.
    fn find(&self, name: &str, flag: &str) -> Result<(usize, u64)> {
        let bare = |cell: &str| cell.trim_start_matches(['#', ' ']).trim_end().to_lowercase();
        let headers = self.leading().chain(self.comments.iter().rev());
        let find = |is_it: &dyn Fn(&String) -> bool| {
            let full = headers.clone().filter(|record| record.cells.len() >= self.width);
            full.map(|record| (record, record.cells.iter().positions(is_it).collect_vec()))
                .find(|(_, at)| !at.is_empty())
        };
        let found = find(&|cell| cell == name).or_else(|| find(&|cell| bare(cell) == bare(name)));
        let short = headers.clone().find(|record| record.cells.iter().any(|cell| cell == name));
        let (name, width) = (quote(name), self.width);
        match (found, short) {
            (Some((header, at)), _) if at.len() == 1 => Ok((at[0], header.line)),
            (Some((header, _)), _) => {
                let line = header.line;
                bail!("line {line}: several columns are called {name}: give {flag} a number")
            }
            (None, Some(Record { line, cells, .. })) => bail!(
                "line {line}: the header has {} names but the rows have {width} cells: give {flag} a number",
                cells.len()
            ),
            (None, None) => {
                let header = headers.clone().find(|record| record.is_header(width));
                if let Some(Record { line, cells, .. }) = header {
                    let checked = cells.iter().try_for_each(|cell| ensure_unicode(cell));
                    checked.with_context(|| format!("there is no column {name}: line {line}"))?;
                }
                let names =
                    header.or(self.rows.first()).map_or("there are none".into(), Record::names);
                bail!("there is no column {name}: give {flag} a name or a number ({names})")
            }
        }
    }

    /// The index of the column that `name` names or numbers, and the line of any header that it is in.
    fn column(&self, name: &str, flag: &str) -> Result<(usize, Option<u64>)> {
        match name.parse().ok().filter(|number| (1..=self.width).contains(number)) {
            Some(number) => Ok((number - 1, None)),
            None => self.find(name, flag).map(|(index, line)| (index, Some(line))),
        }
    }

    /// The last line above the keys of a column that was chosen by its number.
    fn header_line(&self, index: usize, head: Head, keys: &mut Keys) -> Result<u64> {
        let known = head.wrappers.ruled_header.or(self.index_header().map(|header| header.line));
        let is_numeric =
            |row: &Record, at: usize| row.cells.get(at).is_some_and(|cell| is_number(cell));
        // A word over a column of numbers shows a header, whatever its other cells are.
        let heads_numbers = |row: &Record| {
            let mut below = self.rows.iter().filter(|below| below.line > row.line).peekable();
            below.peek().is_some()
                && (0..row.cells.len()).any(|at| {
                    is_heading(&row.cells[at]) && below.clone().all(|row| is_numeric(row, at))
                })
        };
        let is_above_keys = |row: &&Record| match row.cells.get(index) {
            _ if known >= Some(row.line) => true,
            _ if head.as_text => false,
            Some(cell) if !cell.is_empty() => {
                is_heading(cell) || (is_number(cell) && is_year(cell) && heads_numbers(row))
            }
            _ => row.cells.iter().all(|cell| cell.is_empty() || is_heading(cell)),
        };
        let headings = self.leading().take_while(is_above_keys).collect_vec();
        let Some(first) = self.leading().nth(headings.len()) else { return Ok(known.unwrap_or(0)) };
        for heading in &headings {
            keys.note_heading(heading.line, &heading.cells.join(" "));
        }
        if headings.is_empty() && head.options.skip.is_none() {
            let is_dated = |row: &Record| row.cells.get(index).is_some_and(|cell| is_year(cell));
            if head.as_text || heads_numbers(first) {
                keys.note("the first row is read as a key; if it is a header, give --column its name, or add --skip 1");
            } else if is_dated(first)
                && is_heading(&first.cells[0])
                && self.rows.len() > 1
                && !self.rows[1..].iter().any(is_dated)
            {
                bail!(
                    "line {} may be a header of years: add --skip 1 if it is, or --skip 0 if it holds a key",
                    first.line
                );
            }
        }
        Ok(headings.last().map_or(0, |heading| heading.line))
    }
}

fn is_year(cell: &str) -> bool {
    cell.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
}

pub fn is_evident(head: Head) -> bool {
    Sample::of(head).is_ok_and(|sample| sample.evident_row(head).is_some())
}

pub fn has_columns(head: Head) -> bool {
    Sample::of(head).is_ok_and(|sample| sample.width > 1 && sample.delimiter != b' ')
}

/// `None` if the text is no table, and no column was asked for.
pub fn settle(head: Head, keys: &mut Keys) -> Result<Option<Table>> {
    let sample = Sample::of(head)?;
    let label =
        head.options.label.as_ref().map(|name| sample.column(name, "--label")).transpose()?;
    let (index, named_on) = match (&head.options.column, label) {
        (Some(name), _) => sample.column(name, "--column")?,
        (None, Some((other, _))) if sample.width == 2 && other < 2 => (1 - other, None),
        (None, _) => {
            let Some(index) = sample.only_column(head, keys)? else { return Ok(None) };
            (index, None)
        }
    };
    let header_line = match named_on.or(label.and_then(|(_, line)| line)) {
        Some(line) => line,
        None => sample.header_line(index, head, keys)?,
    };
    if !head.as_text && head.options.decimal.is_none() {
        let below = sample.rows.iter().filter(|row| row.line > header_line);
        let cells = below.filter_map(|row| Some((row.line, row.cells.get(index)?.as_str())));
        let (cells, is_european) = (cells.collect_vec(), sample.delimiter == b';');
        let are_letters = !cells.is_empty() && cells.iter().all(|(_, cell)| is_letter(cell));
        keys.mark =
            if are_letters { None } else { Some(infer_mark(&cells, is_european, is_european)?) };
    }
    // A row wider than its header has a delimiter inside a cell, and its columns have shifted.
    let header =
        sample.rows.iter().find(|row| row.line == header_line && row.is_header(row.cells.len()));
    let width =
        header.map(|header| header.cells.len()).filter(|&width| width > 1).unwrap_or(sample.width);
    let label = label.map(|(index, _)| index);
    Ok(Some(Table { delimiter: sample.delimiter, width, index, label, header_line }))
}
