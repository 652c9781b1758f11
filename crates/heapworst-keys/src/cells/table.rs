//! One column of a table.

use anyhow::{Context, Result, ensure};

use crate::Keys;
use crate::decode::{Text, ensure_unicode};
use crate::layout::Table;
use crate::number::is_number;
use crate::records::{Record, Records};
use crate::token::{is_heading, is_summary};

const MOST_REMARKS: usize = 3;

pub fn read(text: &mut Text, table: &Table, keys: &mut Keys) -> Result<()> {
    let (gap, mut remarks) = (text.gap.clone(), 0..MOST_REMARKS);
    let mut records = Records::new(text, table.delimiter);
    let mut take = |record: Record, keys: &mut Keys| {
        if let Some(remark) = oddity(&record).filter(|_| remarks.next().is_some()) {
            keys.note(format!("line {}: {remark}", record.line));
        }
        push(&record, table, keys).with_context(|| format!("line {}", record.line))?;
        keys.place(record.line - record.breaks..=record.line)
    };
    // The last row waits, since it may be a total.
    let (mut last, mut has_row_names): (Option<Record>, _) = (None, false);
    while let Some(record) = records.next()? {
        if record.line > table.header_line && !record.is_comment(table.width) {
            gap.saw_key();
            if let Some(earlier) = last.replace(record) {
                has_row_names =
                    has_row_names || !(earlier.cells[0].is_empty() || is_number(&earlier.cells[0]));
                take(earlier, keys)?;
            }
        }
    }
    let Some(last) = last else { return Ok(()) };
    let may_be_a_total = last.cells.iter().any(|cell| is_summary(cell))
        || (!has_row_names && is_heading(&last.cells[0]));
    let line = last.line;
    let is_the_sum = || last.cells.get(table.index).is_some_and(|cell| keys.add_up_to(cell));
    if may_be_a_total && is_the_sum() {
        keys.note(format!("line {line}: the last row is the sum of the others, so it is left out"));
        return Ok(());
    }
    // A name in another alphabet and encoding may be that language's word for a total.
    let mut foreign = last.cells.iter().filter(|cell| !cell.starts_with(|c: char| c.is_ascii()));
    if let Err(error) = foreign.try_for_each(|cell| ensure_unicode(cell))
        && is_the_sum()
    {
        return Err(error.context(format!("line {line} may be the total of the other rows")));
    }
    take(last, keys)
}

/// What may be a mistake in a row that can be read.
fn oddity(record: &Record) -> Option<&'static str> {
    let first = &record.cells[0];
    if first.starts_with(char::is_alphabetic) && first.len() < 16 && is_summary(first) {
        return Some("this row is read as a key too; remove it if it sums up the others");
    }
    (record.breaks > 0).then_some("a quoted cell spans several lines, which are read as one row")
}

fn push(record: &Record, table: &Table, keys: &mut Keys) -> Result<()> {
    let Table { delimiter, width, index, .. } = *table;
    let is_aligned = record.cells.iter().skip(width).all(String::is_empty)
        && (delimiter != b' ' || record.cells.len() == width);
    ensure!(
        is_aligned,
        "this row does not have {width} cells: put quotation marks around any that hold a delimiter"
    );
    let cell = record.cells.get(index).filter(|cell| !cell.is_empty());
    let cell = cell.or((keys.skip > 0).then_some(&record.cells[0]));
    let cell = cell.context("the key's cell is empty: fill it, or remove the row")?;
    ensure!(!cell.contains('\n'), "the key spans several lines: check its quotation marks");
    let before = keys.len();
    keys.push_cell(cell)?;
    let label =
        table.label.and_then(|index| record.cells.get(index)).filter(|_| keys.len() > before);
    keys.label_the_last(label.map_or("", String::as_str))
}
