//! Tables: the column of the keys, and the line at which they start.

mod reader;
mod rows;
mod sample;

use heapworst_messages::{Message, Remedy, ensure, message, on, set};
use itertools::Itertools;

use crate::collector::{Collector, Kind};
use crate::decode::{ensure_unicode, quote};
use crate::error::Result;
use crate::head::Head;
use crate::number::is_number;
use crate::token::{is_heading, is_letter};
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
    let below = sample.rows.iter().filter(|row| row.line > header_line).collect_vec();
    if !head.as_text && !below.is_empty() && below.iter().all(|row| is_letter(row.cell(index))) {
        keys.kind = Kind::Letters;
    }
    keys.has_semicolons = sample.delimiter == b';';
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
        let width = self.width;
        let refusal = message!("this is a table of {width} columns").or_any(self.choices(
            row,
            "column",
            head.as_text,
        ));
        let may_be_lines = self.delimiter == b' ' || options.skip.is_some() || options.list;
        match (head.as_text && !is_ruled, row.is_header(width) && self.heads_numbers(row)) {
            (true, true) if !may_be_lines => {
                Err(refusal.or(set("skip", 0).adding("for whole lines")).at(row.line).into())
            }
            (true, _) => Ok(None),
            _ if options.list && !is_ruled && row.cells.iter().all(|cell| is_number(cell)) => {
                Ok(None)
            }
            _ => Err(refusal.at(row.line).into()),
        }
    }

    /// Each column as a value of `option`. Keys that are no numbers are offered only if there are no others.
    fn choices(&self, first: &Row, option: &'static str, takes_any: bool) -> Vec<Remedy> {
        let is_numeric = |at: usize| {
            self.rows.iter().any(|row| row.line >= first.line && is_number(row.cell(at)))
        };
        let has_numbers = (0..first.cells.len()).any(is_numeric);
        let choice = |at: usize| {
            let choice = set(option, at + 1);
            let choice = if takes_any || has_numbers { choice } else { choice.and(on("text")) };
            choice.adding(format!("for {}", quote(first.cell(at))))
        };
        (0..first.cells.len())
            .filter(|&at| takes_any || !has_numbers || is_numeric(at))
            .take(12)
            .map(choice)
            .collect()
    }

    /// The index of the column that `name` names or numbers, and the line of any header that it is in.
    fn column(&self, name: &str, option: &'static str) -> Result<(usize, Option<u64>)> {
        if let Some(number) = name.parse().ok().filter(|number| (1..=self.width).contains(number)) {
            return Ok((number - 1, None));
        }
        let bare = |cell: &str| cell.trim_start_matches(['#', ' ']).trim_end().to_lowercase();
        let headers = self.leading().chain(self.comments.iter().rev());
        let find = |is_it: &dyn Fn(&String) -> bool| {
            let places =
                headers.clone().map(|row| (row, row.cells.iter().positions(is_it).collect_vec()));
            places
                .filter(|(_, at)| !at.is_empty())
                .min_by_key(|(row, _)| row.cells.len() < self.width)
        };
        let (shown, width) = (quote(name), self.width);
        let Some((header, at)) =
            find(&|cell| cell == name).or_else(|| find(&|cell| bare(cell) == bare(name)))
        else {
            let header = headers.clone().find(|row| row.is_header(width)).or(self.rows.first());
            // A name that is not valid Unicode may be the one that was asked for.
            for row in header.iter().filter(|row| row.is_header(width)) {
                row.cells
                    .iter()
                    .try_for_each(|cell| ensure_unicode(cell))
                    .map_err(|error| error.at(row.line))?;
            }
            let choices = header.into_iter().flat_map(|row| self.choices(row, option, true));
            return Err(message!("there is no column {shown}").or_any(choices).into());
        };
        let names = header.cells.len();
        ensure!(
            names >= width,
            "the header has {names} names, but the rows have {width} cells",
            "give the column's number"
        );
        let several = || {
            message!("several columns are called {shown}")
                .or_any(at.iter().map(|at| set(option, at + 1)))
        };
        let index = at.iter().exactly_one().map_err(|_| several().at(header.line))?;
        Ok((*index, Some(header.line)))
    }

    /// The last line above the keys of a column that was chosen by its number.
    fn header_line(&self, index: usize, head: Head, keys: &mut Collector) -> Result<u64> {
        let known = head.wrappers.ruled_header.or(self.index_header().map(|header| header.line));
        let is_open = head.options.skip.is_none();
        let is_above_keys = |row: &&Row| match row.cell(index) {
            _ if known >= Some(row.line) => true,
            _ if head.as_text => is_open && row.is_header(self.width) && self.heads_numbers(row),
            "" => row.cells.iter().all(|cell| cell.is_empty() || is_heading(cell)),
            cell if is_letter(cell) && self.rows.iter().all(|own| is_letter(own.cell(index))) => {
                false
            }
            cell => is_heading(cell) || (is_year(cell) && self.heads_numbers(row)),
        };
        let headings = self.leading().take_while(is_above_keys).collect_vec();
        let Some(first) = self.leading().nth(headings.len()) else { return Ok(known.unwrap_or(0)) };
        if let Some(doubt) =
            self.doubt(first, index, head).filter(|_| headings.is_empty() && is_open)
        {
            let skip = set("skip", 1).adding("if it is");
            return Err(doubt
                .or(skip)
                .or(set("skip", 0).adding("if it holds a key"))
                .at(first.line)
                .into());
        }
        headings.iter().for_each(|row| keys.leave_out(row.line, &row.cells.join(" "), "a heading"));
        Ok(headings.last().map_or(0, |heading| heading.line))
    }

    /// What else the `first` row may be, though its cell could be a key.
    fn doubt(&self, first: &Row, index: usize, head: Head) -> Option<Message> {
        let second = self.rows.get(1).filter(|_| self.width > 1)?;
        let is_numbered = |from: usize| {
            let counts =
                first.cells.iter().zip(from..).all(|(cell, number)| cell.parse() == Ok(number));
            counts && self.width > from + 1 && second.cell(0).parse() != Ok(from + 1)
        };
        let is_dated = is_year(first.cell(index))
            && !self.rows[1..].iter().any(|row| is_year(row.cell(index)));
        let may_be_a_header = is_numbered(0)
            || is_numbered(1)
            || self.heads_numbers(first)
            || (is_dated && is_heading(first.cell(0)))
            || (head.as_text && !first.cells.iter().any(|cell| is_number(cell)));
        match first.cells.len() {
            1 if is_number(first.cell(0)) => Some(message!("this may be the number of rows")),
            _ => may_be_a_header.then(|| message!("this row may be a header")),
        }
    }
}

fn is_year(cell: &str) -> bool {
    cell.parse().is_ok_and(|year: u32| (1900..2100).contains(&year))
}
