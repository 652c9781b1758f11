//! What a caller may say about a file.

use crate::number::Mark;

pub const LIMIT: (usize, &str) = (200_000_000, "split the file");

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

/// What becomes of a table's row that may be a total or a comment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DoubtfulRows {
    /// It holds a key.
    Keep,
    /// It is left out.
    Drop,
}

/// What the number means by which a script names a key that is to be removed or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum By {
    /// It is the key.
    Value,
    /// It is the key's place in the array, from 1.
    Position,
    /// It counts the keys that entered, from 1.
    Arrival,
}

/// How to read. A remedy calls `binary` by the name `input-format`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The column or field that holds the keys: its name, or its number from 1.
    pub column: Option<String>,
    /// The same for the keys' [labels](crate::Keys::label).
    pub label: Option<String>,
    /// Compare the keys as strings, by code point.
    pub text: bool,
    /// Take each value for a key, whatever its row or its brackets.
    pub list: bool,
    /// The decimal mark.
    pub decimal: Option<Mark>,
    /// Leave out just so many values at the start.
    pub skip: Option<usize>,
    /// What a row is that may be a total or a comment.
    pub doubtful_rows: Option<DoubtfulRows>,
    /// The format, if it is binary.
    pub binary: Option<Binary>,
    /// A script's own words for its operations, as in `1=push,2=pop`.
    pub verbs: Option<String>,
    /// How a script names its keys.
    pub by: Option<By>,
    /// Keep each number's [spelling](crate::Keys::spelling).
    pub keeps_spellings: bool,
    /// Keep the [lines](crate::Keys::lines) that each key's record stands on.
    pub keeps_lines: bool,
    /// Take a file without any number as text.
    pub takes_words: bool,
    /// The file is one run of a merge, so a first line that is in order is a key, and no count.
    pub is_a_run: bool,
    /// The most keys to take, if that is under 200,000,000, and what to tell someone who has more.
    pub limit: Option<(usize, &'static str)>,
    /// Every list goes through the plain reader, against which tests check the fast one.
    #[doc(hidden)]
    pub is_plain: bool,
}
