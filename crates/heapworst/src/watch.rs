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

    /// For each step of a long loop. It reports now and then, and checks every time.
    #[inline]
    pub fn pass(self, done: usize, total: usize) -> Result<()> {
        const REPORTED_EVERY: usize = 1 << 12;
        if done > 0 && done.is_multiple_of(REPORTED_EVERY) {
            (self.progress)(done as u64, total as u64);
        }
        self.check()
    }

    pub fn report(self, done: u64, total: u64) -> Result<()> {
        (self.progress)(done, total);
        self.check()
    }
}
