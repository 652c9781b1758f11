//! Bytes to text: any supported encoding, with every line ending turned into `\n`.

use std::io::{self, Read};

use anyhow::{Result, bail, ensure};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// So much text settles the layout.
const HEAD: usize = 1 << 16;
const BLOCK: usize = 1 << 16;
/// The most text from one key to the next. It bounds a row of a table, and ends endless blanks.
const LONGEST_GAP: usize = 1 << 24;

const BINARY: &str = "this is not text. If it holds raw integers, add --input-format u32le or u64le; \
                      otherwise save the keys as CSV or plain text";

/// A window on decoded text.
pub struct Text<'a> {
    bytes: Box<dyn Read + 'a>,
    /// `None` while all has been ASCII.
    decoder: Option<Decoder>,
    buffer: String,
    position: usize,
    is_complete: bool,
    after_return: bool,
    gap: usize,
    /// What is done to each whole line, with the start of a line that is waiting for its end.
    rewriting: Option<(Rewrite, String)>,
}

type Rewrite = Box<dyn Fn(&str) -> String>;

fn encoding_of(start: &[u8]) -> Result<Option<&'static Encoding>> {
    if start.starts_with(b"PK\x03\x04") || start.starts_with(b"\xd0\xcf\x11\xe0") {
        bail!(
            "this is a workbook or an archive: save the sheet as CSV, or unpack it, and read that"
        );
    }
    let packers: [(&[u8], _); 6] = [
        (b"\x1f\x8b", "gunzip"),
        (b"\xfd7zXZ\0", "unxz"),
        (b"BZh91AY", "bunzip2"),
        (b"\x28\xb5\x2f\xfd", "unzstd"),
        (b"\x04\x22\x4d\x18", "unlz4"),
        (b"7z\xbc\xaf", "7z"),
    ];
    if let Some((_, tool)) = packers.iter().find(|(magic, _)| start.starts_with(magic)) {
        bail!("this is compressed: unpack it with {tool} first");
    }
    let is_data_file = [&b"PAR1\x15"[..], b"SQLite format 3\0", b"\x89HDF", b"ARROW1\0"]
        .iter()
        .any(|magic| start.starts_with(magic));
    ensure!(
        !is_data_file,
        "this is a database's or a data frame's own format: export the keys as CSV"
    );
    ensure!(!start.starts_with(b"%PDF"), "this is a PDF: copy the keys into a plain text file");
    // Without a mark, UTF-16 shows by the zero half of each ASCII character.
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
        let mut text = Self { bytes: Box::new(bytes), decoder, is_complete: false, ..Self::of("") };
        text.window(HEAD)?;
        Ok(text)
    }

    /// Text that is already decoded.
    pub fn of(text: &str) -> Self {
        let (bytes, buffer) = (Box::new(io::empty()), text.to_owned());
        Self {
            bytes,
            decoder: None,
            buffer,
            position: 0,
            is_complete: true,
            after_return: false,
            gap: 0,
            rewriting: None,
        }
    }

    /// From here on, each line is replaced by what `rewrite` makes of it.
    pub fn rewrite_lines(&mut self, rewrite: Rewrite) -> Result<()> {
        let rest = std::mem::take(&mut self.buffer).split_off(std::mem::take(&mut self.position));
        self.rewriting = Some((rewrite, String::new()));
        self.append(&rest);
        self.window(HEAD).map(drop)
    }

    fn append(&mut self, text: &str) {
        let Some((rewrite, waiting)) = &mut self.rewriting else {
            return self.buffer.push_str(text);
        };
        for part in text.split_inclusive('\n').chain(self.is_complete.then_some("")) {
            *waiting += part.trim_end_matches('\n');
            if part.is_empty() || part.ends_with('\n') {
                self.buffer += &rewrite(&std::mem::take(waiting));
                self.buffer.extend(part.chars().last());
            }
        }
    }

    /// Whether it is not Unicode.
    pub fn is_legacy(&self) -> bool {
        self.decoder.as_ref().is_some_and(|decoder| decoder.encoding() == WINDOWS_1252)
    }

    /// Whether [`head`](Self::head) is everything.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// The start of the text, ending with a whole line if it holds one.
    pub fn head(&self) -> &str {
        let rest = self.rest();
        let end =
            rest.rfind('\n').filter(|&end| end > HEAD / 2).or(rest.rfind([',', ' ', ';', '\t']));
        if self.is_complete { rest } else { &rest[..end.unwrap_or(rest.len())] }
    }

    /// What is decoded and not yet consumed.
    #[inline]
    pub fn rest(&self) -> &str {
        &self.buffer[self.position..]
    }

    /// [`rest`](Self::rest), with at least `least` bytes unless the text ends first.
    #[inline]
    pub fn window(&mut self, least: usize) -> Result<&str> {
        while self.buffer.len() - self.position < least && !self.is_complete {
            self.decode_more()?;
        }
        Ok(self.rest())
    }

    #[inline]
    pub fn consume(&mut self, bytes: usize) {
        self.position += bytes;
    }

    #[inline]
    pub fn saw_key(&mut self) {
        self.gap = 0;
    }

    fn decode_more(&mut self) -> Result<()> {
        let mut block = Vec::with_capacity(BLOCK);
        self.is_complete = self.bytes.by_ref().take(BLOCK as u64).read_to_end(&mut block)? < BLOCK;
        self.gap += block.len();
        ensure!(
            self.gap <= LONGEST_GAP,
            "no key ends within {} MB: check that this is a file of keys",
            LONGEST_GAP >> 20
        );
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
        let mut text = String::with_capacity(3 * BLOCK + 16);
        if self.decoder.is_none() && !block.is_ascii() {
            // A character cut off by the end of a block is no evidence against UTF-8.
            let is_wrong =
                |error: std::str::Utf8Error| error.error_len().is_some() || self.is_complete;
            let encoding =
                if str::from_utf8(block).is_err_and(is_wrong) { WINDOWS_1252 } else { UTF_8 };
            ensure!(!block.contains(&0), BINARY);
            self.decoder = Some(encoding.new_decoder_without_bom_handling());
        }
        if let Some(decoder) = &mut self.decoder {
            let (outcome, _) =
                decoder.decode_to_string_without_replacement(block, &mut text, self.is_complete);
            ensure!(
                outcome == DecoderResult::InputEmpty || text.contains('\0'),
                "it starts as {}, but does not go on so: save it again as UTF-8",
                decoder.encoding().name()
            );
        } else {
            text.push_str(str::from_utf8(block)?);
        }
        ensure!(!text.contains('\0'), BINARY);
        Ok(text)
    }
}

/// For the CSV reader. Once this is used, the window may start within a character.
impl Read for Text<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.position == self.buffer.len() && !self.is_complete {
            self.decode_more().map_err(io::Error::other)?;
        }
        let read = (&self.buffer.as_bytes()[self.position..]).read(out)?;
        self.position += read;
        Ok(read)
    }
}
