//! Replacing a file all at once, leaving nothing behind on an error or a signal.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::signals;

/// A draft beside the target. It is made at the first write, so that until then a long
/// computation can be killed with nothing to clean up.
pub struct Replacement {
    target: PathBuf,
    draft: Option<BufWriter<NamedTempFile>>,
}

impl Replacement {
    pub fn new(path: &Path) -> io::Result<Self> {
        // A link keeps pointing at its file, even if that does not exist yet.
        let mut target = path.to_owned();
        for _ in 0..40 {
            let Ok(next) = fs::read_link(&target) else { break };
            target = target.with_file_name("").join(next);
        }
        if target.exists() {
            File::options().append(true).open(&target)?;
        }
        // Fail now, not after the work, if the folder is not writable.
        new_draft(&target)?;
        Ok(Self { target, draft: None })
    }

    fn take_draft(&mut self) -> io::Result<BufWriter<NamedTempFile>> {
        signals::check()?;
        if let Some(draft) = self.draft.take() {
            return Ok(draft);
        }
        signals::defer()?;
        Ok(BufWriter::new(new_draft(&self.target)?))
    }

    pub fn commit(mut self) -> io::Result<()> {
        let draft = self.take_draft()?.into_inner().map_err(|error| error.into_error())?;
        // Some file systems report a full disk only now.
        draft.as_file().sync_all()?;
        signals::check()?;
        draft.persist(&self.target)?;
        Ok(())
    }
}

/// A new file with the target's permissions, or with those of any new file.
fn new_draft(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|&folder| folder != "").unwrap_or(Path::new("."));
    let draft =
        tempfile::Builder::new().prefix(".heapworst-").make_in(folder, |p| File::create_new(p))?;
    if let Ok(old) = fs::metadata(target) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    Ok(draft)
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
