//! Replacing a file all at once, leaving nothing behind on an error or a signal.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use atomic_write_file::AtomicWriteFile;

use crate::signals;

/// A draft beside the target. It is made at the first write, so that until then a long
/// computation can be killed with nothing to clean up.
pub struct Replacement {
    target: PathBuf,
    draft: Option<BufWriter<AtomicWriteFile>>,
}

impl Replacement {
    pub fn new(path: &Path) -> io::Result<Self> {
        // A link keeps pointing at its file.
        let target = match path.is_symlink() {
            true => fs::canonicalize(path).map_err(|_| io::Error::other("it links to no file"))?,
            false => path.to_owned(),
        };
        // Fail now, not after the work, if the file or its folder is not writable.
        if target.exists() {
            File::options().append(true).open(&target)?;
        }
        AtomicWriteFile::open(&target)?.discard()?;
        Ok(Self { target, draft: None })
    }

    fn take_draft(&mut self) -> io::Result<BufWriter<AtomicWriteFile>> {
        signals::check()?;
        if let Some(draft) = self.draft.take() {
            return Ok(draft);
        }
        signals::defer()?;
        Ok(BufWriter::new(AtomicWriteFile::open(&self.target)?))
    }

    pub fn commit(mut self) -> io::Result<()> {
        let draft = self.take_draft()?.into_inner().map_err(|error| error.into_error())?;
        // This may take long, and a signal meanwhile must still leave the old file.
        draft.sync_all()?;
        signals::check()?;
        draft.commit()
    }
}

impl Write for Replacement {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let draft = self.take_draft()?;
        self.draft.insert(draft).write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.draft.as_mut().map_or(Ok(()), Write::flush)
    }
}
