//! Where a command's keys come from: a file, standard input, or its arguments.

mod runs;
mod script;

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use clap::Args;
use heapworst::Problem;
use heapworst_keys::{Keys, Options};
use heapworst_reports::{Choices, Given, Request, parse_size};

use crate::options::{Flags, ReadingAny};
use crate::output::{Output, host, note};

/// What a command needs of the keys that it reads.
#[derive(Clone, Copy, Default)]
pub struct Needs {
    pub spellings: bool,
    /// Whether a file without any number is taken as text.
    pub words: bool,
    /// The most keys, and what to tell someone who has more.
    pub limit: Option<(usize, &'static str)>,
}

impl Needs {
    /// Those of a command that shows up to `most` keys again.
    pub fn shown(most: usize, advice: &'static str) -> Self {
        Self { spellings: true, words: false, limit: Some((most, advice)) }
    }
}

/// Where the keys come from, for the commands that take them as their arguments.
#[derive(Args)]
pub struct Source {
    /// A file of keys, or the keys themselves; standard input if missing or -. With --merge: a file
    /// with a run on each line, a file for each run, a folder of those, or each run in quotes
    #[arg(value_name = "FILE|KEYS", allow_negative_numbers = true)]
    arguments: Vec<OsString>,
    /// Run a script, from a file or typed in quotes: heap, heapify, push, pop, peek, replace, remove and
    /// change, one a line or between semicolons. Any keys beside it are the heap that it starts from
    #[arg(long, value_name = "FILE|SCRIPT")]
    ops: Option<OsString>,
    #[command(flatten)]
    reading: ReadingAny,
}

impl Source {
    pub fn new<G>(arguments: Vec<OsString>, ops: Option<OsString>, reading: &Flags<G>) -> Self {
        Self { arguments, ops, reading: Flags::from(reading.0.clone()) }
    }

    /// Reads the script, the runs or the keys, whichever the arguments and `choices` call for.
    pub fn read(&self, choices: Choices, needs: Needs, out: &Output) -> Result<Given> {
        let (problem, options) = (choices.problem()?, self.reading.options(needs));
        match (&self.ops, problem.merge()) {
            (Some(ops), _) => self.read_script(ops, choices, options, out),
            (None, Some(_)) => self.read_runs(problem, &options, out),
            (None, None) => read_under(problem, &self.arguments, &options, out),
        }
    }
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
fn is_replaced(name: &OsStr, out: &Output) -> bool {
    let file = match Path::new(name) {
        _ if name == "-" => same_file::Handle::stdin(),
        // Opening a pipe to look at it would disturb it, and none is ever replaced.
        path if path.is_file() => same_file::Handle::from_path(path),
        _ => return false,
    };
    file.is_ok_and(|file| out.replaces(&file))
}

/// Opens a file, or standard input for `-`, and gives its name. It must not be what `out` replaces.
pub fn open(name: &OsStr, out: &Output) -> Result<(Box<dyn Read>, String)> {
    let (path, shown) = (Path::new(name), name.display().to_string());
    ensure!(
        !is_replaced(name, out),
        "-o names the file that is being read, which would be lost: write to another, and then rename that if you want to"
    );
    if name == "-" {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
            note(&format!("reading from the terminal; end with {end}"));
        }
        return Ok((Box::new(io::stdin().lock()), "standard input".into()));
    }
    ensure!(!path.is_dir(), "{shown} is a folder: name a file, or add --merge K if it holds runs");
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

impl<G> Flags<G> {
    /// Fails if any of these flags was given, though `flag` named no file for them.
    pub fn ensure_unused(&self, flag: &str) -> Result<()> {
        ensure!(
            self.0 == Request::default(),
            "the flags for reading keys need {flag}: add it, or drop them"
        );
        Ok(())
    }

    pub fn options(&self, needs: Needs) -> Options {
        let mut options = self.0.reading.clone();
        (options.keeps_spellings, options.takes_words) = (needs.spellings, needs.words);
        options.limit = needs.limit;
        options
    }
}

/// Reads the file that `arguments` names, or the keys that they spell.
pub fn read(arguments: &[OsString], options: &Options, out: &Output) -> Result<Keys> {
    Ok(read_under(Problem::default(), arguments, options, out)?.keys)
}

fn read_under(
    problem: Problem,
    arguments: &[OsString],
    options: &Options,
    out: &Output,
) -> Result<Given> {
    let (bytes, name) = match arguments {
        [] => open("-".as_ref(), out)?,
        [name] if Path::new(name).exists() || !is_a_list(name, options) => open(name, out)?,
        [others @ .., _] => {
            let are_files = arguments.iter().all(|name| Path::new(name).is_file());
            ensure!(
                !are_files,
                "only one file can be read: join them, run once for each, or add --merge K if each is a run"
            );
            // Each word is a key, unless the shell has split a list after its commas.
            let is_split = others.iter().all(|word| word.as_encoded_bytes().ends_with(b","));
            let typed =
                arguments.join(OsStr::new(if options.text && !is_split { "\n" } else { " " }));
            (Box::new(io::Cursor::new(typed.into_encoded_bytes())) as _, "the keys typed".into())
        }
    };
    Ok(Given::read(host(), problem, (bytes, &name), options)?)
}

/// Whether one argument spells several keys, and so is not a mistyped file name.
fn is_a_list(argument: &OsString, options: &Options) -> bool {
    let argument = argument.to_string_lossy();
    let is_code = argument.contains(['=', '{']) && argument.contains(',');
    let are_letters = argument.split([' ', ',']).all(|word| word.chars().count() <= 1);
    let starts_well = options.text
        || is_code
        || are_letters
        || !argument.starts_with(|c: char| c.is_alphabetic() || c == '.');
    starts_well && argument.contains([',', ' ', ';', '[', '，', '、']) && !argument.contains('/')
}
