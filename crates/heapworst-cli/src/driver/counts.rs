//! The protocol of `identify`: arrays go in, and a count comes out for each.
//!
//! Each pipe has its own thread, so no full one can block either side.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc::Receiver;
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, bail, ensure};

use super::{LONGEST_LINE, POLL, Running, background};
use crate::output::joined;
use crate::signals;

/// The driver's answer to each probe.
pub fn ask(command: &[OsString], probes: &[Vec<u32>], timeout: Duration) -> Result<Vec<u64>> {
    let line = |keys: &Vec<u32>| format!("{} {}\n", keys.len(), joined(keys, " "));
    let (questions, expected) = (String::from_iter(probes.iter().map(line)), probes.len());
    let (mut driver, mut input, output) = Running::start(command)?;
    // If it stops reading, its answers will be too few, and that is what gets reported.
    background(move || input.write_all(questions.as_bytes()))?;
    let answers = background(move || read_answers(output, expected))?;
    let outcome = supervise(&mut driver, &answers, expected, timeout);
    driver.explain(outcome)
}

fn supervise(
    driver: &mut Running,
    answers: &Receiver<Result<Vec<u64>>>,
    expected: usize,
    timeout: Duration,
) -> Result<Vec<u64>> {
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

fn read_answers(output: impl Read, expected: usize) -> Result<Vec<u64>> {
    let (mut output, mut answers) = (BufReader::new(output), vec![]);
    for number in 1..=2 * expected + 2 {
        let mut line = vec![];
        if output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
            return Ok(answers);
        }
        let line = String::from_utf8_lossy(&line);
        match line.trim().parse() {
            _ if line.trim().is_empty() => {}
            Ok(_) if answers.len() == expected => break,
            Ok(answer) => answers.push(answer),
            Err(_) => bail!(
                "line {number} of the driver's output is \"{}\": it must print only one count a line",
                line.trim()
            ),
        }
    }
    bail!(
        "the driver printed too many lines: it must print one count for each of the {expected} arrays"
    )
}
