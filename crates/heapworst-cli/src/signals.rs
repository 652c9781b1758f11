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
    let signals = [SIGINT, SIGTERM];
    #[cfg(unix)]
    let signals = {
        use signal_hook::consts::{SIGHUP, SIGQUIT, SIGXFSZ};
        // With a handler, passing `ulimit -f` is an ordinary write error.
        flag::register(SIGXFSZ, Arc::default())?;
        // What the parent ignores must stay ignored: `nohup` and a shell's background job rely on it.
        signals.into_iter().chain([SIGHUP, SIGQUIT]).filter(|&signal| !is_ignored(signal))
    };
    for signal in signals {
        flag::register_usize(signal, Arc::clone(&SIGNAL), signal as usize)?;
    }
    Ok(())
}

#[cfg(unix)]
#[allow(unsafe_code, reason = "neither signal-hook, nix nor rustix can ask this safely")]
fn is_ignored(signal: i32) -> bool {
    // SAFETY: Zeros are a valid `sigaction`. Given no new action, the call only writes the present one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action) == 0
            && action.sa_sigaction == libc::SIG_IGN
    }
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
