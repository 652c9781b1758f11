//! Running a user's program, whatever it does.

mod counts;
mod questions;

use std::ffi::OsString;
use std::io::Read;
use std::process::{ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use itertools::Itertools;
use process_wrap::std::{ChildWrapper, CommandWrap};

use crate::signals;
pub use counts::{Probe, ask};
pub use questions::converse;

/// So much of the end of its error stream is quoted.
const QUOTED_BYTES: usize = 600;
const POLL: Duration = Duration::from_millis(5);

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok().filter(|&s: &f64| s > 0.0);
    seconds
        .and_then(|s| Duration::try_from_secs_f64(s).ok())
        .ok_or("use seconds, such as 30 or 0.5")
}

/// A process that is killed when dropped, with any that it started.
struct Running {
    family: Box<dyn ChildWrapper>,
    last_words: Option<Receiver<String>>,
}

impl Running {
    fn start(command: &[OsString]) -> Result<(Self, ChildStdin, ChildStdout)> {
        let mut process = Command::new(&command[0]);
        process
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        signals::defer()?;
        let name = command[0].display();
        let cause = || format!("cannot start {name}: check its path, and that it is executable");
        #[cfg(unix)]
        let together = process_wrap::std::ProcessGroup::leader();
        #[cfg(windows)]
        let together = process_wrap::std::JobObject;
        let family = CommandWrap::from(process).wrap(together).spawn().with_context(cause)?;
        let mut own = Self { family, last_words: None };
        let family = &mut own.family;
        let pipes = family.stdin().take().zip(family.stdout().take()).zip(family.stderr().take());
        let ((input, output), errors) = pipes.context("cannot open the driver's pipes")?;
        own.last_words = Some(background(move || read_tail(errors))?);
        Ok((own, input, output))
    }

    /// Once it has ended, so does what it left running, which may be holding its output open.
    fn exit_status(&mut self) -> Result<Option<ExitStatus>> {
        Ok(self.family.inner_mut().try_wait()?.inspect(|_| self.kill()))
    }

    fn kill(&mut self) {
        let _ = self.family.start_kill();
        // The process that was started may have left its group.
        let _ = self.family.inner_mut().start_kill();
    }

    /// Ends it, and adds what it said last to any error of its own.
    fn explain<T>(mut self, outcome: Result<T>) -> Result<T> {
        let last_words = self.last_words.take();
        drop(self);
        outcome.map_err(|error| {
            match last_words.and_then(|words| words.recv_timeout(200 * POLL).ok()) {
                Some(words) if !words.is_empty() && !error.is::<heapworst::Error>() => {
                    anyhow!("{error}. Its last words: {words}")
                }
                _ => error,
            }
        })
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.kill();
        let _ = self.family.inner_mut().wait();
    }
}

/// Works on a thread that nobody waits for.
fn background<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<Receiver<T>> {
    let (send, receive) = channel();
    thread::Builder::new()
        .spawn(move || drop(send.send(work())))
        .context("cannot start a thread")?;
    Ok(receive)
}

fn read_tail(mut errors: impl Read) -> String {
    let (mut tail, mut buffer) = (vec![], [0; 1 << 14]);
    while let Ok(read @ 1..) = errors.read(&mut buffer) {
        tail.extend(&buffer[..read]);
        tail.drain(..tail.len().saturating_sub(QUOTED_BYTES));
    }
    String::from_utf8_lossy(&tail).split_whitespace().join(" ")
}
