//! Standard output, or the target of `-o`.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Component, Path, Prefix};

use anyhow::{Context, Result, ensure};
use heapworst_reports::Report;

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
    pub(super) json: bool,
    is_terminal: bool,
}

/// Devices, pipes and inherited descriptors must be written to: a rename would destroy them, and
/// `atomic-write-file` renames over anything. The tests of pipes, of `/dev/stdout` and of `NUL` need this.
fn is_stream(path: &Path) -> bool {
    ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"].iter().any(|root| path.starts_with(root))
        || is_windows_device(path)
        || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

/// Whether it is such as `NUL`, `CON` or `\\.\pipe\name`. Those have no metadata, and asking a pipe for
/// any would use it up.
fn is_windows_device(path: &Path) -> bool {
    let Ok(full) = std::path::absolute(path) else { return false };
    let Some(Component::Prefix(prefix)) = full.components().next() else { return false };
    // `\\.\C:\name` is a file on a drive.
    matches!(prefix.kind(), Prefix::DeviceNS(name) if !name.as_encoded_bytes().ends_with(b":"))
}

/// In lower case.
pub(super) fn extension_of(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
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
        let is_folder = (!is_windows_device(path) && path.is_dir())
            || name.ends_with(std::path::is_separator)
            || name.ends_with("/.");
        ensure!(
            !is_folder,
            "{name} is a folder: give -o the name of a file, or for a merge's runs use `generate --split`"
        );
        let mut is_terminal = false;
        let sink = if is_stream(path) {
            let file = File::options().write(true).append(!is_windows_device(path)).open(path);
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

    /// Whether the result will take the place of `file`, under any of its names.
    pub fn replaces(&self, file: &same_file::Handle) -> bool {
        self.is_a_file() && same_file::Handle::from_path(&self.name).is_ok_and(|own| own == *file)
    }

    /// Whether the result will take the place of a file.
    pub fn is_a_file(&self) -> bool {
        matches!(self.sink, Sink::Replace(_))
    }

    /// That of `-o`.
    pub fn extension(&self) -> String {
        extension_of(self.name.as_ref())
    }

    pub fn is_terminal(&self) -> bool {
        self.is_terminal
    }

    /// Prints `text` with one line ending after it.
    pub fn text(&mut self, text: &str) -> Result<()> {
        Ok(writeln!(self, "{}", text.trim_end())?)
    }

    /// Prints the report's JSON under `--json`, and otherwise its sentences.
    pub fn report(&mut self, report: &impl Report) -> Result<()> {
        if self.json { self.json(report) } else { Ok(write!(self, "{report}")?) }
    }

    pub fn json(&mut self, report: &impl Report) -> Result<()> {
        // JSON comes in very small pieces.
        let mut buffer = BufWriter::new(self);
        report.write_json(&mut buffer)?;
        writeln!(buffer)?;
        Ok(buffer.flush()?)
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

/// Whether the reader of the output has gone, as `head` does. That is no failure of ours.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
    causes.any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

fn explain(error: io::Error, name: &str) -> io::Error {
    use io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
    /// Windows may say this of a closed pipe, and the standard library gives it no kind.
    const PIPE_NOT_CONNECTED: i32 = 233;
    let is_closed = cfg!(windows) && error.raw_os_error() == Some(PIPE_NOT_CONNECTED);
    let kind = if is_closed { io::ErrorKind::BrokenPipe } else { error.kind() };
    let fix = match kind {
        StorageFull | QuotaExceeded => "Free some space, or write elsewhere",
        FileTooLarge if cfg!(windows) => "Write it in shards",
        FileTooLarge => "Raise `ulimit -f`, or write it in shards",
        _ => "Write elsewhere",
    };
    let message = format!("cannot write {name}: {error}. {fix}");
    io::Error::new(kind, message)
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.writer().write(bytes).map_err(|error| explain(error, &self.name))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer().flush().map_err(|error| explain(error, &self.name))
    }
}
