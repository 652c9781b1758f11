//! Refusing work that will not fit, before the system kills it.

mod container;

use std::io::{self, Read};

use anyhow::{Result, anyhow, ensure};
use heapworst::{CONSTRUCTION_LIMIT, Problem};
use sysinfo::System;

pub use container::Hold;

/// Less than this is taken without asking the system.
const TRIFLE: u128 = 1 << 22;

const OUT_OF_MEMORY: &str = "out of memory: use fewer keys, or allow more";

/// The refusal of work that will not fit.
#[derive(Debug)]
pub struct NoRoom(String);

impl std::fmt::Display for NoRoom {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

/// The bytes that this process may still take, where the system says.
fn available() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let free = Some(system.available_memory()).filter(|&bytes| bytes > 0);
    free.into_iter().chain(container::room()).min()
}

/// Fails unless `bytes` more can be had. Overcommit grants more than the machine has, and
/// `ulimit -v` less, so this asks both the system and the allocator.
pub fn ensure_room(bytes: u128, work: &str, fix: &str) -> Result<()> {
    let needs = format!("{work} needs {} MB of memory", bytes.div_ceil(1_000_000));
    if bytes > TRIFLE
        && let Some(free) = available()
    {
        ensure!(
            bytes <= free.into(),
            NoRoom(format!("{needs}, but only {} MB is free: {fix}", free / 1_000_000))
        );
    }
    let granted = usize::try_from(bytes).is_ok_and(|bytes| {
        let mut probe = Vec::<u8>::new();
        let granted = probe.try_reserve_exact(bytes).is_ok();
        std::hint::black_box(&probe);
        granted
    });
    ensure!(
        granted,
        NoRoom(format!("{needs}, more than this process may have: raise `ulimit -v`, or {fix}"))
    );
    Ok(())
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
            if available().is_some_and(|free| free < 12 * STRETCH as u64) {
                return Err(io::Error::new(io::ErrorKind::OutOfMemory, OUT_OF_MEMORY));
            }
        }
        let most = out.len().min(STRETCH);
        self.bytes.read(&mut out[..most]).inspect(|read| self.unchecked += read)
    }
}

/// Whether a bracket's lower end needs a long construction. It fails if that will not fit.
pub fn room_to_construct(problem: Problem, n: u64) -> Result<bool> {
    let held = problem.top().map_or(n, |k| k.min(n));
    let is_long = (1_000_000..=CONSTRUCTION_LIMIT).contains(&held)
        && problem.quick_bound(n).is_ok_and(|bound| bound.attained().is_none());
    if is_long {
        // Every construction holds its input and a copy to sort. Asking for more would refuse some
        // that fit.
        ensure_room(8 * u128::from(held), "a heavy input", "use a smaller N")?;
    }
    Ok(is_long)
}

/// `Vec::reserve`, with an error in place of an abort.
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items.try_reserve(more).map_err(|_| anyhow!(OUT_OF_MEMORY))
}

/// glibc reserves 128 MB of address space for each thread that allocates. Under a `ulimit -v` that
/// denies it, every small allocation takes a page of its own, and soon one aborts.
pub fn has_room_for_threads(threads: u64) -> bool {
    #[cfg(unix)]
    if let Some(limit) = rustix::process::getrlimit(rustix::process::Resource::As).current {
        return limit >> 28 > threads;
    }
    true
}

pub fn cores() -> u64 {
    std::thread::available_parallelism().map_or(1, |cores| cores.get() as u64)
}
