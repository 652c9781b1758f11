//! Words in one row, or on a line each.

use anyhow::{Result, ensure};

use crate::Keys;
use crate::decode::Text;
use crate::records::Records;

pub fn read_row(text: &mut Text, start: usize, delimiter: char, keys: &mut Keys) -> Result<()> {
    text.consume(start);
    if !delimiter.is_ascii() {
        text.rewrite_lines(Box::new(move |_, line| {
            line.trim_end_matches('。').replace(delimiter, "\x1f")
        }))?;
    }
    let is_prose = text.rest().contains(", and ");
    let byte = if delimiter.is_ascii() { delimiter as u8 } else { 0x1f };
    let mut rows = Records::new(text, byte);
    let mut cells = rows.next()?.map(|row| row.cells).unwrap_or_default();
    cells.retain(|cell| !cell.is_empty());
    for (cell, place) in cells.iter().zip(1..) {
        let ends_prose = is_prose && place == cells.len();
        keys.push_cell(cell.strip_prefix("and ").filter(|_| ends_prose).unwrap_or(cell))?;
    }
    while let Some(later) = rows.next()? {
        let is_comment = later.cells[0].starts_with('#');
        ensure!(is_comment, "the file began with one long row, but more follow: add --list");
    }
    Ok(())
}

/// Each line is a key, without the spaces around it. `#word` is a key and `# words` a comment.
pub fn read_lines(text: &mut Text, is_quoted: bool, keys: &mut Keys) -> Result<()> {
    let mut comments = 0;
    text.each_line(|number, key| {
        if key.starts_with("# ") {
            comments += 1;
            return Ok(false);
        }
        match key.strip_prefix('"').and_then(|key| key.strip_suffix('"')).filter(|_| is_quoted) {
            Some(inside) => keys.push_cell(&inside.replace("\"\"", "\""))?,
            None => keys.push_cell(key)?,
        }
        keys.place(number..=number).map(|()| true)
    })?;
    keys.doubt_the_first();
    if comments > 0 {
        keys.note(format!("lines that start with \"# \" are comments: {comments} skipped"));
    }
    Ok(())
}
