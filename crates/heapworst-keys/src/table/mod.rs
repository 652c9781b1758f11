//! Tables: the column of the keys, and the line at which they start.

mod reader;
mod rows;
mod sample;

use heapworst_messages::{Result, ensure, message, on, refuse, set, without};
use itertools::Itertools;

use crate::collector::{Collector, Kind};
use crate::fields;
use crate::number::is_number;
use crate::token::{ends_in_a_key, is_heading, is_letter, is_year};
use crate::wrappers::{Head, lines};
pub use reader::{Table, read};
use rows::Row;
pub use rows::Rows;
use sample::Sample;

pub fn is_evident(head: Head) -> bool {
    Sample::of(head).evident_row(head).is_some()
}

/// `None` if the text is no table, and no column was asked for.
pub fn settle(head: Head, keys: &mut Collector) -> Result<Option<Table>> {
    let sample = Sample::of(head);
    let label = head.options.label.as_ref().map(|name| sample.column(name, "label")).transpose()?;
    let (index, named_on) = match (&head.options.column, label) {
        (Some(name), _) => sample.column(name, "column")?,
        (None, Some((other, _))) if sample.width == 2 && other < 2 => (1 - other, None),
        (None, _) => match sample.only_column(head, keys)? {
            Some(index) => (index, None),
            None => return Ok(None),
        },
    };
    let header_line = match named_on.or(label.and_then(|(_, line)| line)) {
        Some(line) => line,
        None => sample.header_line(index, head, keys)?,
    };
    let below = sample.below(header_line);
    if !head.as_text && !below.is_empty() && below.iter().all(|row| is_letter(row.cell(index))) {
        keys.kind = Kind::Letters;
    }
    // The line above may be a title, and not their header.
    let is_open = named_on.is_none() && head.options.decimal.is_none() && !head.as_text;
    let are_split = |mark| below.iter().all(|row| row.cell(0).contains(mark));
    let last = lines(head.text).last().filter(|last| is_number(last.text) && sample.width == 1);
    if let Some(last) = last.filter(|_| is_open && (are_split(',') || are_split(' '))) {
        refuse!(at last.number, "each line may be one number, or several columns",
            without("column") => "for one number", "give each column a name");
    }
    keys.marks.has_semicolons = sample.delimiter == b';';
    // A row wider than its header has a delimiter inside a cell, and its columns have shifted.
    let header =
        sample.rows.iter().find(|row| row.line == header_line && row.is_header(row.cells.len()));
    let width =
        header.map(|header| header.cells.len()).filter(|&width| width > 1).unwrap_or(sample.width);
    let has_hashtags =
        (keys.are_words() && index == 0) || below.iter().all(|row| row.cell(0).starts_with('#'));
    let (delimiter, label) = (sample.delimiter, label.map(|(index, _)| index));
    Ok(Some(Table { delimiter, width, index, label, header_line, has_hashtags }))
}

impl Sample {
    /// The keys' column where none was asked for, if this is a table. It fails if there is a choice.
    fn only_column(&self, head: Head, keys: &mut Collector) -> Result<Option<usize>> {
        let (options, is_ruled) = (head.options, head.wrappers.ruled_header.is_some());
        let is_indexed = self.index_header().is_some() || head.wrappers.is_series;
        let has_own_commas =
            self.delimiter == b',' && !head.text.trim_start().starts_with([',', '"']);
        if is_indexed && (options.list || self.width == 2) {
            let has_index = !options.list && (options.decimal.is_none() || !has_own_commas);
            if has_index {
                keys.note(message!("the first column is left out, as an index"));
            }
            return Ok(has_index.then_some(1));
        }
        let Some(row) = self.evident_row(head) else {
            return Ok((head.as_text && self.width == 1 && is_ruled).then_some(0));
        };
        let (width, is_header) = (self.width, row.is_header(self.width));
        // Lines of words may hold anything, so among them only a header over numbers shows a table.
        let are_lines = head.as_text && !is_ruled;
        let is_in_doubt = is_header && self.heads_numbers(row) && self.delimiter != b' ';
        if (are_lines && (!is_in_doubt || options.skip.is_some())) || (options.list && head.as_text)
        {
            return Ok(None);
        }
        let is_numeric = |at: &usize| self.rows.iter().any(|own| is_number(own.cell(*at)));
        let columns = (0..width).max_set_by_key(|at| head.as_text || is_numeric(at));
        let names = Vec::from_iter(row.cells.iter().map(|cell| if is_header { cell } else { "" }));
        let doubt = message!(at row.line, "this is a table of {width} columns");
        let may_be_words = options.takes_words && self.delimiter == b' ' && !is_header && !is_ruled;
        let whole = are_lines.then(|| set("skip", 0)).or(may_be_words.then(|| on("text")));
        let whole = whole.map(|fix| fix.adding("for whole lines"));
        Err(fields::offer(doubt, &names, "column", columns).or_any(whole).into())
    }

    /// The index of the column that `name` names or numbers, and the line of any header that it is in.
    fn column(&self, name: &str, option: &'static str) -> Result<(usize, Option<u64>)> {
        if let Some(number) = name.parse().ok().filter(|number| (1..=self.width).contains(number)) {
            return Ok((number - 1, None));
        }
        let bare = |cell: &'_ str| cell.trim_start_matches(['#', ' ']).to_lowercase();
        let has_it = |row: &Row| row.cells.iter().any(|cell| bare(cell) == bare(name));
        let rows = self.leading().chain(self.comments.iter().rev());
        let unfitness =
            |row: &&Row| (!has_it(row), row.cells.len() < self.width, !row.is_header(self.width));
        let Some(header) = rows.min_by_key(unfitness) else { return Ok((0, None)) };
        let (names, width, line) = (header.cells.len(), self.width, header.line);
        ensure!(names >= width, at line, "the header has {names} names, but the rows have {width} cells",
            "give the column's number");
        let is_named = has_it(header) || header.is_header(width);
        let names = header.cells.iter().map(|cell| cell.trim_start_matches(['#', ' ']));
        let names = Vec::from_iter(names.map(|cell| if is_named { cell } else { "" }));
        let index = fields::find(&names, option, name.trim_start_matches(['#', ' ']));
        Ok((index.map_err(|error| error.at(line))?, Some(line)))
    }

    /// The last line above the keys of a column that was chosen by its number.
    fn header_line(&self, index: usize, head: Head, keys: &mut Collector) -> Result<u64> {
        let known = head.wrappers.ruled_header.or(self.index_header().map(|header| header.line));
        let is_open = head.options.skip.is_none();
        let is_above_keys = |row: &&Row| match row.cell(index) {
            _ if known >= Some(row.line) => true,
            _ if head.as_text => is_open && row.is_header(self.width) && self.heads_numbers(row),
            "" => row.cells.iter().all(|cell| cell.is_empty() || is_heading(cell)),
            _ if self.rows.iter().all(|own| is_letter(own.cell(index))) => false,
            _ if self.is_a_damaged_key(row, index) => false,
            cell => is_heading(cell) || (is_year(cell) && self.heads_numbers(row)),
        };
        let headings = self.leading().take_while(is_above_keys).collect_vec();
        let Some(first) = self.leading().nth(headings.len()) else { return Ok(known.unwrap_or(0)) };
        let is_headed = headings
            .last()
            .is_some_and(|last| last.cells.len() > 1 && !last.cell(index).is_empty());
        ensure!(!is_open || is_headed || !self.may_be_a_header(first, index, head),
            at first.line, "this row may be a header or a count",
            set("skip", 1) => "if it is", set("skip", 0) => "if it holds a key");
        headings.iter().for_each(|row| keys.leave_out(row.line, &row.cells.join(" "), "a heading"));
        Ok(headings.last().map_or(0, |heading| heading.line))
    }

    /// A header may be such as `Week 1`. Under a whole one, that is a key with words before it.
    fn is_a_damaged_key(&self, row: &Row, index: usize) -> bool {
        let mut above = self.leading().take_while(|own| own.line < row.line);
        ends_in_a_key(row.cell(index))
            && (self.width > 1 || row.cell(0).starts_with(char::is_lowercase))
            && above.any(|own| (0..self.width).all(|at| is_heading(own.cell(at))))
    }

    /// For a `first` row whose cell could be a key.
    fn may_be_a_header(&self, first: &Row, index: usize, head: Head) -> bool {
        let below = self.below(first.line);
        let Some(second) = below.first().filter(|_| self.width > 1) else { return false };
        // pandas numbers the columns that have no names.
        let is_numbered = |from: usize| {
            let counts = first.cells.iter().zip(from..).all(|(cell, at)| cell.parse() == Ok(at));
            counts && self.width > from + 1 && second.cell(0).parse() != Ok(from + 1)
        };
        let has_year = |row: &Row| is_year(row.cell(index));
        [0, 1].into_iter().any(is_numbered)
            || first.cells.len() == 1
            || (first.cell(0).is_empty() && !second.cell(0).is_empty())
            || self.heads_numbers(first)
            || (has_year(first)
                && first.cells.iter().any(|cell| is_heading(cell))
                && !below.iter().any(has_year))
            || (head.as_text && !first.cells.iter().any(|cell| is_number(cell)))
    }
}
