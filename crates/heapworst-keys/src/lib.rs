//! The one reader of users' keys. An ordinary file gives the same keys as a clean one, and an
//! ambiguous one is refused with the option that settles it. `docs/reference/files.md` is its manual.
//!
//! Numbers and words share five stages, each of which uses only those before it: `decode` bytes,
//! drop the `wrappers`, settle the `layout` from the first 64 kB, take the `cells` strictly in that
//! layout, and make `keys`. [`read_runs`] reads the runs of a merge from one file,
//! [`read_operations`] reads a script, and [`write()`] writes keys so that they read back.
//!
//! ```
//! let keys = heapworst_keys::read(&b",key\n0,3\n1,1\n2,20\n"[..], &Default::default())?;
//! assert_eq!(keys.integers(), Some(&[3, 1, 20][..]));
//! # Ok::<(), heapworst_keys::Error>(())
//! ```

mod cells;
mod decode;
mod error;
mod keys;
mod layout;
mod lexer;
mod number;
mod records;
mod script;
mod strings;
mod token;
mod wrappers;
mod write;

use std::io::Read;

use anyhow::ensure;

use decode::Text;
pub use error::Error;
use error::public;
pub use keys::Keys;
pub use number::Mark;
pub use script::{Operations, Takes, Verbs};
use wrappers::{Wrappers, is_comment};
pub use write::{Written, write};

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

/// How to read. Messages name an option by its flag on the command line, such as `--column`. The flag
/// for `binary` is `--input-format`, and the options after it have none.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The column or field that holds the keys: its name, or its number from 1.
    pub column: Option<String>,
    /// The same for the keys' [labels](Keys::label).
    pub label: Option<String>,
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
    /// Keep each number's [spelling](Keys::spelling).
    pub keeps_spellings: bool,
    /// Keep the [lines](Keys::lines) that each key's record stands on.
    pub keeps_lines: bool,
    /// Take a file without any number as text.
    pub takes_words: bool,
    /// The most keys to take, and what to tell someone who has more.
    pub limit: (usize, &'static str),
    /// If false, every list goes through the plain reader, against which tests check the fast one.
    #[doc(hidden)]
    pub is_fast: bool,
}

impl Options {
    fn names_a_column(&self) -> bool {
        self.column.is_some() || self.label.is_some()
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            column: None,
            label: None,
            text: false,
            list: false,
            decimal: None,
            skip: None,
            binary: None,
            keeps_spellings: false,
            keeps_lines: false,
            takes_words: false,
            is_fast: true,
            limit: (200_000_000, "split the file, or use `verify` for a generated input"),
        }
    }
}

/// Reads all of `bytes`, in constant memory apart from the keys.
pub fn read(mut bytes: impl Read, options: &Options) -> Result<Keys, Error> {
    public(read_any(&mut bytes, options, &mut |text, wrappers, keys| {
        let layout = layout::settle(text, wrappers, options, keys)?;
        cells::read(text, layout, keys)
    }))
}

/// Reads a script whose operations are `verbs`, and its keys in their order. If other keys are to come before
/// those, `follows_words` says whether they [are words](Keys::are_words).
pub fn read_operations<V: Verbs>(
    mut bytes: impl Read,
    verbs: &V,
    options: &Options,
    follows_words: Option<bool>,
) -> Result<(Keys, Operations<V::Meaning>), Error> {
    let fix = "of the options for reading, use only --text, --decimal, and --column 1 or 2";
    let refusal = Error::new(format!("a script is text, with its own keys and labels: {fix}"));
    let has_column = options.column.as_ref().is_some_and(|column| column != "1" && column != "2");
    let has_layout =
        has_column || options.list || options.skip.is_some() || options.label.is_some();
    if has_layout || options.binary.is_some() {
        return Err(refusal);
    }
    let (mut operations, mut keys) = (None, Keys::new(options));
    public(fill(&mut bytes, options, &mut keys, &mut |text, keys| {
        wrappers::drop_fence(text)?;
        script::read(text, verbs, options, follows_words, keys).map(|read| operations = Some(read))
    }))?;
    // A NumPy file has keys, and no operations.
    let operations = operations.ok_or(refusal)?;
    if operations.placed.is_empty() {
        keys.note("the script holds no operations");
    }
    Ok((keys, operations))
}

/// One run of a merge, in a file that holds several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// The line on which it begins, from 1.
    pub line: u64,
    /// How many keys it has.
    pub len: usize,
}

/// Reads the runs of a merge: one on each line, or a list of lists. Returns their keys, run after
/// run. A binary file is one run.
///
/// ```
/// let (keys, runs) = heapworst_keys::read_runs(&b"[[1, 4],\n [2]]"[..], &Default::default())?;
/// assert_eq!(keys.integers(), Some(&[1, 4, 2][..]));
/// assert!(runs.iter().map(|run| (run.line, run.len)).eq([(1, 2), (2, 1)]));
/// # Ok::<(), heapworst_keys::Error>(())
/// ```
pub fn read_runs(mut bytes: impl Read, options: &Options) -> Result<(Keys, Vec<Run>), Error> {
    if options.names_a_column() || options.list || options.skip.is_some() {
        let fix = "drop --column, --label, --list and --skip, or give a file for each run";
        let cause = "when one file holds all the runs, each line or list in it is a run";
        return Err(Error::new(format!("{cause}: {fix}")));
    }
    let mut runs = None;
    let keys = public(read_any(&mut bytes, options, &mut |text, _, keys| {
        cells::read_runs(text, options, keys).map(|read| runs = Some(read))
    }))?;
    let runs = runs.unwrap_or_else(|| vec![Run { line: 1, len: keys.len() }]);
    Ok((keys, runs))
}

/// [`fill`] for a file of keys, whose wrappers are dropped first.
fn read_any(
    bytes: &mut dyn Read,
    options: &Options,
    take: &mut dyn FnMut(&mut Text, Wrappers, &mut Keys) -> anyhow::Result<()>,
) -> anyhow::Result<Keys> {
    let (mut keys, mut has_comments) = (Keys::new(options), false);
    fill(bytes, options, &mut keys, &mut |text, keys| {
        has_comments = text.head().lines().any(|line| is_comment(line.trim()));
        // C has no empty array, so that of `generate 0` holds a filler.
        if text.head().lines().any(|line| line.trim() == "#define HEAPWORST_LEN 0") {
            return Ok(());
        }
        let wrappers = wrappers::drop_from(text, options)?;
        take(text, wrappers, keys)
    })?;
    if keys.is_empty() {
        let why = ", since a line that starts with # or // is taken for a comment";
        keys.note(format!("the input holds no keys{}", if has_comments { why } else { "" }));
    }
    Ok(keys)
}

/// Reads a binary file, or has `take` read the text.
fn fill(
    bytes: &mut dyn Read,
    options: &Options,
    keys: &mut Keys,
    take: &mut dyn FnMut(&mut Text, &mut Keys) -> anyhow::Result<()>,
) -> anyhow::Result<()> {
    let mut start = vec![];
    bytes.take(cells::NPY_MAGIC.len() as u64).read_to_end(&mut start)?;
    let (bytes, is_npy) = (start.as_slice().chain(bytes), start == cells::NPY_MAGIC);
    if let Some(binary) = options.binary.or(is_npy.then_some(Binary::Npy)) {
        ensure!(
            binary == Binary::Npy || !is_npy,
            "this is a NumPy file, which says its own type: drop --input-format"
        );
        ensure!(
            !options.text && !options.names_a_column(),
            "a binary file is one list of numbers: drop --text, --column and --label"
        );
        return cells::read_binary(bytes, binary, keys);
    }
    take(&mut Text::open(bytes)?, keys)
}

/// Up to 40 characters of a user's text, in double quotes, for a message.
pub fn quote(text: &str) -> String {
    let start = String::from_iter(text.chars().take(40)).replace(decode::BAD_BYTES, "\u{fffd}");
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}
