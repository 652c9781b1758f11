//! Times answers over N and K for every model, for `scripts/bench.sh`. It prints the slowest answer
//! and the largest jump between neighbouring sizes. Arguments choose models, or `libraries` for every
//! library's sort up to 10^4 keys.

use std::error::Error;
use std::time::Instant;

use heapworst::{Model, Problem};
use heapworst_reports::{BoundReport, CountReport, Host};

const LARGEST: u64 = 150_000;
/// No size up to here is left out, since each may have a record or lack one.
const EVERY_SIZE_UP_TO: u64 = 160;
/// Starting the command takes about so many seconds, so no user can tell shorter times apart.
const UNNOTICED: f64 = 0.002;

type Ask<'a> = &'a dyn Fn(u64) -> heapworst_reports::Result<()>;

/// A size, and the seconds that its answer took.
#[derive(Clone, Copy, Default)]
struct Timing(u64, f64);

/// The slowest answer, and the two neighbours whose times differ most.
#[derive(Default)]
struct Extremes {
    slowest: Timing,
    jump: (f64, Timing, Timing),
}

impl Extremes {
    /// The better of two runs.
    fn time(&mut self, ask: Ask, size: u64) -> heapworst_reports::Result<Timing> {
        let once = || {
            let started = Instant::now();
            ask(size).map(|()| started.elapsed().as_secs_f64())
        };
        let timing = Timing(size, once()?.min(once()?));
        if timing.1 > self.slowest.1 {
            self.slowest = timing;
        }
        Ok(timing)
    }

    /// Bisects wherever the times differ enough to hide a larger jump than any so far.
    fn look_between(
        &mut self,
        ask: Ask,
        low: Timing,
        high: Timing,
    ) -> heapworst_reports::Result<()> {
        let ratio = low.1.max(high.1).max(UNNOTICED) / low.1.min(high.1).max(UNNOTICED);
        if high.0 == low.0 + 1 && ratio > self.jump.0 {
            self.jump = (ratio, low, high);
        } else if ratio > self.jump.0.max(1.5) {
            let middle = self.time(ask, low.0.midpoint(high.0))?;
            self.look_between(ask, low, middle)?;
            self.look_between(ask, middle, high)?;
        }
        Ok(())
    }
}

fn sweep(name: &str, ask: Ask, largest: u64) -> heapworst_reports::Result<()> {
    let mut found = Extremes::default();
    let mut low = found.time(ask, 2)?;
    while low.0 < largest {
        let step = if low.0 < EVERY_SIZE_UP_TO { 1 } else { low.0 / 3 };
        let high = found.time(ask, largest.min(low.0 + step))?;
        found.look_between(ask, low, high)?;
        low = high;
    }
    let show = |Timing(size, seconds)| format!("{:.0} ms at {size}", seconds * 1e3);
    let (ratio, low, high) = found.jump;
    println!(
        "{name:44} slowest {:18} jump {ratio:5.1}: {}, {}",
        show(found.slowest),
        show(low),
        show(high)
    );
    Ok(())
}

/// Each library's sort, with each filling and kind of keys. One that takes any arity gets 4.
fn library_sorts() -> Vec<(String, Problem)> {
    let mut sorts = vec![];
    for library in Model::all().flat_map(Model::libraries) {
        let library =
            library.with_arity(4).ok().filter(|_| library.needs_arity()).unwrap_or(library);
        for way in Problem::new(library).ways().unwrap_or_default() {
            let name = format!(
                "{}{}",
                library.library().unwrap_or_default(),
                if way.is_pushed() { ", pushed" } else { "" }
            );
            sorts.extend([(name.clone(), way), (name + ", with ties", way.with_ties(true))]);
        }
    }
    sorts
}

fn main() -> Result<(), Box<dyn Error>> {
    let chosen = Vec::from_iter(std::env::args().skip(1));
    let bound = |problem, n| BoundReport::new(Host::default(), problem, n).map(drop);
    if chosen.is_empty() || chosen == ["libraries"] {
        for (name, problem) in library_sorts() {
            sweep(&name, &|n| bound(problem, n), 10_000)?;
        }
    }
    for model in Model::all().filter(|own| chosen.is_empty() || chosen.contains(&own.name().into()))
    {
        for (has_ties, keys) in [(false, ""), (true, " with ties")] {
            let (name, problem) = (model.name(), Problem::new(model).with_ties(has_ties));
            sweep(&format!("{name}: bound by N{keys}"), &|n| bound(problem, n), LARGEST)?;
            if model.can_replace() {
                sweep(
                    &format!("{name}: bound by K{keys}"),
                    &|k| bound(problem.with_top(k)?, 1_000_000),
                    LARGEST,
                )?;
            }
        }
        sweep(
            &format!("{}: count with one duplicate", model.name()),
            &|n| {
                // A prime stride scatters the keys, and the last repeats the first.
                let keys = (0..n as i64).map(|at| at * 1_000_003 % (n as i64 - 1));
                CountReport::new(Host::default(), Problem::new(model), keys.collect(), None)
                    .map(drop)
            },
            LARGEST,
        )?;
    }
    Ok(())
}
