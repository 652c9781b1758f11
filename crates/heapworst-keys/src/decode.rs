//! Bytes to text: any supported encoding, with every line ending turned into `\n`.

use std::cell::Cell;
use std::io::{self, Read};
use std::rc::Rc;

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::keys::{LONGEST_KEY, TOO_LONG};

/// How many bytes at the start settle the layout.
const HEAD: usize = 1 << 16;
const BLOCK: usize = 1 << 16;
/// The most text from one key to the next. It bounds a row of a table, and ends endless blanks.
const LONGEST_GAP: usize = 1 << 24;
const NO_KEY: &str = "no key ends within 16 MB: check that this is a file of keys";

const BINARY: &str = "this is not text. If it holds raw integers, add --input-format u32le or u64le; \
                      otherwise save the keys as CSV or plain text";

/// A window on decoded text.
#[derive(Default)]
pub struct Text<'a> {
    /// `None` once they have all been read.
    bytes: Option<Box<dyn Read + 'a>>,
    /// `None` while all has been ASCII.
    decoder: Option<Decoder>,
    buffer: String,
    position: usize,
    after_return: bool,
    pub gap: Gap,
    /// What is done to each whole line, and the number and the text so far of the line that has not ended.
    rewriting: Option<(Rewrite, u64, String)>,
}

/// The bytes since the last key. It is shared, because a parser may be holding the text.
#[derive(Clone, Default)]
pub struct Gap(Rc<Cell<usize>>);

impl Gap {
    #[inline]
    pub fn saw_key(&self) {
        self.0.set(0);
    }
}

type Rewrite = Box<dyn Fn(u64, &str) -> String>;

const WORKBOOK: &str =
    "a workbook or an archive: save the sheet as CSV, or unpack it, and read that";
const DATABASE: &str = "a database's or a data frame's own format: export the keys as CSV";
/// How other kinds of file start, and what to do about each.
const FOREIGN: [(&[u8], &str); 13] = [
    (b"PK\x03\x04", WORKBOOK),
    (b"\xd0\xcf\x11\xe0", WORKBOOK),
    (b"\x1f\x8b", "compressed: unpack it with gunzip first"),
    (b"\xfd7zXZ\0", "compressed: unpack it with unxz first"),
    (b"BZh91AY", "compressed: unpack it with bunzip2 first"),
    (b"\x28\xb5\x2f\xfd", "compressed: unpack it with unzstd first"),
    (b"\x04\x22\x4d\x18", "compressed: unpack it with unlz4 first"),
    (b"7z\xbc\xaf", "compressed: unpack it with 7z first"),
    (b"PAR1\x15", DATABASE),
    (b"SQLite format 3\0", DATABASE),
    (b"\x89HDF", DATABASE),
    (b"ARROW1\0", DATABASE),
    (b"%PDF", "a PDF: copy the keys into a plain text file"),
];

fn encoding_of(start: &[u8]) -> Result<Option<&'static Encoding>> {
    if let Some((_, kind)) = FOREIGN.iter().find(|(magic, _)| start.starts_with(magic)) {
        bail!("this is {kind}");
    }
    // Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character.
    let is_mostly_zero = |half: usize| {
        let is_ascii = |unit: &&[u8]| unit[half] == 0 && unit[1 - half] != 0;
        start.len() >= 2 && 4 * start.chunks_exact(2).filter(is_ascii).count() > start.len()
    };
    Ok(match Encoding::for_bom(start) {
        Some((encoding, _)) => Some(encoding),
        None if is_mostly_zero(1) => Some(UTF_16LE),
        None if is_mostly_zero(0) => Some(UTF_16BE),
        None => None,
    })
}

impl<'a> Text<'a> {
    /// `start` is a copy of the first bytes.
    pub fn open(bytes: impl Read + 'a, start: &[u8]) -> Result<Self> {
        let decoder = encoding_of(start)?.map(Encoding::new_decoder_with_bom_removal);
        let mut text = Self { bytes: Some(Box::new(bytes)), decoder, ..Self::default() };
        text.window(HEAD)?;
        Ok(text)
    }

    /// Text that is already decoded.
    pub fn of(text: &str) -> Self {
        Self { buffer: text.to_owned(), ..Self::default() }
    }

    /// From here on, each line is replaced by what `rewrite` makes of it.
    pub fn rewrite_lines(&mut self, rewrite: Rewrite) -> Result<()> {
        let rest = std::mem::take(&mut self.buffer).split_off(std::mem::take(&mut self.position));
        self.rewriting = Some((rewrite, 1, String::new()));
        self.append(&rest);
        self.window(HEAD).map(drop)
    }

    fn append(&mut self, text: &str) {
        let Some((rewrite, number, waiting)) = &mut self.rewriting else {
            return self.buffer.push_str(text);
        };
        for part in text.split_inclusive('\n').chain(self.bytes.is_none().then_some("")) {
            *waiting += part.trim_end_matches('\n');
            if part.is_empty() || part.ends_with('\n') {
                self.buffer += &rewrite(*number, &std::mem::take(waiting));
                *number += 1;
                self.buffer.extend(part.chars().last());
            }
        }
    }

    /// Visits each line that is not blank, with its number. `visit` says whether it held anything.
    pub fn each_line(&mut self, mut visit: impl FnMut(u64, &str) -> Result<bool>) -> Result<()> {
        let mut number = 0;
        while let Some(line) = self.window(2 * LONGEST_KEY + 8)?.split_inclusive('\n').next() {
            number += 1;
            let (len, line) = (line.len(), line.trim());
            ensure!(len <= 2 * LONGEST_KEY, "line {number}: {TOO_LONG}");
            if !line.is_empty() && visit(number, line).with_context(|| format!("line {number}"))? {
                self.gap.saw_key();
            }
            self.consume(len);
        }
        Ok(())
    }

    /// Whether it is read as Windows-1252, because it is not Unicode.
    pub fn is_legacy(&self) -> bool {
        self.decoder.as_ref().is_some_and(|decoder| decoder.encoding() == WINDOWS_1252)
    }

    /// Whether [`head`](Self::head) is everything.
    pub fn is_complete(&self) -> bool {
        self.bytes.is_none()
    }

    /// The start of the text, ending with a whole line if it holds one.
    pub fn head(&self) -> &str {
        let rest = self.rest();
        let end =
            rest.rfind('\n').filter(|&end| end > HEAD / 2).or(rest.rfind([',', ' ', ';', '\t']));
        if self.is_complete() { rest } else { &rest[..end.unwrap_or(rest.len())] }
    }

    /// What is decoded and not yet consumed.
    #[inline]
    pub fn rest(&self) -> &str {
        &self.buffer[self.position..]
    }

    /// [`rest`](Self::rest), with at least `least` bytes unless the text ends first.
    #[inline]
    pub fn window(&mut self, least: usize) -> Result<&str> {
        while self.buffer.len() - self.position < least && !self.is_complete() {
            self.decode_more()?;
        }
        Ok(self.rest())
    }

    #[inline]
    pub fn consume(&mut self, bytes: usize) {
        self.position += bytes;
    }

    fn decode_more(&mut self) -> Result<()> {
        let mut block = Vec::with_capacity(BLOCK);
        if let Some(bytes) = &mut self.bytes
            && bytes.take(BLOCK as u64).read_to_end(&mut block)? < BLOCK
        {
            self.bytes = None;
        }
        self.gap.0.update(|gap| gap + block.len());
        ensure!(self.gap.0.get() <= LONGEST_GAP, NO_KEY);
        let mut text = self.decode(&block)?;
        if std::mem::replace(&mut self.after_return, text.ends_with('\r')) && text.starts_with('\n')
        {
            text.remove(0);
        }
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        let consumed = self.buffer.floor_char_boundary(self.position);
        self.buffer.drain(..consumed);
        self.position -= consumed;
        self.append(&text);
        Ok(())
    }

    fn decode(&mut self, block: &[u8]) -> Result<String> {
        let (mut text, is_last) = (String::with_capacity(3 * BLOCK + 16), self.is_complete());
        if self.decoder.is_none() && !block.is_ascii() {
            // A character cut off by the end of a block is no evidence against UTF-8.
            let is_wrong = |error: std::str::Utf8Error| error.error_len().is_some() || is_last;
            let encoding =
                if str::from_utf8(block).is_err_and(is_wrong) { WINDOWS_1252 } else { UTF_8 };
            ensure!(!block.contains(&0), BINARY);
            self.decoder = Some(encoding.new_decoder_without_bom_handling());
        }
        if let Some(decoder) = &mut self.decoder {
            let (outcome, _) =
                decoder.decode_to_string_without_replacement(block, &mut text, is_last);
            ensure!(
                outcome == DecoderResult::InputEmpty || text.contains('\0'),
                "the file starts as {}, but later bytes are not valid in that encoding: save it again as UTF-8",
                decoder.encoding().name()
            );
        } else {
            text.push_str(str::from_utf8(block)?);
        }
        ensure!(!text.contains('\0'), BINARY);
        Ok(text)
    }
}

/// For the CSV and JSON parsers. Once this is used, the window may start within a character.
impl Read for Text<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.position == self.buffer.len() && !self.is_complete() {
            self.decode_more().map_err(io::Error::other)?;
        }
        let read = (&self.buffer.as_bytes()[self.position..]).read(out)?;
        self.position += read;
        Ok(read)
    }
}
