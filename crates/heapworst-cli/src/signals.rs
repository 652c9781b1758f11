//! Putting off Ctrl-C and its kin, until a draft file or a child process is cleaned up.

use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

/// The signal that was put off, or 0.
static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// From now on a signal only makes [`check`] fail, so that destructors run on the way out.
pub fn defer() -> io::Result<()> {
    static IS_DEFERRED: AtomicBool = AtomicBool::new(false);
    if IS_DEFERRED.swap(true, SeqCst) {
        return Ok(());
    }
    // What the parent ignores must stay ignored: `nohup` and a shell's background job rely on it.
    let ignored = ignored_signals();
    let is_ignored = |signal: i32| ignored.map(|mask| mask >> (signal - 1) & 1 == 1);
    let signals = [SIGINT, SIGTERM].into_iter().filter(|&own| is_ignored(own) != Some(true));
    #[cfg(unix)]
    let signals = {
        use signal_hook::consts::{SIGHUP, SIGQUIT};
        // Where the system does not say, a process without a terminal is taken to be under `nohup`.
        let is_detached = !io::IsTerminal::is_terminal(&io::stderr());
        let is_heard = move |&signal: &i32| !is_ignored(signal).unwrap_or(is_detached);
        // With a handler, passing `ulimit -f` is an ordinary write error.
        flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
        signals.chain([SIGHUP, SIGQUIT].into_iter().filter(is_heard))
    };
    for signal in signals {
        flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)?;
    }
    Ok(())
}

/// A bit for each signal from 1 on, or `None` where the system does not say.
fn ignored_signals() -> Option<u128> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(mask.trim(), 16).ok()
}

pub fn check() -> io::Result<()> {
    if SIGNAL.load(SeqCst) == 0 { Ok(()) } else { Err(io::Error::other("interrupted")) }
}

/// Dies of the signal that was put off, if any, so that the caller's shell sees it.
pub fn end_if_signalled() {
    if let signal @ 1.. = SIGNAL.load(SeqCst) {
        let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
    }
}
