//! Bytes to text, by their byte-order mark or else as UTF-8, with every line ending turned into `\n`.

use std::cell::Cell;
use std::io::{self, Read};
use std::rc::Rc;

use encoding_rs::{Decoder, UTF_8};
use heapworst_messages::{Result, ensure, refuse, set};

pub const LONGEST_KEY: usize = 1 << 16;
/// How many bytes at the start settle the layout.
const HEAD: usize = 1 << 16;
const BLOCK: usize = 1 << 16;
/// The most text from one key to the next. It bounds a row of a table, and ends endless blanks.
const LONGEST_GAP: usize = 1 << 24;

/// What stands for bytes that are not valid Unicode. It is one of the code points that Unicode leaves
/// to a program's own use, since a valid word may hold the usual U+FFFD.
pub const BAD_BYTES: char = '\u{fdd0}';

/// A user's text, for a message.
pub fn quote(text: &str) -> String {
    heapworst_messages::quote(text).replace(BAD_BYTES, "\u{fffd}")
}

/// Bad bytes matter only in the text that is used: a key, a label, or a name that is asked for.
pub fn ensure_unicode(text: &str) -> Result<()> {
    if text.contains(BAD_BYTES) {
        let text = quote(text);
        refuse!("{text} is not valid Unicode", "save it as UTF-8");
    }
    Ok(())
}

#[inline]
pub fn ensure_short(len: usize) -> Result<()> {
    let fix = "check the file's separators";
    ensure!(len <= LONGEST_KEY, "a key or a label is longer than 65,536 bytes", "shorten it", fix);
    Ok(())
}

/// A window on decoded text.
#[derive(Default)]
pub struct Text<'a> {
    /// `None` once the bytes have all been read.
    source: Option<(Box<dyn Read + 'a>, Decoder)>,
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

impl<'a> Text<'a> {
    pub fn open(bytes: impl Read + 'a) -> Result<Self> {
        // This decoder follows any byte-order mark.
        let source = Some((Box::new(bytes) as _, UTF_8.new_decoder()));
        let mut text = Self { source, ..Self::default() };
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
        for part in text.split_inclusive('\n').chain(self.source.is_none().then_some("")) {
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
            ensure_short(len.div_ceil(2)).map_err(|error| error.at(number))?;
            if !line.is_empty() && visit(number, line).map_err(|error| error.at(number))? {
                self.gap.saw_key();
            }
            self.consume(len);
        }
        Ok(())
    }

    /// Whether [`head`](Self::head) is everything.
    pub fn is_complete(&self) -> bool {
        self.source.is_none()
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
        let mut text = self.next_block()?;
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

    fn next_block(&mut self) -> Result<String> {
        let Some((bytes, decoder)) = &mut self.source else { return Ok(String::new()) };
        let mut block = Vec::with_capacity(BLOCK);
        let is_last = bytes.take(BLOCK as u64).read_to_end(&mut block)? < BLOCK;
        self.gap.0.update(|gap| gap + block.len());
        let has_keys = self.gap.0.get() <= LONGEST_GAP;
        ensure!(has_keys, "no key ends within 16 MB", "check that this is a file of keys");
        // A byte becomes at most three, and a few may be left over from the block before.
        let mut text = String::with_capacity(3 * block.len() + 16);
        let (_, _, has_bad_bytes) = decoder.decode_to_string(&block, &mut text, is_last);
        if is_last {
            self.source = None;
        }
        ensure!(
            !text.contains('\0'),
            "this is not text in UTF-8",
            set("input-format", "u32le").adding("for raw integers of 4 bytes"),
            set("input-format", "u64le").adding("for those of 8"),
            "unpack it",
            "save it as UTF-8, and a workbook as CSV"
        );
        Ok(if has_bad_bytes { text.replace('\u{fffd}', &BAD_BYTES.to_string()) } else { text })
    }
}

/// For the parser of CSV. Once this is used, the window may start within a character.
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
