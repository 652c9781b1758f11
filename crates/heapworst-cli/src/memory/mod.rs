//! Refusing work that will not fit, before the system kills it.

mod container;

use std::io::{self, Read};

use anyhow::{Result, anyhow};
use heapworst_reports::Host;
use sysinfo::System;

pub use container::Hold;

const OUT_OF_MEMORY: &str = "out of memory: use fewer keys, or allow more memory";

/// The bytes that this process may still take, where the system says.
pub fn free_memory() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let free = Some(system.available_memory()).filter(|&bytes| bytes > 0);
    free.into_iter().chain(container::room()).min()
}

/// A host that knows how much memory is free, and no more.
pub fn host<'a>() -> Host<'a> {
    Host::default().limited_by(&free_memory)
}

/// See [`Host::ensure_room`].
pub fn ensure_room(bytes: u128, work: &str, fix: &str) -> Result<()> {
    Ok(host().ensure_room(bytes, work, fix)?)
}

/// A reader that fails when memory runs short. How many keys a stream holds is not known ahead.
pub struct Metered<R> {
    bytes: R,
    unchecked: usize,
}

impl<R> Metered<R> {
    pub fn new(bytes: R) -> Self {
        Self { bytes, unchecked: 0 }
    }
}

impl<R: Read> Read for Metered<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        /// So much is read between two checks. It becomes at most 12 times as much in keys.
        const STRETCH: usize = 1 << 20;
        if self.unchecked >= STRETCH {
            self.unchecked = 0;
            if free_memory().is_some_and(|free| free < 12 * STRETCH as u64) {
                return Err(io::Error::new(io::ErrorKind::OutOfMemory, OUT_OF_MEMORY));
            }
        }
        let most = out.len().min(STRETCH);
        self.bytes.read(&mut out[..most]).inspect(|read| self.unchecked += read)
    }
}

/// `Vec::reserve`, with an error in place of an abort.
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items.try_reserve(more).map_err(|_| anyhow!(OUT_OF_MEMORY))
}

/// glibc reserves 128 MB of address space for each thread that allocates. Under a `ulimit -v` that
/// denies it, every small allocation takes a page of its own, and soon one aborts.
pub fn has_room_for_threads(threads: u64) -> bool {
    #[cfg(unix)]
    let limit = rustix::process::getrlimit(rustix::process::Resource::As).current;
    #[cfg(not(unix))]
    let limit: Option<u64> = None;
    limit.is_none_or(|limit| limit >> 28 > threads)
}

/// What to give [`heapworst::Solver::on_threads`]: all cores, if there is room for their threads.
pub fn search_threads() -> usize {
    usize::from(!has_room_for_threads(cores()))
}

pub fn cores() -> u64 {
    std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64)
}
