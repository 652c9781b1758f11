//! Refusing work that will not fit, before the system kills it.

use anyhow::{Result, anyhow};
use heapworst_reports::Host;
use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

/// The bytes that this process may still take, where the system says. That is within any container's
/// limit.
pub fn free_memory() -> Option<u64> {
    let (mut system, own) = (System::new().ok()?, sysinfo::get_current_pid().ok()?);
    system.refresh_memory();
    let nothing = ProcessRefreshKind::nothing().without_tasks();
    system.refresh_processes_specifics(ProcessesToUpdate::Some(&[own]), false, nothing);
    let container = system.process(own).and_then(sysinfo::Process::cgroup_limits);
    // Its `free_memory` would count cached files as used, though the kernel drops those on demand.
    let contained = container.map(|limits| limits.total_memory.saturating_sub(limits.rss));
    Some(system.available_memory()).filter(|&bytes| bytes > 0).into_iter().chain(contained).min()
}

/// See [`Host::ensure_room`].
pub fn ensure_room(bytes: u128, work: &str, fix: &str) -> Result<()> {
    Ok(Host::default().limited_by(&free_memory).ensure_room(bytes, work, fix)?)
}

/// `Vec::reserve`, with an error in place of an abort.
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<()> {
    items
        .try_reserve(more)
        .map_err(|_| anyhow!("out of memory: use fewer keys, or allow more memory"))
}

/// glibc reserves 128 MB of address space for each thread that allocates. Under a `ulimit -v` that
/// denies it, every small allocation takes a page of its own, and work that would fit runs out of
/// memory or aborts. The test of memory limits fails without this.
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
