//! Where a merge's runs come from: one file, a file for each, a folder of those, or the arguments.

use std::ffi::OsString;
use std::fs;
use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result};
use heapworst::Problem;
use heapworst_keys::Options;
use heapworst_reports::Given;

use super::{Source, is_a_list, open};
use crate::output::{Output, host};

impl Source {
    pub(super) fn read_runs(
        &self,
        problem: Problem,
        options: &Options,
        out: &Output,
    ) -> Result<Given> {
        let (bytes, name) = match &self.arguments[..] {
            [] => open("-".as_ref(), out)?,
            [folder] if Path::new(folder).is_dir() => {
                return read_each(problem, &files_in(folder.as_ref())?, options, out);
            }
            [name] if !self.are_typed_runs(&self.arguments) || !is_a_list(name, options) => {
                open(name, out)?
            }
            names if !self.are_typed_runs(names) => return read_each(problem, names, options, out),
            typed => {
                let lines = typed.join("\n".as_ref()).into_encoded_bytes();
                (Box::new(Cursor::new(lines)) as _, "the runs typed".into())
            }
        };
        Ok(Given::read(host(), problem, (bytes, &name), options)?)
    }

    /// Whether the arguments spell runs. A missing file's name must never pass for a run of one word.
    fn are_typed_runs(&self, arguments: &[OsString]) -> bool {
        let may_be_a_file = |name: &OsString| {
            let extension = Path::new(name).extension().unwrap_or_default().as_encoded_bytes();
            let is_named_so = extension.first().is_some_and(u8::is_ascii_alphabetic)
                || name.as_encoded_bytes().contains(&b'/');
            is_named_so || Path::new(name).exists()
        };
        let is_a_number = |word: &OsString| word.to_string_lossy().parse::<f64>().is_ok();
        !arguments.iter().any(may_be_a_file)
            && (arguments.iter().any(|run| is_a_list(run, &self.reading.0.reading))
                || arguments.iter().all(is_a_number))
    }
}

fn read_each(
    problem: Problem,
    names: &[OsString],
    options: &Options,
    out: &Output,
) -> Result<Given> {
    let mut options = options.clone();
    options.is_a_run = true;
    let read = |name: &OsString| {
        let (bytes, name) = open(name, out)?;
        let keys = heapworst_keys::read(bytes, &options).context(name.clone())?;
        Ok((name, keys))
    };
    Ok(Given::of_files(host(), problem, names.iter().map(read).collect::<Result<_>>()?)?)
}

/// The files that are not hidden, with `run-2` before `run-10`.
fn files_in(folder: &Path) -> Result<Vec<OsString>> {
    let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let entries = entries.with_context(|| format!("cannot list {}", folder.display()))?;
    let shown =
        entries.iter().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b"."));
    let mut names = Vec::from_iter(shown.map(|entry| entry.path().into_os_string()));
    names.sort_by_cached_key(|name| with_padded_numbers(&name.to_string_lossy()));
    Ok(names)
}

fn with_padded_numbers(name: &str) -> Vec<u8> {
    let parts = name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    let padded = parts.flat_map(|part| {
        let zeros = if part[0].is_ascii_digit() { 20_usize.saturating_sub(part.len()) } else { 0 };
        std::iter::repeat_n(b'0', zeros).chain(part.iter().copied())
    });
    padded.collect()
}
