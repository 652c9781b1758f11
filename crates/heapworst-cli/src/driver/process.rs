//! A driver's process, under a watchdog. Killing it closes its pipes, which ends any wait on them.

use std::ffi::OsString;
use std::io::Read;
use std::process::{ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Context, Result};
use itertools::Itertools;
use process_wrap::std::{ChildWrapper, CommandWrap};

use crate::signals;

/// So much of the end of its error stream is quoted.
const QUOTED_BYTES: usize = 600;
const POLL: Duration = Duration::from_millis(5);
/// The wait for a pipe to close once the driver is gone. Only a process that left its group holds one open.
pub const GRACE: Duration = Duration::from_secs(1);

/// How a driver went wrong, as opposed to what it said.
#[derive(Debug)]
pub enum Mishap {
    Failed(ExitStatus),
    Silent(Duration),
}

/// A process that is killed when dropped, with any that it started.
struct Family(Box<dyn ChildWrapper>);

impl Drop for Family {
    fn drop(&mut self) {
        let _ = self.0.start_kill();
        // The process that was started may have left its group.
        let _ = self.0.inner_mut().start_kill();
        let _ = self.0.inner_mut().wait();
    }
}

#[derive(Default)]
struct Signs {
    has_spoken: AtomicBool,
    is_idle: AtomicBool,
}

/// A driver that runs until it exits, is silent for too long, or this is dropped.
pub struct Running {
    signs: Arc<Signs>,
    /// A message says that the driver is about to exit, and the end of the channel that it must.
    nudge: Option<Sender<()>>,
    watchdog: Option<JoinHandle<Result<Option<Mishap>>>>,
    last_words: Receiver<String>,
}

impl Running {
    pub fn start(
        command: &[OsString],
        timeout: Duration,
    ) -> Result<(Self, ChildStdin, ChildStdout)> {
        let mut process = Command::new(&command[0]);
        process
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        signals::defer()?;
        signals::check()?;
        let name = command[0].display();
        let cause = || {
            format!(
                "cannot start {name}: check its path, that it is executable, and that no quotes join it to its arguments"
            )
        };
        #[cfg(unix)]
        let together = process_wrap::std::ProcessGroup::leader();
        #[cfg(windows)]
        let together = process_wrap::std::JobObject;
        let mut family =
            Family(CommandWrap::from(process).wrap(together).spawn().with_context(cause)?);
        let child = &mut family.0;
        let pipes = child.stdin().take().zip(child.stdout().take()).zip(child.stderr().take());
        let ((input, output), errors) = pipes.context("cannot open the driver's pipes")?;

        let ((say, last_words), (nudge, nudges)) = (channel(), channel());
        background(move || drop(say.send(read_tail(errors))))?;
        let signs = Arc::<Signs>::default();
        let seen = Arc::clone(&signs);
        let watchdog = Some(background(move || watch(family, &seen, &nudges, timeout))?);
        Ok((Self { signs, nudge: Some(nudge), watchdog, last_words }, input, output))
    }

    /// Starts its timeout anew.
    pub fn has_spoken(&self) {
        self.signs.has_spoken.store(true, Relaxed);
    }

    /// While we have no use for it, its silence is no fault.
    pub fn set_idle(&self, is_idle: bool) {
        self.signs.is_idle.store(is_idle, Relaxed);
    }

    pub fn has_ended(&self) -> bool {
        self.watchdog.as_ref().is_none_or(JoinHandle::is_finished)
    }

    /// Waits for its end. An error is ours, such as an interruption.
    pub fn wait(&mut self) -> Result<Option<Mishap>> {
        self.nudge.iter().for_each(|nudge| _ = nudge.send(()));
        let ending = self.watchdog.take().map_or(Ok(Ok(None)), JoinHandle::join);
        signals::check()?;
        ending.ok().context("the driver's watchdog failed")?
    }

    /// Ends it, and adds to a `complaint` what it last wrote on its error stream.
    pub fn explain(mut self, complaint: impl std::fmt::Display) -> String {
        self.nudge = None;
        match self.last_words.recv_timeout(GRACE).unwrap_or_default() {
            words if words.is_empty() => complaint.to_string(),
            words => format!("{complaint}. Its last words: {words}"),
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.nudge = None;
        let _ = self.wait();
    }
}

fn watch(
    mut family: Family,
    signs: &Signs,
    nudges: &Receiver<()>,
    timeout: Duration,
) -> Result<Option<Mishap>> {
    let (mut since, mut nap) = (Instant::now(), POLL);
    loop {
        nap = match nudges.recv_timeout(nap) {
            // A driver may be started thousands of times, so its exit must be seen at once.
            Ok(()) => POLL / 128,
            Err(RecvTimeoutError::Timeout) => POLL.min(2 * nap),
            Err(RecvTimeoutError::Disconnected) => return Ok(None),
        };
        signals::check()?;
        if let Some(status) = family.0.inner_mut().try_wait()? {
            return Ok((!status.success()).then_some(Mishap::Failed(status)));
        }
        if signs.has_spoken.swap(false, Relaxed) || signs.is_idle.load(Relaxed) {
            since = Instant::now();
        } else if since.elapsed() >= timeout {
            return Ok(Some(Mishap::Silent(timeout)));
        }
    }
}

pub fn background<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<JoinHandle<T>> {
    thread::Builder::new().spawn(work).context("cannot start a thread")
}

fn read_tail(mut errors: impl Read) -> String {
    let (mut tail, mut buffer) = (vec![], [0; 1 << 14]);
    while let Ok(read @ 1..) = errors.read(&mut buffer) {
        tail.extend(&buffer[..read]);
        tail.drain(..tail.len().saturating_sub(QUOTED_BYTES));
    }
    String::from_utf8_lossy(&tail).split_whitespace().join(" ")
}
