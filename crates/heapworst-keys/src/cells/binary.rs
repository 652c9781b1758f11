//! Raw little-endian integers, and NumPy's `.npy`.
//!
//! The header is read here and not by `npyz`. On a damaged one, that crate's version 0.9 may abort
//! for lack of memory, overflow, or take exponential time. `tests/files.rs` has such headers.

use std::io::{BufRead, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};

use crate::{Binary, Keys};

pub const NPY_MAGIC: &[u8] = b"\x93NUMPY";
const LONGEST_HEADER: u32 = 1 << 16;

pub fn read_binary(bytes: impl Read, format: Binary, keys: &mut Keys) -> Result<()> {
    match format {
        Binary::U32le => read_values(bytes, b"<u4", keys),
        Binary::U64le => read_values(bytes, b"<u8", keys),
        Binary::Npy => read_npy(bytes, keys),
    }
}

/// The values' type is `spelt` as NumPy does it: the byte order, `u`, `i` or `f`, and the width.
fn read_values(bytes: impl Read, spelt: &[u8], keys: &mut Keys) -> Result<()> {
    let (&[order, kind @ (b'u' | b'i'), width @ (b'1' | b'2' | b'4' | b'8')]
    | &[order, kind @ b'f', width @ (b'4' | b'8')]) = spelt
    else {
        bail!(
            "the array holds neither integers nor floats of 32 or 64 bits: convert it with astype, or use numpy.savetxt"
        );
    };
    let (width, is_big_endian) = (usize::from(width - b'0'), order == b'>');
    let mut bytes = BufReader::with_capacity(1 << 16, bytes);
    while !bytes.fill_buf()?.is_empty() {
        let mut value = [0; 8];
        let cause = || {
            format!(
                "the file ends within a key of {width} bytes: it is cut short, or of another format"
            )
        };
        bytes.read_exact(&mut value[..width]).with_context(cause)?;
        if is_big_endian {
            value[..width].reverse();
        }
        let (bits, unused) = (u64::from_le_bytes(value), 64 - 8 * width);
        let integer = if kind == b'i' {
            Some((bits << unused) as i64 >> unused)
        } else {
            bits.try_into().ok()
        };
        // The shortest decimals that tell floats apart sort as the floats do.
        let spelling = match (kind, integer) {
            (b'f', _) if width == 4 => format!("{:?}", f32::from_bits(bits as u32)),
            (b'f', _) => format!("{:?}", f64::from_bits(bits)),
            (_, Some(integer)) if keys.takes_bare_integers() => {
                keys.push_integer(integer)?;
                continue;
            }
            (_, Some(integer)) => integer.to_string(),
            (_, None) => bits.to_string(),
        };
        keys.push(&spelling).with_context(|| format!("key {}", keys.offered() + 1))?;
    }
    Ok(())
}

fn read_npy(mut bytes: impl Read, keys: &mut Keys) -> Result<()> {
    const DAMAGED: &str = "this is not a whole NumPy file: write it again with numpy.save";
    let header = read_header(&mut bytes).context(DAMAGED)?;
    let field = |name: &str, open: char, close: char| {
        Some(header.split_once(name)?.1.trim_start().strip_prefix(open)?.split_once(close)?.0)
    };
    let sides = field("'shape':", '(', ')')
        .context(DAMAGED)?
        .split(',')
        .map(str::trim)
        .filter(|side| !side.is_empty());
    let sides: Vec<u64> = sides.map(str::parse).collect::<Result<_, _>>().context(DAMAGED)?;
    ensure!(
        sides.iter().filter(|&&side| side != 1).count() <= 1,
        "the array's shape is {sides:?}: save one row or column of it, or array.ravel()"
    );
    read_values(bytes, field("'descr':", '\'', '\'').unwrap_or_default().as_bytes(), keys)?;
    let promised: u64 = sides.iter().product();
    ensure!(
        keys.offered() as u64 == promised,
        "{} keys follow a header that says {promised}: {DAMAGED}",
        keys.offered()
    );
    Ok(())
}

fn read_header(bytes: &mut impl Read) -> Option<String> {
    let (mut start, mut len) = ([0; 8], [0; 4]);
    bytes.read_exact(&mut start).ok().filter(|()| start.starts_with(NPY_MAGIC))?;
    bytes.read_exact(&mut len[..if start[6] == 1 { 2 } else { 4 }]).ok()?;
    let mut header = vec![0; u32::from_le_bytes(len).min(LONGEST_HEADER) as usize];
    bytes.read_exact(&mut header).ok()?;
    // It is Python, whose strings may have either quotation mark.
    Some(str::from_utf8(&header).ok()?.replace('"', "'"))
}
