//! One column of a table.

use anyhow::{Context, Result, bail, ensure};
use csv::{Reader, ReaderBuilder, StringRecord, Trim};
use itertools::Itertools;

use super::number::{doubtful_mark, infer_mark, is_heading, is_missing_value, is_number};
use super::sniff::{MOST_HEADINGS, lines};
use super::text::Text;
use super::{Keys, Reading, quote};
use crate::output::note;

const MOST_REMARKS: usize = 3;

/// Records of cells. Spaces separate columns only where nothing else does, and then any number
/// of them counts as one.
struct Records<'a> {
    reader: Reader<Text<'a>>,
    delimiter: u8,
}

struct Record {
    line: u64,
    cells: Vec<String>,
}

impl<'a> Records<'a> {
    fn new(text: Text<'a>, delimiter: u8) -> Self {
        let mut builder = ReaderBuilder::new();
        builder.delimiter(delimiter).has_headers(false).flexible(true).trim(Trim::All);
        Self { reader: builder.from_reader(text), delimiter }
    }

    /// The next record that is not empty.
    fn next(&mut self) -> Result<Option<Record>> {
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
struct Sample {
    delimiter: u8,
    /// The commonest number of cells.
    width: usize,
    records: Vec<Record>,
}

impl Sample {
    /// Splits by the first delimiter that most rows, the first among them, have equally often.
    fn of(head: &str) -> Result<Self> {
        let mut fallback = None;
        for delimiter in [b'\t', b';', b',', b'|', b' ', 0] {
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
    fn is_comment(&self, width: usize) -> bool {
        let first = &self.cells[0];
        first.starts_with('#')
            && !is_missing_value(first)
            && (width < 2 || self.cells.len() != width)
    }

    fn is_header(&self, width: usize) -> bool {
        let named = self.cells.iter().filter(|cell| !cell.is_empty());
        self.cells.len() == width
            && named.clone().count() >= width.max(2) - 1
            && named.into_iter().all(|cell| is_heading(cell))
    }

    /// What may be a mistake in a row that can be read.
    fn oddity(&self) -> Option<&'static str> {
        let is_summary =
            |word: &&str| self.cells[0].trim_end_matches(':').eq_ignore_ascii_case(word);
        if ["total", "totals", "sum", "mean", "average"].iter().any(is_summary) {
            return Some("this row is read as a key too; remove it if it sums up the others");
        }
        let spans_lines = self.cells.iter().any(|cell| cell.contains('\n'));
        spans_lines.then_some("a quoted cell spans several lines, which are read as one row")
    }

    fn names(&self) -> String {
        self.cells
            .iter()
            .take(12)
            .zip(1..)
            .map(|(cell, place)| format!("{place} = {}", quote(cell)))
            .join(", ")
    }
}

/// Fails if the text has several columns, and a header or a column of words says so.
/// The first `headings` lines are not numbers.
pub(super) fn refuse_if_table(head: &str, headings: usize) -> Result<()> {
    let Sample { delimiter, width, records } = Sample::of(head)?;
    let filled = |record: &&Record| record.cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
    let rows = records
        .iter()
        .filter(|record| record.cells.len() == width && !record.is_comment(0))
        .filter(filled)
        .collect_vec();
    let has_number = |record: &&Record| record.cells.iter().any(|cell| is_number(cell));
    let has_word = |record: &&Record| record.cells.iter().any(|cell| is_heading(cell));
    let is_table = match rows[..] {
        // Words with spaces between them are ordinary text, unless numbers stand under them.
        [first, second, ..] if delimiter == b' ' => {
            headings > 0 && first.is_header(width) && has_number(&second)
        }
        [first, second, ..] => has_word(&first) && (has_number(&second) || delimiter == b'\t'),
        _ => false,
    };
    if is_table {
        bail!(
            "line {}: this is a table of {width} columns ({}): choose one with --column",
            rows[0].line,
            rows[0].names()
        );
    }
    Ok(())
}

/// The column's index, and the last line before its keys.
fn locate(sample: &Sample, column: &str, as_text: bool) -> Result<(usize, u64)> {
    let rows = sample.records.iter().filter(|record| !record.is_comment(sample.width));
    let leading = rows.take(MOST_HEADINGS + 1).collect_vec();
    let bare = |cell: &str| cell.trim_start_matches(['#', ' ']).to_lowercase();
    let number = column.parse::<usize>().ok().filter(|number| (1..=sample.width).contains(number));
    let Some(index) = number.map(|number| number - 1) else {
        let find = |is_it: &dyn Fn(&String) -> bool| {
            let full = leading.iter().filter(|record| record.cells.len() >= sample.width);
            full.map(|record| (record, record.cells.iter().positions(is_it).collect_vec()))
                .find(|(_, at)| !at.is_empty())
        };
        return match find(&|cell| cell == column)
            .or_else(|| find(&|cell| bare(cell) == bare(column.trim())))
        {
            Some((header, at)) if at.len() == 1 => Ok((at[0], header.line)),
            Some((header, _)) => bail!(
                "line {}: several columns are called {}: use its number",
                header.line,
                quote(column)
            ),
            None => {
                let header = leading
                    .iter()
                    .find(|record| record.is_header(sample.width))
                    .or(leading.first());
                let names = header.map(|record| record.names()).unwrap_or("there are none".into());
                bail!(
                    "there is no column {}: give --column a name or a number ({names})",
                    quote(column)
                )
            }
        };
    };
    if as_text {
        note("the first row is read as a key; if it is a header, give --column its name");
        return Ok((index, 0));
    }
    let is_above_keys = |record: &&&Record| match record.cells.get(index) {
        Some(cell) if !cell.is_empty() => is_heading(cell),
        _ => record.cells.iter().all(|cell| cell.is_empty() || is_heading(cell)),
    };
    let headings = leading.iter().take_while(is_above_keys).collect_vec();
    if headings.len() == leading.len() {
        return Ok((index, 0));
    }
    for heading in &headings {
        note(&format!(
            "line {} ({}) is taken as a heading",
            heading.line,
            quote(&heading.cells.join(" "))
        ));
    }
    Ok((index, headings.last().map_or(0, |heading| heading.line)))
}

pub(super) fn read(text: Text, column: &str, reading: &Reading, keys: &mut Keys) -> Result<()> {
    let sample = Sample::of(text.head())?;
    let (index, header_line) = locate(&sample, column, reading.text)?;
    let is_data = |record: &Record| record.line > header_line && !record.is_comment(sample.width);
    let cells = sample.records.iter().filter(|record| is_data(record));
    let cells = cells
        .filter_map(|record| Some((record.line, record.cells.get(index)?.as_str())))
        .collect_vec();
    let inferred =
        infer_mark(&cells.iter().map(|cell| cell.1).collect_vec(), sample.delimiter == b';');
    let mark = match (reading.decimal, inferred) {
        _ if reading.text => None,
        (Some(mark), _) | (None, Ok(mark)) => Some(mark),
        (None, Err(cell)) => {
            return Err(doubtful_mark(
                cells.iter().find(|own| own.1 == cell).map_or(1, |own| own.0),
                cell,
            ));
        }
    };
    // A row wider than its header has a delimiter inside a cell, and its columns have shifted.
    let header = sample
        .records
        .iter()
        .find(|record| record.line == header_line && record.is_header(record.cells.len()));
    let width =
        header.map(|header| header.cells.len()).filter(|&width| width > 1).unwrap_or(sample.width);
    let mut records = Records::new(text, sample.delimiter);
    let mut remarks = 0..MOST_REMARKS;
    while let Some(record) = records.next()? {
        if let Some(remark) =
            record.oddity().filter(|_| record.line > header_line && remarks.next().is_some())
        {
            note(&format!("line {}: {remark}", record.line));
        }
        if is_data(&record) {
            let push = |keys: &mut Keys| {
                let is_aligned = record.cells.iter().skip(width).all(String::is_empty)
                    && (sample.delimiter != b' ' || record.cells.len() == width);
                ensure!(
                    is_aligned,
                    "this row does not have {width} cells: put quotation marks around any that hold a delimiter"
                );
                let cell = record.cells.get(index).filter(|cell| !cell.is_empty());
                let cell = cell.context("the key's cell is empty: fill it, or remove the row")?;
                ensure!(
                    !cell.contains('\n'),
                    "the key spans several lines: check its quotation marks"
                );
                match mark {
                    Some(mark) => keys.push_number(cell, mark),
                    None => keys.push_text(cell),
                }
            };
            push(keys).with_context(|| format!("line {}", record.line))?;
            records.reader.get_mut().saw_key();
        }
    }
    Ok(())
}
