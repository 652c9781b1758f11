//! The protocol of `identify`: arrays or runs go in, and a count comes out for each, perhaps with the
//! keys as they were sorted.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::{Result, bail};
use heapworst::{Reply, Sought};
use heapworst_reports::heapworst_messages::quote;
use itertools::Itertools;

use super::batch::{Shortfall, exchange};
use super::process::Mishap;

/// The driver's answer to each probe of this `work`.
pub fn ask(
    command: &[OsString],
    timeout: Duration,
    work: Sought,
    probes: &[Vec<u32>],
) -> Result<Vec<Reply>> {
    let (mut replies, lines) = (vec![], probes.iter().map(|keys| line(keys, work)));
    let take = |answer: &str| {
        let size = probes[replies.len()].iter().filter(|&&key| key != 0).count();
        let kept = if let Sought::Top(k) = work { size.min(k as usize) } else { size };
        replies.push(reply(answer, [size, kept]).ok_or_else(|| {
            format!(
                "the driver's answer to line {} is {}: it must print one count a line, and after it nothing or all {kept} sorted keys. If it keeps only some, add --top K",
                replies.len() + 1,
                quote(answer)
            )
        })?);
        Ok(())
    };
    let Some((shortfall, driver)) = exchange(command, timeout, lines, take)? else {
        return Ok(replies);
    };
    let (expected, answered) = (probes.len(), replies.len());
    let progress = format!("after {answered} of {expected} answers");
    bail!(driver.explain(match shortfall {
        Shortfall::Mishap(Mishap::Failed(status)) => format!("the driver failed ({status}) {progress}"),
        Shortfall::Mishap(Mishap::Silent(time)) => format!(
            "the driver timed out, silent for {time:?}: make it exit when its input ends, or raise --timeout"
        ),
        Shortfall::TooFew => format!("the driver ended {progress}: it must answer every line"),
        Shortfall::TooMany => format!(
            "the driver printed too many lines: it must print one count for each of the {expected} lines of its input"
        ),
        Shortfall::Refused(complaint) => complaint,
    }))
}

fn line(keys: &[u32], work: Sought) -> String {
    let counted = |keys: &[u32]| format!("{} {}", keys.len(), keys.iter().format(" "));
    match work {
        Sought::Merge(k, _) => {
            format!("{k} {}", keys.split(|&key| key == 0).map(counted).format(" "))
        }
        _ => counted(keys),
    }
}

/// A count alone, or a count and then the keys of the result, which has one of these `lengths`.
fn reply(line: &str, lengths: [usize; 2]) -> Option<Reply> {
    let mut words = line.split_whitespace();
    let count = words.next()?.parse().ok()?;
    let keys: Vec<u32> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
    match keys.len() {
        0 => Some(Reply::counted(count)),
        len => lengths.contains(&len).then(|| Reply::returning(count, keys)),
    }
}
