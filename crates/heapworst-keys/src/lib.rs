//! The one reader of users' keys. An ordinary file gives the same keys as a clean one, and an
//! ambiguous one is refused with the option that settles it. `docs/input.md` is its manual.
//!
//! Numbers and words share five stages, each of which uses only those before it: `decode` bytes,
//! drop the `wrappers`, settle the `layout` from the first 64 kB, take the `cells` strictly in that
//! layout, and make `keys`.
//!
//! ```
//! let keys = heapworst_keys::read(&b",key\n0,3\n1,1\n2,20\n"[..], &Default::default())?;
//! assert_eq!(keys.integers(), Some(&[3, 1, 20][..]));
//! # Ok::<(), heapworst_keys::Error>(())
//! ```

mod cells;
mod decode;
mod keys;
mod layout;
mod lexer;
mod number;
mod records;
mod token;
mod wrappers;
mod write;

use std::io::Read;

use anyhow::ensure;

pub use keys::Keys;
pub use number::Mark;
pub use write::{Written, write};

/// Why there are no keys. Its text names the line, the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

fn public<T>(outcome: anyhow::Result<T>) -> Result<T, Error> {
    outcome.map_err(|error| Error(format!("{error:#}")))
}

/// A binary format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Binary {
    /// Raw little-endian integers of 4 bytes.
    U32le,
    /// Raw little-endian integers of 8 bytes.
    U64le,
    /// NumPy's, which is also recognised unasked.
    Npy,
}

/// How to read. Messages name each of the first six by its flag on the command line.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The column or field that holds the keys: its name, or its number from 1.
    pub column: Option<String>,
    /// Compare the keys as strings, by code point.
    pub text: bool,
    /// Read rows of several keys as one list.
    pub list: bool,
    /// The decimal mark.
    pub decimal: Option<Mark>,
    /// Leave out so many values at the start, and guess at no count or unused slot there.
    pub skip: Option<usize>,
    /// The format, if it is binary.
    pub binary: Option<Binary>,
    /// Keep each number's spelling.
    pub keeps_spellings: bool,
    /// Take a file without any number as text.
    pub takes_words: bool,
    /// The most keys to take, and what to tell someone who has more.
    pub limit: (usize, &'static str),
    /// Off, every list goes through the plain reader, which is the fast one's oracle.
    #[doc(hidden)]
    pub is_fast: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            column: None,
            text: false,
            list: false,
            decimal: None,
            skip: None,
            binary: None,
            keeps_spellings: false,
            takes_words: false,
            is_fast: true,
            limit: (200_000_000, "split the file, or use `verify` for a generated input"),
        }
    }
}

/// Reads all of `bytes`, in constant memory apart from the keys.
pub fn read(mut bytes: impl Read, options: &Options) -> Result<Keys, Error> {
    public(read_any(&mut bytes, options))
}

fn read_any(bytes: &mut dyn Read, options: &Options) -> anyhow::Result<Keys> {
    let mut start = vec![];
    bytes.take(256).read_to_end(&mut start)?;
    let (bytes, mut keys) = (start.as_slice().chain(bytes), Keys::new(options));
    let is_npy = start.starts_with(cells::NPY_MAGIC);
    if let Some(binary) = options.binary.or(is_npy.then_some(Binary::Npy)) {
        ensure!(
            binary == Binary::Npy || !is_npy,
            "this is a NumPy file, which says its own type: drop --input-format"
        );
        ensure!(
            !options.text && options.column.is_none(),
            "a binary file is one list of numbers: drop --text and --column"
        );
        cells::read_binary(bytes, binary, &mut keys)?;
    } else {
        let mut text = decode::Text::open(bytes, &start)?;
        let wrappers = wrappers::drop_from(&mut text, options)?;
        let layout = layout::settle(&text, wrappers, options, &mut keys)?;
        cells::read(text, layout, &mut keys)?;
    }
    if keys.is_empty() {
        keys.note("the input holds no keys");
    }
    Ok(keys)
}

/// Reads a script, each line of which is one of `verbs`: its name, its meaning, and whether a key
/// follows it. Returns the keys in their order, and each line's number and meaning.
pub fn read_script<V: Copy>(
    mut bytes: impl Read,
    verbs: &[(&str, V, bool)],
    options: &Options,
) -> Result<(Keys, Vec<(u64, V)>), Error> {
    let mut read = || {
        ensure!(
            options.column.is_none()
                && !options.list
                && options.skip.is_none()
                && options.binary.is_none(),
            "a script has one key a line: of the flags for reading, use only --text and --decimal"
        );
        let (mut start, mut keys) = (vec![], Keys::new(options));
        bytes.by_ref().take(256).read_to_end(&mut start)?;
        let mut text = decode::Text::open(start.as_slice().chain(&mut bytes), &start)?;
        wrappers::drop_from(&mut text, options)?;
        let script = cells::read_script(&mut text, verbs, options, &mut keys)?;
        Ok((keys, script))
    };
    public(read())
}

/// The start of a user's text, for a message.
pub fn quote(text: &str) -> String {
    let start = String::from_iter(text.chars().take(40));
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}
