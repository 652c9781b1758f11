//! The protocol of `fallback`: the driver asks, and waits only where it cannot know the answer.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};
use heapworst::Referee;

use super::{POLL, Running};
use crate::signals;

const LONGEST_LINE: u64 = 64;

/// One run of the driver's sort. It is stopped if it says nothing for `timeout`.
pub fn converse(
    command: &[OsString],
    n: u64,
    referee: &mut Referee,
    timeout: Duration,
) -> Result<()> {
    let (mut driver, input, output) = Running::start(command)?;
    let (lines, (finished, ending)) = (AtomicU64::new(0), channel::<bool>());
    let (talk, supervision) = thread::scope(|scope| {
        // Killing the driver closes its pipes, which frees this thread from any wait on them.
        let (driver, lines) = (&mut driver, &lines);
        let supervisor = thread::Builder::new().spawn_scoped(scope, move || {
            let (mut heard, mut since, mut has_closed) = (0, Instant::now(), false);
            let outcome = (|| loop {
                match ending.recv_timeout(POLL) {
                    Ok(true) => has_closed = true,
                    Ok(false) | Err(RecvTimeoutError::Disconnected) => return Ok(()),
                    Err(RecvTimeoutError::Timeout) => signals::check()?,
                }
                if let Some(status) = driver.exit_status()? {
                    ensure!(status.success(), "the driver failed ({status})");
                    if has_closed {
                        return Ok(());
                    }
                }
                if std::mem::replace(&mut heard, lines.load(Relaxed)) != heard {
                    since = Instant::now();
                }
                ensure!(
                    since.elapsed() < timeout,
                    "the driver timed out, silent for {timeout:?}: it must flush before it waits, and exit when it has sorted; or raise --timeout"
                );
            })();
            driver.kill();
            outcome
        });
        let supervisor = supervisor.context("cannot start a thread")?;
        let talk = talk(n, referee, BufWriter::new(input), BufReader::new(output), lines);
        let _ = finished.send(matches!(talk, Ok(End::Sorted | End::Deaf)));
        let supervision =
            supervisor.join().map_err(|_| anyhow!("the driver's supervisor failed"))?;
        anyhow::Ok((talk, supervision))
    })?;
    let outcome = talk.and_then(|end| {
        if end == End::HeardEnough {
            // We closed its pipes, so it may have died of that before it was killed.
            return Ok(signals::check()?);
        }
        supervision?;
        ensure!(
            end != End::Deaf,
            "the driver ended without reading an answer: it must wait for one"
        );
        ensure!(
            n < 2 || lines.load(Relaxed) > 0,
            "the driver asked nothing: it must print each comparison"
        );
        Ok(())
    });
    driver.explain(outcome)
}

#[derive(PartialEq)]
enum End {
    Sorted,
    HeardEnough,
    /// It closed its input too soon.
    Deaf,
}

fn talk(
    n: u64,
    referee: &mut Referee,
    mut input: impl Write,
    mut output: impl BufRead,
    lines: &AtomicU64,
) -> Result<End> {
    // A message is a number, then the items that were settled since the last, after their count.
    let mut tell = |number: u64, news: &[u32]| {
        write!(input, "{number} {}", news.len())?;
        news.iter().try_for_each(|item| write!(input, " {item}"))?;
        writeln!(input).and_then(|()| input.flush())
    };
    let (mut told, mut line) = (referee.settled().len(), vec![]);
    let mut is_deaf = tell(n, referee.settled()).is_err();
    while !referee.has_heard_enough() {
        line.clear();
        if output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(if is_deaf { End::Deaf } else { End::Sorted });
        }
        let text = String::from_utf8_lossy(&line);
        let mut items = text.split_ascii_whitespace().map(str::parse::<u32>);
        let (number, (Some(Ok(a)), Some(Ok(b)), None)) =
            (lines.fetch_add(1, Relaxed) + 1, (items.next(), items.next(), items.next()))
        else {
            bail!(
                "line {} of the driver's output is \"{}\": it must print only two items a line",
                lines.load(Relaxed),
                text.trim()
            );
        };
        let is_less = referee
            .compare(a, b)
            .map_err(|error| match error {
                heapworst::Error::NoSuchItem { .. } => {
                    anyhow!("line {number} of the driver's output: {error}")
                }
                error => error.into(),
            })?
            .is_lt();
        let knows = |item| referee.rank(item).is_some_and(|rank| rank as usize <= told);
        if a != b && !knows(a) && !knows(b) {
            is_deaf |= tell(is_less.into(), &referee.settled()[told..]).is_err();
            told = referee.settled().len();
        }
    }
    Ok(End::HeardEnough)
}
