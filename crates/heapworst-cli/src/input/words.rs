//! Keys that are strings.

use anyhow::{Context, Result};

use super::keys::{Keys, LONGEST_KEY};
use super::list::{self, Layout};
use super::records::Sample;
use super::sniff::{bracket_in, lines};
use super::text::Text;
use crate::output::note;

pub(super) fn read(text: Text, keys: &mut Keys) -> Result<()> {
    let head = text.head();
    let only_line = Some(head.trim()).filter(|line| text.is_complete() && !line.contains('\n'));
    let is_list = |&start: &usize| {
        let inside = head[start..].trim_start_matches('[').trim_start();
        let is_closed = !text.is_complete() || head.trim_end().ends_with([']', ')', ';']);
        head[start..].starts_with('[')
            && is_closed
            && (inside.starts_with(['"', '\'']) || only_line.is_some())
    };
    let bracket = lines(head).next().as_ref().and_then(bracket_in).filter(is_list);
    if let Some(start) = bracket {
        return list::read(text, Layout { start, is_bracketed: true, ..Layout::default() }, keys);
    }
    match only_line.zip(
        [b'\t', b';', b',', b' '].into_iter().find(|&byte| head.trim().contains(char::from(byte))),
    ) {
        Some((line, delimiter)) => read_row(line, delimiter, keys),
        None => {
            let table = Sample::of(head)?;
            if table.width > 1 && table.delimiter != b' ' {
                note("each whole line is one key; --column would choose one column");
            }
            read_lines(text, keys)
        }
    }
}

/// A file of one line is a row of keys.
fn read_row(line: &str, delimiter: u8, keys: &mut Keys) -> Result<()> {
    note(&format!("the only line is split at each {:?}", char::from(delimiter)));
    let mut builder = csv::ReaderBuilder::new();
    let mut row = builder.delimiter(delimiter).trim(csv::Trim::All).from_reader(line.as_bytes());
    row.headers()?.iter().filter(|key| !key.is_empty()).try_for_each(|key| keys.push_text(key))
}

/// Each line is a key, without the spaces around it. `#word` is a key and `# words` a comment.
fn read_lines(mut text: Text, keys: &mut Keys) -> Result<()> {
    let mut comments = 0;
    for number in 1_u64.. {
        let Some(line) = text.window(2 * LONGEST_KEY)?.split_inclusive('\n').next() else { break };
        let (len, key) = (line.len(), line.trim());
        if key.starts_with("# ") && len <= LONGEST_KEY {
            comments += 1;
        } else if !key.is_empty() {
            keys.push_text(if len > LONGEST_KEY { line } else { key })
                .with_context(|| format!("line {number}"))?;
            text.saw_key();
        }
        text.consume(len);
    }
    if comments > 0 {
        note(&format!("lines that start with \"# \" are comments: {comments} skipped"));
    }
    Ok(())
}
