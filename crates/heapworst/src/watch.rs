//! How long work reports its progress, and learns that it is cancelled.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::{Error, Result};

/// Hears `(done, total)` from any thread. A search may make several passes.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

#[derive(Clone, Copy)]
pub(crate) struct Watch<'a> {
    pub progress: Progress<'a>,
    pub cancelled: Option<&'a AtomicBool>,
}

impl Watch<'_> {
    pub const NONE: Self = Self { progress: &|_, _| (), cancelled: None };

    #[inline]
    pub fn check(self) -> Result<()> {
        match self.cancelled {
            Some(flag) if flag.load(Relaxed) => Err(Error::Cancelled),
            _ => Ok(()),
        }
    }

    pub fn report(self, done: u64, total: u64) -> Result<()> {
        (self.progress)(done, total);
        self.check()
    }
}
