//! Writing the user's own keys, in the formats of `generate`.

use std::io::Write;

use anyhow::{Context, Result, ensure};

use crate::input::Keys;
use crate::output::{Encoding, KeyFormat, Output, json_text, printable};

/// Writes the keys at `indices`. Lines and CSV keep the user's spelling, and JSON the exact value.
pub fn write_own_keys(
    keys: &Keys,
    indices: &[usize],
    format: KeyFormat,
    out: &mut Output,
) -> Result<()> {
    // A file gets each key as it is. A terminal must not obey one.
    let is_terminal = out.is_terminal();
    let spelling = |&index: &usize| {
        if is_terminal { printable(keys.spelling(index)) } else { keys.spelling(index).into() }
    };
    match format {
        KeyFormat::Lines => {
            let spans_lines =
                indices.iter().any(|&index| keys.spelling(index).contains(['\n', '\r']));
            ensure!(!spans_lines, "a key holds a line break: use --format json");
            indices.iter().try_for_each(|index| writeln!(out, "{}", spelling(index)))?;
        }
        KeyFormat::Csv => {
            let mut row = csv::Writer::from_writer(out);
            row.write_record(indices.iter().map(spelling)).map_err(|error| {
                match error.into_kind() {
                    csv::ErrorKind::Io(error) => error,
                    other => std::io::Error::other(format!("{other:?}")),
                }
            })?;
            row.flush()?;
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
            let (encoding, mut bytes) =
                (Encoding::new(format, indices.len() as u64, largest)?, vec![]);
            out.write_all(&encoding.header())?;
            for (&index, before) in indices.iter().zip(0..) {
                bytes.clear();
                encoding.encode(before, &[integers[index] as u64], &mut bytes);
                out.write_all(&bytes)?;
            }
            out.write_all(encoding.footer())?;
        }
    }
    Ok(())
}
