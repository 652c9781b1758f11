//! One column of a table.

use anyhow::{Context, Result, bail, ensure};
use itertools::Itertools;

use super::number::{doubtful_mark, infer_mark, is_heading, is_number};
use super::records::{Record, Records, Sample};
use super::sniff::MOST_HEADINGS;
use super::text::Text;
use super::{Keys, Reading, quote};
use crate::output::note;

const MOST_REMARKS: usize = 3;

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
    // pandas leaves the corner empty, and may number the columns where it has no names.
    let mut unlabelled = sample.records.iter().filter(|record| record.cells[0].is_empty());
    let corner = unlabelled.next().filter(|_| leading.len() > 1 && unlabelled.next().is_none());
    let is_above_keys = |record: &&&Record| match record.cells.get(index) {
        _ if corner.is_some_and(|corner| corner.line == 1) && record.line == 1 => true,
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
