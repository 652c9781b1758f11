//! Where a command's keys come from: a file, standard input, or its arguments.

mod runs;
mod script;

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use clap::{Args, ValueEnum};
use heapworst::Problem;
use heapworst_keys::{Binary, Keys, Mark, Options};
use heapworst_reports::{Shown, parse_size};

use crate::output::{KeyFormat, Output, note};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum MarkName {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// How to read a file of keys.
#[derive(Args, Clone, Default, PartialEq)]
#[command(next_help_heading = "Reading keys")]
pub struct Reading {
    /// The column of a table, or the JSON field, that holds the keys: its name, or its number from 1.
    /// In a script: which of a call's two numbers is the key
    #[arg(long, value_name = "NAME|NUMBER")]
    column: Option<String>,
    /// Compare the keys as strings, by code point
    #[arg(long)]
    text: bool,
    /// Read rows of several keys as one list, not as a table
    #[arg(long, conflicts_with = "column")]
    list: bool,
    /// The decimal mark. The other mark, or a space, may then group thousands
    #[arg(long, value_name = "MARK", conflicts_with = "text")]
    decimal: Option<MarkName>,
    /// Leave out the first K values, such as a count or an array's unused first element; 0 keeps them all
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true)]
    skip: Option<u64>,
    /// Needed for u32le and u64le; the other formats are recognised
    #[arg(long, value_name = "FORMAT", hide_possible_values = true)]
    input_format: Option<KeyFormat>,
}

/// Where the keys come from, for the commands that take them as their arguments.
#[derive(Args)]
pub struct Source {
    /// A file of keys, or the keys themselves; standard input if missing or -. With --merge: a file
    /// with a run on each line, a file for each run, a folder of those, or each run in quotes
    #[arg(value_name = "FILE|KEYS", allow_negative_numbers = true)]
    arguments: Vec<OsString>,
    /// Run a script, from a file or typed in quotes: heap, heapify, push, pop, replace, remove and change,
    /// one a line or between semicolons. Any keys beside it are the heap that it starts from
    #[arg(long, value_name = "FILE|SCRIPT")]
    ops: Option<OsString>,
    #[command(flatten)]
    reading: Reading,
    /// The column of a table, or the JSON field, that holds the keys' labels, which are never compared
    #[arg(long, value_name = "COLUMN", conflicts_with = "list", help_heading = "Reading keys")]
    label: Option<String>,
}

impl Source {
    pub fn file(name: OsString, reading: Reading) -> Self {
        Self { arguments: vec![name], ops: None, reading, label: None }
    }

    pub fn read(&self, needs: Options, out: &Output) -> Result<Keys> {
        self.reading.read(&self.arguments, self.options(needs), out)
    }

    /// Reads keys that are to be shown again, in runs if the problem is a merge, and lends them to `show`.
    pub fn show<T>(
        &self,
        (problem, needs): (Problem, Options),
        out: &mut Output,
        show: impl FnOnce(&dyn heapworst_pictures::Keys, &mut Output) -> Result<T>,
    ) -> Result<T> {
        match problem.merge() {
            Some(_) => show(&self.read_runs(problem, needs, out)?, out),
            None => show(&Shown(&self.read(needs, out)?), out),
        }
    }

    fn options(&self, needs: Options) -> Options {
        let mut options = self.reading.options(needs);
        options.label.clone_from(&self.label);
        options
    }
}

/// The needs of a command that shows up to `most` keys again.
pub fn shown(most: usize, advice: &'static str) -> Options {
    let mut needs = Options::default();
    (needs.keeps_spellings, needs.limit) = (true, (most, advice));
    needs
}

/// A space before `-9,14,3` keeps it from being taken for a flag.
pub fn shield_negative_lists(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut is_ours = true;
    let shield = |argument: OsString| {
        is_ours &= argument != "--";
        let text = argument.to_str().unwrap_or_default();
        let is_negative =
            matches!(text.as_bytes(), [b'-', b'0'..=b'9' | b'.', ..]) || text.starts_with("-inf");
        let is_list = text.contains([',', ';', ' ', ']', ')', '}']) || text.starts_with("-inf");
        if is_ours && is_negative && is_list { format!(" {text}").into() } else { argument }
    };
    arguments.map(shield).collect()
}

/// Whether `out` will take the place of a file, or of standard input for `-`.
pub fn is_replaced(name: &OsStr, out: &Output) -> bool {
    let file = match Path::new(name) {
        _ if name == "-" => same_file::Handle::stdin(),
        // Opening a pipe to look at it would disturb it, and none is ever replaced.
        path if path.is_file() => same_file::Handle::from_path(path),
        _ => return false,
    };
    file.is_ok_and(|file| out.replaces(&file))
}

/// Opens a file, or standard input for `-`, and gives its name. It must not be what `out` replaces.
pub fn open(name: &OsStr, out: Option<&Output>) -> Result<(Box<dyn Read>, String)> {
    let (path, shown) = (Path::new(name), name.display().to_string());
    ensure!(
        !out.is_some_and(|out| is_replaced(name, out)),
        "-o names the file that is being read, which would be lost: write to another"
    );
    if name == "-" {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            note(&format!("reading from the terminal; end with {end}"));
        }
        return Ok((Box::new(io::stdin().lock()), "standard input".into()));
    }
    ensure!(!path.is_dir(), "{shown} is a folder: name a file");
    let fix = match parse_size(&shown) {
        Ok(_) => "give a file or several keys; `bound` takes a size",
        Err(_) if shown.chars().all(char::is_alphabetic) => {
            "check the path, or if its letters are the keys, put spaces between them"
        }
        Err(_) => "check the path",
    };
    let file = File::open(path).map_err(|error| anyhow!("cannot open {shown}: {error}; {fix}"))?;
    Ok((Box::new(file), shown))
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

    /// Whether the flags take only a part of what a file holds.
    pub fn takes_a_part(&self) -> bool {
        self.column.is_some() || self.skip.is_some_and(|skip| skip > 0)
    }

    /// Reads the file that `arguments` names, or the keys that they spell.
    pub fn read(&self, arguments: &[OsString], needs: Options, out: &Output) -> Result<Keys> {
        let mut is_typed = false;
        let (bytes, name) = match arguments {
            [] => open("-".as_ref(), Some(out))?,
            [name] if Path::new(name).exists() || !self.is_a_list(name) => open(name, Some(out))?,
            [others @ .., _] => {
                let are_files = arguments.iter().all(|name| Path::new(name).is_file());
                ensure!(!are_files, "only one file can be read: join them, or run once for each");
                // Each word is a key, unless the shell has split a list after its commas.
                let is_split = others.iter().all(|word| word.as_encoded_bytes().ends_with(b","));
                let typed =
                    arguments.join(OsStr::new(if self.text && !is_split { "\n" } else { " " }));
                is_typed = true;
                (
                    Box::new(io::Cursor::new(typed.into_encoded_bytes())) as _,
                    "the keys typed".into(),
                )
            }
        };
        let keys = heapworst_keys::read(bytes, &self.options(needs)).context(name)?;
        // Nobody types a header.
        let is_apt = |text: &&String| !(is_typed && text.contains("if it is a header"));
        keys.notes().iter().filter(is_apt).for_each(|text| note(text));
        Ok(keys)
    }

    pub fn options(&self, mut needs: Options) -> Options {
        (needs.column, needs.text, needs.list) = (self.column.clone(), self.text, self.list);
        needs.skip = self.skip.map(|skip| usize::try_from(skip).unwrap_or(usize::MAX));
        needs.decimal = self
            .decimal
            .map(|name| if name == MarkName::Point { Mark::Point } else { Mark::Comma });
        needs.binary = match self.input_format {
            Some(KeyFormat::U32le) => Some(Binary::U32le),
            Some(KeyFormat::U64le) => Some(Binary::U64le),
            Some(KeyFormat::Npy) => Some(Binary::Npy),
            _ => None,
        };
        needs
    }

    /// Whether one argument spells several keys, and so is not a mistyped file name.
    fn is_a_list(&self, argument: &OsString) -> bool {
        let argument = argument.to_string_lossy();
        let is_code = argument.contains(['=', '{']) && argument.contains(',');
        let are_letters = argument.split([' ', ',']).all(|word| word.chars().count() <= 1);
        let starts_well = self.text
            || is_code
            || are_letters
            || !argument.starts_with(|c: char| c.is_alphabetic() || c == '.');
        starts_well
            && argument.contains([',', ' ', ';', '[', '，', '、'])
            && !argument.contains('/')
    }
}
