//! Writing the user's own keys, in the formats of `generate`.

use std::io::Write;

use anyhow::{Context, Result};
use heapworst_keys::Keys;
use itertools::Itertools;

use crate::output::{Encoding, KeyFormat, Output, note, printable, printable_json};

/// Writes the keys at `indices`. Lines and CSV keep the user's spelling where it reads back,
/// and JSON the exact value.
pub fn write_own_keys(
    keys: &Keys,
    indices: &[usize],
    format: KeyFormat,
    out: &mut Output,
) -> Result<()> {
    match format {
        KeyFormat::Lines | KeyFormat::Csv => {
            let in_one_row = format == KeyFormat::Csv;
            let written = heapworst_keys::write(
                keys,
                indices,
                in_one_row,
                in_one_row || ["csv", "tsv"].contains(&&*out.extension()),
            )?;
            written.note.into_iter().for_each(note);
            write_text(written.text.as_bytes(), out)?;
        }
        KeyFormat::Json => {
            let items = indices.iter().map(|&index| printable_json(&keys.json_text(index)));
            writeln!(out, "[{}]", items.format(","))?;
        }
        _ => {
            let integers = keys.integers().filter(|integers| integers.iter().all(|&key| key >= 0));
            let integers = integers
                .context("this format holds integers from 0 to 2^63-1: use lines, csv or json")?;
            let largest = integers.iter().max().map_or(0, |&key| key as u64);
            let encoding = Encoding::new(format, indices.len() as u64, largest)?;
            encoding.write_all(indices.iter().map(|&index| integers[index] as u64), out)?;
        }
    }
    Ok(())
}

/// A file gets the user's text as it is. A terminal must not obey it.
pub fn write_text(text: &[u8], out: &mut Output) -> Result<()> {
    if !out.is_terminal() {
        return Ok(out.write_all(text)?);
    }
    for line in String::from_utf8_lossy(text).lines() {
        writeln!(out, "{}", line.split('\t').map(printable).format("\t"))?;
    }
    Ok(())
}
