//! Raw little-endian integers, and NumPy's `.npy`.
//!
//! The header is read here and not by `npyz`. On a damaged one, that crate's version 0.9 may abort
//! for lack of memory, overflow, or take exponential time. `tests/files.rs` has such headers.

use std::io::{BufRead, BufReader, Read};

use heapworst_messages::{Result, ensure, message, refuse};

use crate::collector::Collector;
use crate::options::Binary;

pub const NPY_MAGIC: &[u8] = b"\x93NUMPY";
const LONGEST_HEADER: u32 = 1 << 16;

pub fn read(bytes: impl Read, format: Binary, keys: &mut Collector) -> Result<()> {
    match format {
        Binary::U32le => read_values(bytes, b"<u4", keys).map(drop),
        Binary::U64le => read_values(bytes, b"<u8", keys).map(drop),
        Binary::Npy => read_npy(bytes, keys),
    }
}

/// Counts them too. Their type is `spelt` as NumPy does it: the byte order, `u`, `i` or `f`, and the width.
fn read_values(bytes: impl Read, spelt: &[u8], keys: &mut Collector) -> Result<u64> {
    let (&[order, kind @ (b'u' | b'i'), width @ (b'1' | b'2' | b'4' | b'8')]
    | &[order, kind @ b'f', width @ (b'4' | b'8')]) = spelt
    else {
        let fix = "convert it with astype";
        refuse!("the array holds neither integers nor floats of 32 or 64 bits", fix);
    };
    let (width, is_big_endian) = (usize::from(width - b'0'), order == b'>');
    let (mut bytes, mut count) = (BufReader::with_capacity(1 << 16, bytes), 0);
    while !bytes.fill_buf()?.is_empty() {
        let mut value = [0; 8];
        let is_whole = bytes.read_exact(&mut value[..width]).is_ok();
        ensure!(is_whole, "the file ends within a key of {width} bytes", "check its format");
        count += 1;
        if is_big_endian {
            value[..width].reverse();
        }
        let (bits, unused) = (u64::from_le_bytes(value), 64 - 8 * width);
        let signed = (kind == b'i').then_some((bits << unused) as i64 >> unused);
        // The shortest decimals that tell floats apart sort as the floats do.
        let spelling = match (kind, signed.or(bits.try_into().ok())) {
            (b'f', _) if width == 4 => format!("{:?}", f32::from_bits(bits as u32)),
            (b'f', _) => format!("{:?}", f64::from_bits(bits)),
            (_, Some(integer)) if keys.takes_bare_integers() => {
                keys.push_integer(integer)?;
                continue;
            }
            (_, Some(integer)) => integer.to_string(),
            (_, None) => bits.to_string(),
        };
        let is_a_key = spelling != "NaN" || keys.skip > 0;
        ensure!(is_a_key, "key {count} is NaN, which cannot be compared", "remove it");
        keys.push(&spelling)?;
    }
    Ok(count)
}

fn read_npy(mut bytes: impl Read, keys: &mut Collector) -> Result<()> {
    let damaged = || message!("this is not a whole NumPy file", "write it again with numpy.save");
    let header = read_header(&mut bytes).ok_or_else(damaged)?;
    let field = |name: &str, open: char, close: char| {
        Some(header.split_once(name)?.1.trim_start().strip_prefix(open)?.split_once(close)?.0)
    };
    let sides = field("'shape':", '(', ')').ok_or_else(damaged)?.split(',').map(str::trim);
    let sides = sides.filter(|side| !side.is_empty()).map(|side| side.parse().ok());
    let sides: Vec<u64> = sides.collect::<Option<_>>().ok_or_else(damaged)?;
    let is_flat = sides.iter().filter(|&&side| side != 1).count() <= 1;
    ensure!(is_flat, "the array's shape is {sides:?}", "save one row or column of it", "ravel it");
    let count =
        read_values(bytes, field("'descr':", '\'', '\'').unwrap_or_default().as_bytes(), keys)?;
    if count == sides.iter().product::<u64>() { Ok(()) } else { Err(damaged().into()) }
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
