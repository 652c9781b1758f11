//! What a caller lends to long work: a listener for its progress, a flag that cancels it, and threads.

use std::fmt;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use rayon::ThreadPoolBuilder;

use crate::{Error, Result};

/// A listener that long work calls with `(done, total)`, from any thread. A search may make several
/// passes, so `done` can start again.
pub type Progress<'a> = &'a (dyn Fn(u64, u64) + Sync);

#[derive(Clone, Copy)]
pub(crate) struct Watch<'a> {
    pub progress: Progress<'a>,
    pub cancelled: Option<&'a AtomicBool>,
    /// The most threads to work on. 0 leaves that to `rayon`.
    pub threads: usize,
}

impl Watch<'_> {
    pub const NONE: Self = Self { progress: &|_, _| (), cancelled: None, threads: 0 };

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

    /// Does `work` on each item, and returns the results in the items' order. Threads take the
    /// items in that order too.
    ///
    /// A caller that is already in a `rayon` pool keeps its pool. Otherwise the threads live only
    /// as long as this call: a forked process would wait for ever on those of a global pool.
    pub fn share_out<T: Send, R: Send>(
        self,
        items: impl Iterator<Item = T> + Send,
        work: impl Fn(T) -> R + Sync,
    ) -> Vec<R> {
        let (items, results) = (Mutex::new(items.enumerate()), Mutex::new(Vec::<Option<R>>::new()));
        self.on_each_thread(&|| {
            let next = || items.lock().ok()?.next();
            while let Some((place, item)) = next() {
                let result = Some(work(item));
                let Ok(mut results) = results.lock() else { return };
                let len = results.len().max(place + 1);
                results.resize_with(len, || None);
                results[place] = result;
            }
        });
        // A thread that panicked has passed that on already, so no lock is poisoned here.
        results.into_inner().unwrap_or_default().into_iter().flatten().collect()
    }

    /// [`share_out`](Self::share_out) for work that may fail. It reports after each item, and checks before.
    pub fn share_all<T: Send, R: Send>(
        self,
        items: impl ExactSizeIterator<Item = T> + Send,
        work: impl Fn(T) -> Result<R> + Sync,
    ) -> Result<Vec<R>> {
        let (done, total) = (AtomicU64::new(0), items.len() as u64);
        let results = self.share_out(items, |item| {
            let result = self.check().and_then(|()| work(item))?;
            self.report(done.fetch_add(1, Relaxed) + 1, total).map(|()| result)
        });
        results.into_iter().collect()
    }

    /// It is not generic, so that `rayon`'s code is compiled once.
    fn on_each_thread(self, work: &(dyn Fn() + Sync)) {
        let in_the_pool = || {
            rayon::scope(|scope| {
                (0..rayon::current_num_threads()).for_each(|_| scope.spawn(|_| work()))
            })
        };
        if self.threads == 1 {
            work()
        } else if self.threads == 0 && rayon::current_thread_index().is_some() {
            in_the_pool()
        } else {
            let pool = ThreadPoolBuilder::new().num_threads(self.threads);
            // This fails where the system starts no threads, as in a browser.
            if pool.build_scoped(|thread| thread.run(), |pool| pool.install(in_the_pool)).is_err() {
                work()
            }
        }
    }
}

impl fmt::Debug for Watch<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = out.debug_struct("Watch");
        fields.field("cancelled", &self.cancelled).field("threads", &self.threads);
        fields.finish_non_exhaustive()
    }
}
