//! The protocol of `check`: operations go in, and an answer comes out for each.

use std::ffi::OsString;
use std::time::{Duration, Instant};

use anyhow::Result;
use heapworst::{Answer, Call, Transcript};
use heapworst_reports::heapworst_messages::quote;
use itertools::Itertools;

use super::batch::{Shortfall, exchange};
use super::process::Mishap;

/// Shrinking a hang meets it many times. So once a driver has hung, it gets only this long, a little for
/// each call, and three times as long as its slowest start that did end.
const SHORT_WAIT: Duration = Duration::from_millis(250);
const WAIT_FOR_A_CALL: Duration = Duration::from_micros(50);

pub struct Queue<'c> {
    command: &'c [OsString],
    timeout: Duration,
    has_hung: bool,
    slowest: Duration,
}

impl<'c> Queue<'c> {
    pub fn new(command: &'c [OsString], timeout: Duration) -> Self {
        Self { command, timeout, has_hung: false, slowest: Duration::ZERO }
    }

    pub fn run(&mut self, calls: &[Call]) -> Result<Transcript> {
        let short = SHORT_WAIT + WAIT_FOR_A_CALL * calls.len() as u32 + 3 * self.slowest;
        let timeout = if self.has_hung { short.min(self.timeout) } else { self.timeout };
        let (mut lines, started) = (vec![], Instant::now());
        let ending = exchange(self.command, timeout, calls.iter().map(Call::to_string), |line| {
            lines.push(line.to_owned());
            Ok(())
        })?;
        match ending {
            Some((Shortfall::Mishap(Mishap::Silent(_)), _)) => self.has_hung = true,
            _ => self.slowest = self.slowest.max(started.elapsed()),
        }
        let crash = ending.map(|(shortfall, driver)| {
            driver.explain(match shortfall {
                Shortfall::Mishap(Mishap::Failed(status)) => format!("a crash ({status})"),
                Shortfall::Mishap(Mishap::Silent(_)) => {
                    "a hang: the driver timed out. It must exit when its input ends. If it is only slow, raise --timeout".into()
                }
                Shortfall::TooFew => "an exit before each line was answered".into(),
                // Nothing says which of those lines are the answers, so none of them is judged.
                Shortfall::TooMany | Shortfall::Refused(_) => {
                    let first = lines.drain(..).take(8).map(|line| quote(&line)).join(", ");
                    format!("too many lines, starting with {first}. Print all but the answers on standard error")
                }
            })
        });
        Ok(Transcript { answers: lines.iter().map(|line| Answer::read(line)).collect(), crash })
    }
}
