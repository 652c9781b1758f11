//! The formats in which `generate` writes integer keys.

use std::io::Write;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use heapworst_reports::Report;

use super::{Output, note, push_decimal};

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum KeyFormat {
    /// One key a line
    Lines,
    /// One row, with commas
    Csv,
    /// An array
    Json,
    /// 4 bytes a key, little-endian
    U32le,
    /// 8 bytes a key, little-endian
    U64le,
    /// A NumPy file
    Npy,
    /// A static array named KEYS
    #[value(alias = "rs")]
    Rust,
    /// An array named heapworst_keys. A .c file exports it, and a header keeps it static
    C,
    /// That header
    #[value(hide = true)]
    H,
    /// That .c file
    #[value(skip)]
    CFile,
}

impl KeyFormat {
    /// That of a file which is named for the user.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Lines => "txt",
            Self::Csv => "csv",
            Self::Json => "json",
            Self::U32le | Self::U64le => "bin",
            Self::Npy => "npy",
            Self::Rust => "rs",
            Self::C | Self::H => "h",
            Self::CFile => "c",
        }
    }
}

/// A format, fitted to the keys that it will hold.
#[derive(Clone, Copy)]
pub struct Encoding {
    format: KeyFormat,
    count: u64,
    /// The width of the integer type, in the formats that have one.
    bits: u8,
}

impl Encoding {
    /// The most bytes that one key takes in any format.
    pub const MOST_BYTES: usize = 22;

    pub fn new(format: KeyFormat, count: u64, largest: u64) -> Result<Self> {
        let narrow = u32::try_from(largest).is_ok();
        ensure!(
            narrow || format != KeyFormat::U32le,
            "keys up to {largest} do not fit in u32le, which ends at {}: use --format u64le",
            u32::MAX
        );
        let bits = if narrow && format != KeyFormat::U64le { 32 } else { 64 };
        Ok(Self { format, count, bits })
    }

    pub fn header(self) -> Vec<u8> {
        let Self { count, bits, .. } = self;
        match self.format {
            KeyFormat::Json => "[".into(),
            KeyFormat::Npy => npy_header(count, bits),
            KeyFormat::Rust => format!("pub static KEYS: [u{bits}; {count}] = [\n").into(),
            KeyFormat::C | KeyFormat::H | KeyFormat::CFile => self.c_header().into(),
            _ => vec![],
        }
    }

    fn c_header(self) -> String {
        const GUARD: &str = "#ifndef HEAPWORST_KEYS_H\n#define HEAPWORST_KEYS_H\n\n";
        /// Without a file's name we cannot tell which kind is wanted, but GCC and Clang can.
        const STATIC_IF_INCLUDED: &str = "\
            #if defined(__INCLUDE_LEVEL__) && __INCLUDE_LEVEL__ == 0\n#define HEAPWORST_STATIC\n\
            #else\n#define HEAPWORST_STATIC static\n#endif\n\nHEAPWORST_STATIC ";
        let Self { count, bits, format } = self;
        let (guard, linkage) = match format {
            KeyFormat::CFile => ("", ""),
            KeyFormat::H => (GUARD, "static "),
            _ => (GUARD, STATIC_IF_INCLUDED),
        };
        // C has no empty array and no empty initialiser, so the length stands apart.
        let (slots, filler) = if count == 0 { (1, "0") } else { (count, "") };
        format!(
            "{guard}#include <stdint.h>\n\n#define HEAPWORST_LEN {count}\n\n\
             {linkage}const uint{bits}_t heapworst_keys[{slots}] = {{\n{filler}"
        )
    }

    pub fn footer(self) -> &'static [u8] {
        match self.format {
            KeyFormat::Csv => b"\n",
            KeyFormat::Json => b"]\n",
            KeyFormat::Rust => b"\n];\n",
            KeyFormat::C | KeyFormat::H => b"\n};\n\n#endif\n",
            KeyFormat::CFile => b"\n};\n",
            _ => b"",
        }
    }

    /// Writes a whole file of keys that are at hand.
    pub fn write_all(
        self,
        mut keys: impl Iterator<Item = u64>,
        out: &mut impl Write,
    ) -> Result<()> {
        const CHUNK: usize = 1 << 12;
        let (mut chunk, mut bytes) = (vec![], self.header());
        for before in (0..self.count).step_by(CHUNK) {
            chunk.clear();
            chunk.extend(keys.by_ref().take(CHUNK));
            self.encode(before, &chunk, &mut bytes);
            out.write_all(&bytes)?;
            bytes.clear();
        }
        bytes.extend(self.footer());
        Ok(out.write_all(&bytes)?)
    }

    /// Appends `keys`, which come after `before` others.
    pub fn encode<K: Copy + Into<u64>>(self, before: u64, keys: &[K], out: &mut Vec<u8>) {
        match self.format {
            KeyFormat::U32le | KeyFormat::U64le | KeyFormat::Npy if self.bits == 32 => {
                out.extend(keys.iter().flat_map(|&key| (key.into() as u32).to_le_bytes()));
            }
            KeyFormat::U32le | KeyFormat::U64le | KeyFormat::Npy => {
                out.extend(keys.iter().flat_map(|&key| key.into().to_le_bytes()));
            }
            KeyFormat::Lines => {
                for &key in keys {
                    push_decimal(out, key.into());
                    out.push(b'\n');
                }
            }
            _ => {
                for (&key, index) in keys.iter().zip(before..) {
                    out.extend_from_slice(self.separator_before(index));
                    push_decimal(out, key.into());
                }
            }
        }
    }

    fn separator_before(self, index: u64) -> &'static [u8] {
        match self.format {
            _ if index == 0 => b"",
            KeyFormat::Csv | KeyFormat::Json => b",",
            _ if index.is_multiple_of(10) => b",\n",
            _ => b", ",
        }
    }
}

/// Version 1.0 of the format, padded so that the data starts at byte 128.
fn npy_header(count: u64, bits: u8) -> Vec<u8> {
    let fields =
        format!("{{'descr': '<u{}', 'fortran_order': False, 'shape': ({count},), }}", bits / 8);
    [b"\x93NUMPY\x01\x00", &118_u16.to_le_bytes()[..], format!("{fields:117}\n").as_bytes()]
        .concat()
}

impl Output {
    /// Writes a permutation, or under `--json` the report that holds it. The report's sentences become notes.
    pub fn keys_with_report(
        &mut self,
        keys: &[u32],
        format: KeyFormat,
        report: &impl Report,
    ) -> Result<()> {
        report.to_string().lines().for_each(note);
        if self.wants_json() {
            return self.json(report);
        }
        let n = keys.len() as u64;
        Encoding::new(format, n, n)?.write_all(keys.iter().map(|&key| key.into()), self)
    }
}
