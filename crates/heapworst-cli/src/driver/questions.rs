//! The protocol of `adversary` and `fallback`: the driver asks, and waits only where it cannot know the answer.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::process::{ChildStdin, ChildStdout};
use std::time::Duration;

use anyhow::{Result, bail};
use heapworst::Referee;
use heapworst_reports::heapworst_messages::quote;

use super::process::{Mishap, Running};

pub const QUESTIONS_HELP: &str = "\
COMMAND is a driver: a program that runs your code on the items 0 to N-1, and asks heapworst how
they compare. It is started without a shell. A run's first line of input holds its N, and then a
list: a count, and so many items. Those are now settled, which means less than all the others, and
they come from the least up. For each comparison it prints the two items on a line. If they differ
and neither is settled, it flushes and reads a line: 1 if the first is less or else 0, and another
such list. After a run it prints `done`, flushes and reads the next, or else it exits.";

const LONGEST_LINE: u64 = 64;

/// Runs of a driver, which is started again whenever it has ended.
pub struct Conversation<'c> {
    command: &'c [OsString],
    timeout: Duration,
    waiting: Option<Speaker>,
}

struct Speaker {
    // It is dropped first, so that the driver is dead before the rest of our input could block on it.
    process: Running,
    input: BufWriter<ChildStdin>,
    output: BufReader<ChildStdout>,
}

enum End {
    Done,
    /// Its output ended. If it `is_deaf`, it closed its input before that.
    Closed {
        is_deaf: bool,
    },
    /// The referee has no use for the rest of the run.
    Stopped,
    Garbled(String),
}

impl<'c> Conversation<'c> {
    pub fn new(command: &'c [OsString], timeout: Duration) -> Self {
        Self { command, timeout, waiting: None }
    }

    fn start(&self) -> Result<Speaker> {
        let (process, input, output) = Running::start(self.command, self.timeout)?;
        Ok(Speaker { process, input: BufWriter::new(input), output: BufReader::new(output) })
    }

    pub fn run<'a>(&mut self, mut referee: Referee<'a>) -> Result<Referee<'a>> {
        let (n, is_fresh) = (referee.n(), self.waiting.is_none());
        let mut speaker = self.waiting.take().map_or_else(|| self.start(), Ok)?;
        speaker.process.set_idle(false);
        let (end, asked) = speaker.talk(&mut referee)?;
        let mishap = if let End::Closed { .. } = end { speaker.process.wait()? } else { None };
        let complaint = match (end, mishap) {
            (_, Some(Mishap::Silent(time))) => format!(
                "the driver timed out, silent for {time:?}: it must flush before it waits, and after `done`; or raise --timeout"
            ),
            (_, Some(Mishap::Failed(status))) => format!("the driver failed ({status})"),
            // It exited after its last `done`.
            (End::Closed { .. }, _) if asked == 0 && !is_fresh => return self.run(referee),
            (End::Garbled(line), _) => format!(
                "line {} of the driver's output is {}: it must print only two items a line",
                asked + 1,
                quote(&line)
            ),
            (End::Closed { is_deaf: true }, _) if asked > 0 => {
                "the driver ended without reading an answer: it must wait for one".into()
            }
            _ if asked == 0 && n >= 2 => {
                "the driver asked nothing: it must print each comparison".into()
            }
            (End::Done, _) => {
                speaker.process.set_idle(true);
                self.waiting = Some(speaker);
                return Ok(referee);
            }
            (End::Closed { .. } | End::Stopped, _) => return Ok(referee),
        };
        bail!("in a run on {n} items, {}", speaker.process.explain(complaint))
    }
}

impl Speaker {
    /// A message is a number, then the items that were settled since the last, after their count.
    fn tell(&mut self, number: u32, news: &[u32]) -> io::Result<()> {
        write!(self.input, "{number} {}", news.len())?;
        news.iter().try_for_each(|item| write!(self.input, " {item}"))?;
        writeln!(self.input).and_then(|()| self.input.flush())
    }

    /// Also gives the number of questions.
    fn talk(&mut self, referee: &mut Referee) -> Result<(End, u64)> {
        let (mut told, mut line, mut asked) = (referee.settled().len(), vec![], 0);
        let mut is_deaf = self.tell(referee.n(), referee.settled()).is_err();
        while !referee.has_heard_enough() {
            line.clear();
            if self.output.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line)? == 0 {
                return Ok((End::Closed { is_deaf }, asked));
            }
            self.process.has_spoken();
            let text = String::from_utf8_lossy(&line);
            let mut items = text.split_ascii_whitespace().map(str::parse::<u32>);
            let (Some(Ok(a)), Some(Ok(b)), None) = (items.next(), items.next(), items.next())
            else {
                let end = if text.trim() == "done" {
                    End::Done
                } else {
                    End::Garbled(text.trim().into())
                };
                return Ok((end, asked));
            };
            asked += 1;
            let Some(order) = referee.compare(a, b) else { break };
            let knows = |item| referee.rank(item).is_some_and(|rank| rank as usize <= told);
            if a != b && !knows(a) && !knows(b) {
                is_deaf |= self.tell(order.is_lt().into(), &referee.settled()[told..]).is_err();
                told = referee.settled().len();
            }
        }
        Ok((End::Stopped, asked))
    }
}
