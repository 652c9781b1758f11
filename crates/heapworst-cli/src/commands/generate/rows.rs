//! Moving the rows or records of a file. Every byte that is not in one stays where it is.

use std::collections::BTreeMap;
use std::ops::Range;

use anyhow::{Context, Result, ensure};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use heapworst_keys::{Keys, Options};
use serde_json::value::RawValue;

use crate::memory::{ensure_room, reserve};

fn without_mark(file: &[u8]) -> &[u8] {
    &file[Encoding::for_bom(file).map_or(0, |(_, len)| len)..]
}

pub fn is_json(file: &[u8]) -> bool {
    matches!(without_mark(file).trim_ascii_start().first(), Some(b'[' | b'{'))
}

/// `file`, in which `keys` were read, with the row of key `order[i]` in the place of row `i`.
pub fn moved(file: &[u8], options: &Options, keys: &Keys, order: &[usize]) -> Result<Vec<u8>> {
    // The new file, the keys as they are read back from it, and where each row lies.
    let needs = 2 * file.len() + 64 * keys.len();
    ensure_room(needs as u128, "moving these rows", "use fewer")?;
    let rows = records(file, options.skip.unwrap_or(0), keys.len()).or_else(|| lines(file, keys));
    let rows = rows.context("its keys do not each have a line or a JSON record: drop --rows")?;
    let (mut moved, mut done) = (vec![], 0);
    reserve(&mut moved, file.len())?;
    for (place, &index) in rows.iter().zip(order) {
        moved.extend(&file[done..place.start]);
        moved.extend(&file[rows[index].clone()]);
        done = place.end;
    }
    moved.extend(&file[done..]);

    // In another place, a row may pass for a header or a total.
    let reads_back = heapworst_keys::read(&moved[..], options).is_ok_and(|again| {
        let expected = order.iter().map(|&index| keys.spelling(index));
        expected.eq((0..again.len()).map(|index| again.spelling(index)))
    });
    ensure!(
        reads_back,
        "its rows would not read back in their new order: give --column and --skip"
    );
    Ok(moved)
}

/// Where the `n` records lie that follow `skip` others: in JSON Lines, an array, or an object's only
/// array.
fn records(file: &[u8], skip: usize, n: usize) -> Option<Vec<Range<usize>>> {
    let stream = serde_json::Deserializer::from_slice(without_mark(file)).into_iter();
    let mut values: Vec<&RawValue> = stream.collect::<Result<_, _>>().ok()?;
    if let [only] = values[..] {
        if let Ok(fields) = serde_json::from_str::<BTreeMap<String, &RawValue>>(only.get()) {
            // Several lists or objects may be the columns of one table, which cannot move apart.
            let nested = fields.into_values().filter(|value| value.get().starts_with(['[', '{']));
            values = nested.collect();
        }
        let [list] = values[..] else { return None };
        values = serde_json::from_str(list.get()).ok()?;
    }
    let span = |value: &&RawValue| {
        let start = value.get().as_ptr().addr() - file.as_ptr().addr();
        start..start + value.get().len()
    };
    values
        .get(skip..)
        .filter(|values| values.len() == n)
        .map(|values| values.iter().map(span).collect())
}

/// Where each key's lines lie, without their last ending.
fn lines(file: &[u8], keys: &Keys) -> Option<Vec<Range<usize>>> {
    let are_apart = keys.lines().windows(2).all(|pair| pair[0].end() < pair[1].start());
    if keys.lines().len() != keys.len() || !are_apart {
        return None;
    }
    let all = each_line(file);
    let line = |number: &u64| all.get(usize::try_from(*number).ok()?.checked_sub(1)?);
    keys.lines().iter().map(|own| Some(line(own.start())?.start..line(own.end())?.end)).collect()
}

/// Where each line's bytes lie. They are moved undecoded, since decoding would lose any bad ones.
fn each_line(file: &[u8]) -> Vec<Range<usize>> {
    let (newline, carriage_return): (&[u8], &[u8]) = match Encoding::for_bom(file) {
        Some((marked, _)) if marked == UTF_16BE => (b"\0\n", b"\0\r"),
        Some((marked, _)) if marked == UTF_16LE => (b"\n\0", b"\r\0"),
        _ => (b"\n", b"\r"),
    };
    let (width, mut start, mut lines) =
        (newline.len(), file.len() - without_mark(file).len(), vec![]);
    for at in (start..file.len()).step_by(width) {
        let is_ending = file[at..].starts_with(newline) || file[at..].starts_with(carriage_return);
        let is_second_half =
            file[at..].starts_with(newline) && file[..at].ends_with(carriage_return);
        if is_ending {
            lines.extend((!is_second_half).then_some(start..at));
            start = at + width;
        }
    }
    lines.push(start..file.len());
    lines
}
