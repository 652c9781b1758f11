//! The protocol of `identify`: arrays go in, and a count comes out for each, perhaps with the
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
use heapworst_keys::quote;
use itertools::Itertools;

use super::{POLL, Running, background};
use crate::signals;

/// Room for a count and the keys of the largest probe.
const LONGEST_LINE: u64 = 1 << 20;

/// The driver's answer to each probe.
pub fn ask(command: &[OsString], probes: &[Vec<u32>], timeout: Duration) -> Result<Vec<Reply>> {
    let line = |keys: &Vec<u32>| format!("{} {}\n", keys.len(), keys.iter().format(" "));
    let (questions, expected) = (String::from_iter(probes.iter().map(line)), probes.len());
    let (mut driver, mut input, output) = Running::start(command)?;
    // If it stops reading, its answers will be too few, and that is what gets reported.
    background(move || input.write_all(questions.as_bytes()))?;
    let sizes = Vec::from_iter(probes.iter().map(Vec::len));
    let answers = background(move || read_answers(output, &sizes))?;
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

/// A count alone, or a count and then `size` keys.
fn reply(line: &str, size: usize) -> Option<Reply> {
    let mut words = line.split_whitespace();
    let count = words.next()?.parse().ok()?;
    let keys: Vec<u32> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    match keys.len() {
        0 => Some(Reply::counted(count)),
        len => (len == size).then(|| Reply::returning(count, keys)),
    }
}

fn read_answers(output: impl Read, sizes: &[usize]) -> Result<Vec<Reply>> {
    let (mut output, mut answers, expected) = (BufReader::new(output), vec![], sizes.len());
    for number in 1..=2 * expected + 2 {
        let mut line = vec![];
        if output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(answers);
        }
        let line = String::from_utf8_lossy(&line);
        if line.trim().is_empty() {
            continue;
        }
        let Some(&size) = sizes.get(answers.len()) else { break };
        let Some(answer) = reply(&line, size) else {
            bail!(
                "line {number} of the driver's output is {}: it must print one count a line, and after it nothing or all {size} sorted keys",
                quote(line.trim())
            );
        };
        answers.push(answer);
    }
    bail!(
        "the driver printed too many lines: it must print one count for each of the {expected} arrays"
    )
}
