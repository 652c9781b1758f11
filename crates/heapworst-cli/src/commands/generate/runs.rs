//! Writing a merge's input: all its runs in one stream, or each in a file of its own.

use std::fs;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use heapworst::{Input, MayRepeat};

use crate::output::{Encoding, KeyFormat, Output, stream_keys};
use crate::signals;

/// How the runs of one stream are told apart.
#[derive(Clone, Copy)]
pub struct Punctuation {
    between_keys: u8,
    is_json: bool,
}

impl Punctuation {
    pub fn of(format: KeyFormat) -> Result<Self> {
        match format {
            KeyFormat::Lines => Ok(Self { between_keys: b' ', is_json: false }),
            KeyFormat::Csv => Ok(Self { between_keys: b',', is_json: false }),
            KeyFormat::Json => Ok(Self { between_keys: b',', is_json: true }),
            _ => bail!(
                "this format holds one list, and a merge has several: use lines, csv or json, or write a file for each run with --split FOLDER"
            ),
        }
    }

    /// Writes the parts of the `runs` that lie at `positions`. `spell` appends each of their keys in
    /// turn. A line that is cut short ends in its separator, so that shards join.
    pub fn write(
        self,
        runs: impl Iterator<Item = Range<u64>>,
        positions: Range<u64>,
        mut spell: impl FnMut(&mut Vec<u8>),
        out: &mut impl Write,
    ) -> Result<()> {
        const BUFFERED: usize = 1 << 16;
        let mut bytes = Vec::from_iter(self.is_json.then_some(b'['));
        let runs = runs.skip_while(|run| run.end <= positions.start);
        for (index, run) in
            runs.take_while(|run| run.start.max(positions.start) < positions.end).enumerate()
        {
            if self.is_json {
                bytes.extend(if index == 0 { &b"["[..] } else { b",[" });
            }
            for _ in run.start.max(positions.start)..run.end.min(positions.end) {
                if bytes.len() >= BUFFERED {
                    out.write_all(&bytes)?;
                    bytes.clear();
                }
                spell(&mut bytes);
                bytes.push(self.between_keys);
            }
            if self.is_json || run.end <= positions.end {
                bytes.pop();
                bytes.push(if self.is_json { b']' } else { b'\n' });
            }
        }
        bytes.extend(if self.is_json { &b"]\n"[..] } else { b"" });
        Ok(out.write_all(&bytes)?)
    }
}

/// Fails unless `folder` can be given to the runs alone. Older files would be lost, or merged too.
pub fn ensure_free(folder: &Path) -> Result<()> {
    let is_free =
        !folder.exists() || fs::read_dir(folder).is_ok_and(|mut all| all.next().is_none());
    ensure!(is_free, "{} is in use: give --split a new folder, or an empty one", folder.display());
    Ok(())
}

/// Writes a file for each run, with names that sort in the runs' order. None appears until all are written.
pub fn write_files(
    input: &Input<MayRepeat>,
    format: KeyFormat,
    threads: u64,
    folder: &Path,
) -> Result<()> {
    let cause =
        || format!("cannot write {}: check that it can be made, and is writable", folder.display());
    let is_new = !folder.exists();
    let digits = input.runs().count().to_string().len();
    signals::defer()?;
    if is_new {
        fs::create_dir(folder).with_context(cause)?;
    }
    let write = || {
        let draft = tempfile::Builder::new()
            .prefix(".heapworst-")
            .tempdir_in(folder)
            .with_context(cause)?;
        for (run, number) in input.runs().zip(1..) {
            let name = format!("run-{number:0digits$}.{}", format.extension());
            let mut out = Output::open(Some(&draft.path().join(name)), false)?;
            let encoding = Encoding::new(format, run.end - run.start, input.len())?;
            stream_keys(input, run, encoding, threads, &mut out)?;
            out.finish()?;
        }
        for file in fs::read_dir(draft.path())?.collect::<Result<Vec<_>, _>>()? {
            fs::rename(file.path(), folder.join(file.file_name())).with_context(cause)?;
        }
        Ok(())
    };
    write().inspect_err(|_| {
        if is_new {
            _ = fs::remove_dir(folder);
        }
    })
}
