//! Standard output, or the target of `-o`.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use serde_json::Value;

use super::json_text;
use super::replace::Replacement;

enum Sink {
    Stream(Box<dyn Write>),
    Replace(Replacement),
}

/// Where a command writes its result. Unless [`finish`](Self::finish) is reached, an existing
/// file stays as it was.
pub struct Output {
    sink: Sink,
    name: String,
    json: bool,
    is_terminal: bool,
}

/// Devices, pipes and inherited descriptors must be written to: a rename would destroy them.
fn is_stream(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|root| path.starts_with(root))
        || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

impl Output {
    pub fn open(path: Option<&Path>, json: bool) -> Result<Self> {
        let Some(path) = path.filter(|&path| path != "-") else {
            let sink = Sink::Stream(Box::new(BufWriter::new(io::stdout())));
            return Ok(Self {
                sink,
                name: "standard output".to_owned(),
                json,
                is_terminal: io::stdout().is_terminal(),
            });
        };
        let name = path.display().to_string();
        ensure!(!path.is_dir(), "{name} is a folder: give -o the name of a file");
        let mut is_terminal = false;
        let sink = if is_stream(path) {
            let file = File::options().append(true).open(path);
            is_terminal = file.as_ref().is_ok_and(File::is_terminal);
            file.map(|file| Sink::Stream(Box::new(BufWriter::new(file))))
        } else {
            Replacement::new(path).map(Sink::Replace)
        };
        let cause = || format!("cannot write {name}: check that its folder exists and is writable");
        Ok(Self { sink: sink.with_context(cause)?, name, json, is_terminal })
    }

    pub fn wants_json(&self) -> bool {
        self.json
    }

    /// The format that `--format` and `--json` ask for between them.
    pub fn choose<F: Copy + PartialEq>(&self, given: Option<F>, default: F, json: F) -> Result<F> {
        let format = given.unwrap_or(if self.json { json } else { default });
        ensure!(!self.json || format == json, "--json contradicts --format: drop one");
        Ok(format)
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// The format that the extension of `-o` names, if it names one.
    pub fn format_by_extension<F: ValueEnum>(&self) -> Option<F> {
        F::from_str(Path::new(&self.name).extension()?.to_str()?, true).ok()
    }

    pub fn json(&mut self, value: &Value) -> Result<()> {
        self.text(&json_text(value))
    }

    /// Prints `text` with one line ending after it.
    pub fn text(&mut self, text: &str) -> Result<()> {
        Ok(writeln!(self, "{}", text.trim_end())?)
    }

    /// Prints `json` under `--json`, and otherwise `text`.
    pub fn report(&mut self, json: &Value, text: &str) -> Result<()> {
        if self.json { self.json(json) } else { self.text(text) }
    }

    pub fn finish(mut self) -> Result<()> {
        self.flush()?;
        if let Sink::Replace(replacement) = self.sink {
            replacement.commit().map_err(|error| explain(error, &self.name))?;
        }
        Ok(())
    }

    fn writer(&mut self) -> &mut dyn Write {
        match &mut self.sink {
            Sink::Stream(stream) => stream,
            Sink::Replace(replacement) => replacement,
        }
    }
}

fn explain(error: io::Error, name: &str) -> io::Error {
    let message = format!("cannot write {name}: {error}. Free some space, or write elsewhere");
    io::Error::new(error.kind(), message)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes).map_err(|error| explain(error, &self.name))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush().map_err(|error| explain(error, &self.name))
    }
}
