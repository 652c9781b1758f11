//! Running a user's program through the driver protocol, whatever it does.
//!
//! Its input, output and error stream each get a thread, so no full pipe can block either side.

use std::ffi::OsString;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, anyhow, bail, ensure};

use crate::output::joined;
use crate::signals;

const LONGEST_ANSWER: u64 = 64;
/// So much of the end of its error stream is quoted.
const QUOTED_BYTES: usize = 600;
const POLL: Duration = Duration::from_millis(5);

/// A process that is killed when dropped, with any that it started.
struct Running(Child);

impl Running {
    fn start(command: &[OsString]) -> Result<Self> {
        let mut process = Command::new(&command[0]);
        process
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut process, 0);
        signals::defer()?;
        let name = command[0].display();
        let cause = || format!("cannot start {name}: check its path, and that it is executable");
        process.spawn().map(Self).with_context(cause)
    }

    fn kill(&mut self) {
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        }
        let _ = self.0.kill();
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.kill();
        let _ = self.0.wait();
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

/// The driver's answer to each probe.
pub fn ask(command: &[OsString], probes: &[Vec<u32>], timeout: Duration) -> Result<Vec<u64>> {
    let line = |keys: &Vec<u32>| format!("{} {}\n", keys.len(), joined(keys, " "));
    let (questions, expected) = (String::from_iter(probes.iter().map(line)), probes.len());
    let mut driver = Running::start(command)?;
    let pipes = driver.0.stdin.take().zip(driver.0.stdout.take()).zip(driver.0.stderr.take());
    let ((mut input, output), errors) = pipes.context("cannot open the driver's pipes")?;
    // If it stops reading, its answers will be too few, and that is what gets reported.
    background(move || input.write_all(questions.as_bytes()))?;
    let answers = background(move || read_answers(output, expected))?;
    let last_words = background(move || read_tail(errors))?;

    let outcome = supervise(&mut driver, &answers, expected, timeout);
    drop(driver);
    outcome.map_err(|error| match last_words.recv_timeout(200 * POLL) {
        Ok(words) if !words.is_empty() => anyhow!("{error}. Its last words: {words}"),
        _ => error,
    })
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
        if let Some(status) = driver.0.try_wait()? {
            // What it left running may be holding its output open.
            driver.kill();
            if let Some(answers) = received {
                let progress = format!("after {} of {expected} answers", answers.len());
                ensure!(status.success(), "the driver failed ({status}) {progress}");
                ensure!(
                    answers.len() == expected,
                    "the driver ended {progress}: it must answer every line"
                );
                return Ok(answers);
            }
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
        if output.by_ref().take(LONGEST_ANSWER).read_until(b'\n', &mut line)? == 0 {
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

fn read_tail(mut errors: impl Read) -> String {
    let (mut tail, mut buffer) = (vec![], [0; 1 << 14]);
    while let Ok(read @ 1..) = errors.read(&mut buffer) {
        tail.extend(&buffer[..read]);
        tail.drain(..tail.len().saturating_sub(QUOTED_BYTES));
    }
    joined(String::from_utf8_lossy(&tail).split_whitespace(), " ")
}
