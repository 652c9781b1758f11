//! The protocol of `identify`: arrays or runs go in, and a count comes out for each, perhaps with the
//! keys as they were sorted.
//!
//! Each pipe has its own thread, so no full one can block either side.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc::Receiver;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};
use heapworst::Reply;
use heapworst_reports::heapworst_messages::quote;
use itertools::Itertools;

use super::{POLL, Running, background};
use crate::signals;

/// What the driver is asked.
pub struct Probe {
    /// The line of its input.
    line: String,
    /// How many keys there are, and how many of them it keeps.
    size: usize,
    kept: usize,
}

impl Probe {
    /// An array, of which the driver keeps all the keys or the `top` so many.
    pub fn array(keys: &[u32], top: Option<u64>) -> Self {
        let kept = top.map_or(keys.len(), |k| keys.len().min(k as usize));
        Self { line: counted(keys), size: keys.len(), kept }
    }

    pub fn runs(runs: &[&[u32]]) -> Self {
        let size = runs.iter().map(|run| run.len()).sum();
        Self {
            line: format!("{} {}", runs.len(), runs.iter().map(|run| counted(run)).format(" ")),
            size,
            kept: size,
        }
    }
}

fn counted(keys: &[u32]) -> String {
    format!("{} {}", keys.len(), keys.iter().format(" "))
}

/// Room for a count and the keys of the largest probe.
const LONGEST_LINE: u64 = 1 << 20;

/// The driver's answer to each probe.
pub fn ask(command: &[OsString], probes: Vec<Probe>, timeout: Duration) -> Result<Vec<Reply>> {
    let lines = probes.iter().flat_map(|probe| [&probe.line, "\n"]);
    let (questions, expected) = (String::from_iter(lines), probes.len());
    let (mut driver, mut input, output) = Running::start(command)?;
    // If it stops reading, its answers will be too few, and that is what gets reported.
    background(move || input.write_all(questions.as_bytes()))?;
    let answers = background(move || read_answers(output, &probes))?;
    let outcome = supervise(&mut driver, &answers, expected, timeout);
    driver.explain(outcome)
}

fn supervise(
    driver: &mut Running,
    answers: &Receiver<Result<Vec<Reply>>>,
    expected: usize,
    timeout: Duration,
) -> Result<Vec<Reply>> {
    let (started, mut received) = (Instant::now(), None);
    loop {
        signals::check()?;
        if let Ok(read) = answers.try_recv() {
            received = Some(read?);
        }
        if let Some(status) = driver.exit_status()?
            && let Some(answers) = received
        {
            let progress = format!("after {} of {expected} answers", answers.len());
            ensure!(status.success(), "the driver failed ({status}) {progress}");
            ensure!(
                answers.len() == expected,
                "the driver ended {progress}: it must answer every line"
            );
            return Ok(answers);
        }
        ensure!(
            started.elapsed() < timeout,
            "the driver timed out after {timeout:?}: make it exit when its input ends, or raise --timeout"
        );
        thread::sleep(POLL);
    }
}

/// A count alone, or a count and then the keys of the result.
fn reply(line: &str, probe: &Probe) -> Option<Reply> {
    let mut words = line.split_whitespace();
    let count = words.next()?.parse().ok()?;
    let keys: Vec<u32> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    match keys.len() {
        0 => Some(Reply::counted(count)),
        len => [probe.size, probe.kept].contains(&len).then(|| Reply::returning(count, keys)),
    }
}

fn read_answers(output: impl Read, probes: &[Probe]) -> Result<Vec<Reply>> {
    let (mut output, mut answers, expected) = (BufReader::new(output), vec![], probes.len());
    for number in 1..=2 * expected + 2 {
        let mut line = vec![];
        if output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(answers);
        }
        let line = String::from_utf8_lossy(&line);
        if line.trim().is_empty() {
            continue;
        }
        let Some(probe) = probes.get(answers.len()) else { break };
        let Some(answer) = reply(&line, probe) else {
            bail!(
                "line {number} of the driver's output is {}: it must print one count a line, and after it nothing or all {} sorted keys. If it keeps only some, add --top K",
                quote(line.trim()),
                probe.kept
            );
        };
        answers.push(answer);
    }
    bail!(
        "the driver printed too many lines: it must print one count for each of the {expected} lines of its input"
    )
}
