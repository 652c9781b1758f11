//! Words in one row, or on a line each.

use anyhow::{Context, Result, ensure};

use crate::Keys;
use crate::decode::Text;
use crate::keys::LONGEST_KEY;

pub fn read_row(text: &mut Text, start: usize, delimiter: char, keys: &mut Keys) -> Result<()> {
    text.consume(start);
    if !delimiter.is_ascii() {
        text.rewrite_lines(Box::new(move |line| {
            line.trim_end_matches('。').replace(delimiter, "\x1f")
        }))?;
    }
    let is_prose = text.rest().contains(", and ");
    let byte = if delimiter.is_ascii() { delimiter as u8 } else { 0x1f };
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(byte).trim(csv::Trim::All).flexible(true);
    let mut rows = builder.from_reader(text);
    let row = rows.headers()?.clone();
    let cells = Vec::from_iter(row.iter().filter(|cell| !cell.is_empty()));
    for (cell, place) in cells.iter().zip(1..) {
        let ends_prose = is_prose && place == cells.len();
        keys.push_cell(cell.strip_prefix("and ").filter(|_| ends_prose).unwrap_or(cell))?;
    }
    for later in rows.records() {
        let later = later?;
        ensure!(
            later.iter().all(str::is_empty) || later[0].starts_with('#'),
            "the file began with one long row, but more follow: add --list"
        );
    }
    Ok(())
}

/// Each line is a key, without the spaces around it. `#word` is a key and `# words` a comment.
pub fn read_lines(text: &mut Text, is_quoted: bool, keys: &mut Keys) -> Result<()> {
    let mut comments = 0;
    for number in 1_u64.. {
        let Some(line) = text.window(2 * LONGEST_KEY + 8)?.split_inclusive('\n').next() else {
            break;
        };
        let (len, key) = (line.len(), line.trim());
        let is_cut = len > 2 * LONGEST_KEY;
        if key.starts_with("# ") && !is_cut {
            comments += 1;
        } else if !key.is_empty() {
            let inside =
                key.strip_prefix('"').and_then(|key| key.strip_suffix('"')).filter(|_| is_quoted);
            let pushed = match inside {
                Some(inside) => keys.push_cell(&inside.replace("\"\"", "\"")),
                None => keys.push_cell(if is_cut { line } else { key }),
            };
            pushed.with_context(|| format!("line {number}"))?;
            text.saw_key();
        }
        text.consume(len);
    }
    if comments > 0 {
        keys.note(format!("lines that start with \"# \" are comments: {comments} skipped"));
    }
    Ok(())
}
