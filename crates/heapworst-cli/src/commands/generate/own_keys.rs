//! Writing the user's own keys, in the formats of `generate`.

use std::io::Write;

use anyhow::{Context, Result};
use heapworst_keys::Keys;

use crate::output::{Encoding, KeyFormat, Output, json_text, note, printable};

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
                in_one_row || out.extension() == "csv",
            )?;
            written.note.into_iter().for_each(note);
            // A file gets each key as it is. A terminal must not obey one.
            if out.is_terminal() {
                written.text.lines().try_for_each(|line| writeln!(out, "{}", printable(line)))?;
            } else {
                out.write_all(written.text.as_bytes())?;
            }
        }
        KeyFormat::Json => {
            write!(out, "[")?;
            for (&index, place) in indices.iter().zip(0_u64..) {
                write!(
                    out,
                    "{}{}",
                    if place > 0 { "," } else { "" },
                    json_text(&keys.json(index))
                )?;
            }
            writeln!(out, "]")?;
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
