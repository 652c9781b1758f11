//! Giving a driver all its lines at once, and taking an answer to each. It may hold those back until its
//! input ends, so each pipe has its own thread, and no full one can block either side.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc::{RecvTimeoutError, sync_channel};
use std::time::Duration;

use anyhow::Result;

use super::process::{GRACE, Mishap, Running, background};

/// Room for a count and the keys of the largest probe.
const LONGEST_LINE: u64 = 1 << 20;

/// How a driver failed to answer each line.
pub enum Shortfall {
    Mishap(Mishap),
    TooFew,
    TooMany,
    /// The caller refused an answer, with this complaint.
    Refused(String),
}

/// Calls `take` with each answer that is not blank. A shortfall comes with the driver, which can explain it.
pub fn exchange(
    command: &[OsString],
    timeout: Duration,
    lines: impl ExactSizeIterator<Item = String>,
    mut take: impl FnMut(&str) -> Result<(), String>,
) -> Result<Option<(Shortfall, Running)>> {
    let (expected, questions) = (lines.len(), String::from_iter(lines.map(|line| line + "\n")));
    let (mut driver, mut input, output) = Running::start(command, timeout)?;
    // If it stops reading, its answers will be too few, and that is what gets reported.
    background(move || input.write_all(questions.as_bytes()))?;
    let (send, lines) = sync_channel(64);
    background(move || {
        let mut output = BufReader::new(output);
        let next = || {
            let mut line = vec![];
            let read = output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line);
            matches!(read, Ok(1..)).then_some(line)
        };
        std::iter::from_fn(next).try_for_each(|line| send.send(line))
    })?;

    let (mut heard, mut answers) = (0, 0);
    let shortfall = loop {
        let line = match lines.recv_timeout(GRACE) {
            Ok(line) => line,
            Err(RecvTimeoutError::Timeout) if !driver.has_ended() => continue,
            Err(_) => break driver.wait()?.map(Shortfall::Mishap),
        };
        driver.has_spoken();
        // A crash may have cut the last line short.
        if !line.ends_with(b"\n")
            && (line.len() as u64) < LONGEST_LINE
            && let Some(mishap) = driver.wait()?
        {
            break Some(Shortfall::Mishap(mishap));
        }
        let line = String::from_utf8_lossy(&line);
        let line = line.trim();
        (heard, answers) = (heard + 1, answers + usize::from(!line.is_empty()));
        if answers > expected || heard > 2 * expected + 2 {
            break Some(Shortfall::TooMany);
        }
        if !line.is_empty()
            && let Err(complaint) = take(line)
        {
            break Some(Shortfall::Refused(complaint));
        }
    };
    let shortfall = shortfall.or((answers < expected).then_some(Shortfall::TooFew));
    Ok(shortfall.map(|own| (own, driver)))
}
