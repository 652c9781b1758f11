//! The one reader for every command that takes keys. `docs/input.md` is its manual.
//!
//! Bytes are decoded (`text`), the start of the text settles its layout (`sniff`), and then all of
//! it is read strictly in that layout (`list`, `table` or `words`), in constant extra memory.

mod binary;
mod keys;
mod lexer;
mod list;
mod number;
mod records;
mod separators;
mod sniff;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod words;

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use clap::Args;

use crate::options::parse_size;
use crate::output::{KeyFormat, note};
pub use keys::{Keys, Needs};
use number::Mark;
use text::Text;

/// How to read a file of keys.
#[derive(Args, Clone, Default, PartialEq)]
#[command(next_help_heading = "Reading keys")]
pub struct Reading {
    /// The column of a table that holds the keys: its name, or its number from 1
    #[arg(long, value_name = "NAME|INDEX")]
    column: Option<String>,
    /// Compare the keys as strings, by code point
    #[arg(long)]
    text: bool,
    /// Read rows of several keys as one list, not as a table
    #[arg(long, conflicts_with = "column")]
    list: bool,
    /// The decimal mark. The other mark, or a space, may then group thousands
    #[arg(long, value_name = "MARK", conflicts_with = "text")]
    decimal: Option<Mark>,
    /// Needed for u32le and u64le; the other formats are recognised
    #[arg(long, value_name = "FORMAT", hide_possible_values = true)]
    input_format: Option<KeyFormat>,
}

/// Where the keys come from, for the commands that take them as their arguments.
#[derive(Args)]
pub struct Source {
    /// A file of keys, or the keys themselves; standard input if missing or -
    #[arg(value_name = "FILE|KEYS", allow_negative_numbers = true)]
    arguments: Vec<OsString>,
    #[command(flatten)]
    reading: Reading,
}

impl Source {
    pub fn read(&self, needs: Needs) -> Result<Keys> {
        self.reading.read(&self.arguments, needs)
    }
}

impl Reading {
    /// Fails if any of these flags was given, though `flag` named no file for them.
    pub fn ensure_unused(&self, flag: &str) -> Result<()> {
        ensure!(
            *self == Self::default(),
            "the flags for reading keys need {flag}: add it, or drop them"
        );
        Ok(())
    }

    /// Reads the file that `arguments` names, or the keys that they spell.
    pub fn read(&self, arguments: &[OsString], needs: Needs) -> Result<Keys> {
        match arguments {
            [] => self.read_standard_input(needs),
            [dash] if dash == "-" => self.read_standard_input(needs),
            [name] if Path::new(name).exists() || !self.is_a_list(name) => {
                let (path, name) = (Path::new(name), name.display());
                ensure!(!path.is_dir(), "{name} is a folder: name a file of keys");
                let is_size = parse_size(&name.to_string()).is_ok();
                let fix = if is_size {
                    "give a file or several keys; `bound` takes a size"
                } else {
                    "check the path"
                };
                let file = File::open(path)
                    .map_err(|error| anyhow!("cannot open {name}: {error}; {fix}"))?;
                self.read_from(file, needs).with_context(|| name.to_string())
            }
            _ => {
                let are_files = arguments.iter().all(|name| Path::new(name).is_file());
                ensure!(!are_files, "only one file can be read: join them, or run once for each");
                let typed =
                    arguments.join(if self.text { "\n" } else { " " }.as_ref() as &std::ffi::OsStr);
                self.read_from(typed.as_encoded_bytes(), needs).context("the keys typed")
            }
        }
    }

    /// Whether one argument spells several keys, and so is not a mistyped file name.
    fn is_a_list(&self, argument: &OsString) -> bool {
        let argument = argument.to_string_lossy();
        let starts_well =
            self.text || !argument.starts_with(|c: char| c.is_alphabetic() || c == '.');
        starts_well && argument.contains([',', ' ', ';', '[']) && !argument.contains('/')
    }

    fn read_standard_input(&self, needs: Needs) -> Result<Keys> {
        if io::stdin().is_terminal() {
            note("reading keys from the terminal; end them with Ctrl-D");
        }
        self.read_from(io::stdin().lock(), needs).context("standard input")
    }

    fn read_from(&self, mut bytes: impl Read, needs: Needs) -> Result<Keys> {
        let mut start = vec![];
        bytes.by_ref().take(256).read_to_end(&mut start)?;
        let (bytes, mut keys) = (start.as_slice().chain(bytes), Keys::new(needs));
        let is_npy = start.starts_with(binary::NPY_MAGIC);
        match self.input_format {
            Some(KeyFormat::U32le | KeyFormat::U64le) if is_npy => {
                bail!("this is a NumPy file, which says its own type: drop --input-format")
            }
            Some(KeyFormat::U32le) => binary::read_raw(bytes, 4, &mut keys)?,
            Some(KeyFormat::U64le) => binary::read_raw(bytes, 8, &mut keys)?,
            format if is_npy || format == Some(KeyFormat::Npy) => {
                binary::read_npy(bytes, &mut keys)?
            }
            _ => {
                self.read_text(Text::open(bytes, &start)?, needs, &mut keys)?;
                if keys.len() == 0 {
                    note("the input holds no keys");
                }
                return Ok(keys);
            }
        }
        ensure!(
            !self.text && self.column.is_none(),
            "a binary file is one list of numbers: drop --text and --column"
        );
        Ok(keys)
    }

    fn read_text(&self, text: Text, needs: Needs, keys: &mut Keys) -> Result<()> {
        if let Some(column) = &self.column {
            return table::read(text, column, self, keys);
        }
        if self.text {
            return words::read(text, keys);
        }
        if needs.takes_words && sniff::has_no_numbers(&text) {
            note("no key is a number, so they are ordered as strings, as with --text");
            return words::read(text, keys);
        }
        let layout = sniff::layout(&text, self)?;
        list::read(text, layout, keys)
    }
}

/// The start of a user's text, for a message.
pub fn quote(text: &str) -> String {
    let start = String::from_iter(text.chars().take(40));
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}
