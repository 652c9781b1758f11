//! Runs the searches behind `data/records.txt`, and writes that file.
//!
//! Usage: `records FILE [EFFORT] [PART] [SIZE]...`. It starts from the records that it was built with, and
//! keeps each unless others are as good. A run from an empty file makes them all. It writes only the
//! series of the sorts in `shared/mod.rs`, and writes `FILE` again after each.
//!
//! `EFFORT` multiplies the local search's tries, and seeds it. Only the series whose heading holds `PART` are
//! searched, and only at the `SIZE`s if any are given, in their order.

mod shared;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::error::Error;
use std::fmt::Write;
use std::sync::Mutex;
use std::time::Instant;

use heapworst::offline::{self, Record, SEARCHED_UP_TO};
use heapworst::{Goal, Method, Phase, Problem, Status};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

/// A smaller size needs no record, since the solver searches it in no time.
const SMALLEST: u64 = 6;
/// A common sort is tried at each size up to here. Past it, the constructions come within a few per cent.
const EVERY_SIZE_UP_TO: u64 = 150;
/// A bottom-up extraction of distinct keys has far more to gain, so it gets long searches at these sizes.
const LONG_GAMES: [u64; 11] = [40, 64, 100, 128, 200, 300, 500, 700, 1000, 1024, 2048];
/// The models whose pops get those, with their tries. Where keys leave in pairs, a try is slower, and the
/// odd sizes have games of their own.
const LONG_POPS: [(&str, u64, &[u64]); 3] = [
    ("bottom-up", 60_000_000, &[0]),
    ("full-descent", 60_000_000, &[0]),
    ("two-at-a-time", 1_500_000, &[0, 1]),
];

/// Past the searched sizes and between the long games, an input is stored only if it gains more than one
/// comparison in so many. That keeps the file under 300 kB.
const LEAST_GAIN_IN: u128 = 125;
/// The whole sort comes last, since it draws on the extraction.
const PHASES: [Phase; 3] = [Phase::Build, Phase::Extract, Phase::All];

type Series = BTreeMap<u64, Record>;
type Outcome<T> = Result<T, Box<dyn Error + Send + Sync>>;

/// The work on one series.
#[derive(Clone, Copy)]
struct Task {
    problem: Problem,
    goal: Goal,
    /// Whether a library or a bare model names it. It then has all that `search` can find.
    is_named: bool,
    is_common: bool,
}

/// An input, and what is known beside it.
struct Found {
    keys: Vec<u32>,
    cost: u128,
    /// An upper end that a search has established.
    upper: Option<u128>,
}

impl Task {
    fn cost(self, keys: &[u32]) -> u128 {
        self.problem.count_by(&mut keys.to_vec(), Ord::cmp).of(self.problem.phase())
    }

    /// The sizes of its long games, with their tries.
    fn long_games(self) -> impl Iterator<Item = (u64, u64)> {
        let heading = move |problem| offline::heading(problem, self.goal);
        let pops = LONG_POPS.into_iter().filter(move |(name, ..)| {
            name.parse().is_ok_and(|model| {
                heading(Problem::new(model).with_phase(Phase::Extract)) == heading(self.problem)
            })
        });
        pops.flat_map(|(_, tries, more)| {
            iproduct!(LONG_GAMES, more).map(move |(n, more)| (n + more, tries))
        })
    }

    /// Each size, with the tries that it gets.
    fn sizes(self) -> BTreeMap<u64, u64> {
        if self.goal == Goal::Best {
            return (2..=self.problem.search_limit(self.goal)).map(|n| (n, 0)).collect();
        }
        let largest = if self.is_common { EVERY_SIZE_UP_TO } else { SEARCHED_UP_TO };
        let tries = |n| if n <= SEARCHED_UP_TO { 100_000 } else { 20_000 };
        (SMALLEST..=largest).map(|n| (n, tries(n))).chain(self.long_games()).collect()
    }

    /// The heaviest input of `n` keys that the solver would make from these `records`.
    fn cut_down(self, n: u64, records: &[(Phase, Record)]) -> Option<Vec<u32>> {
        let cut = records
            .iter()
            .filter_map(|(phase, own)| offline::cut_down(self.problem, own, *phase, n));
        cut.max_by_key(|keys| self.cost(keys))
    }

    /// The same, or the input that the solver has already.
    fn heaviest(self, n: u64, records: &[(Phase, Record)]) -> Outcome<Vec<u32>> {
        let known = self.problem.keys(n)?.to_vec()?;
        Ok(self
            .cut_down(n, records)
            .filter(|keys| self.cost(keys) > self.cost(&known))
            .unwrap_or(known))
    }

    /// The heaviest input that one more move of the game makes of `keys`.
    fn one_move_on(self, keys: Vec<u32>) -> Outcome<Option<Vec<u32>>> {
        let heap = offline::as_an_input(self.problem.with_phase(Phase::Extract), keys)?;
        let (n, parent) = (heap.len() + 1, |node| self.problem.model().parent(node));
        let valid =
            (1..n).filter(|&node| parent(n).is_some_and(|own| heap[node - 1] <= heap[own - 1]));
        let longer = valid.filter_map(|node| {
            let mut longer = [&heap[..], &[heap[node - 1]]].concat();
            let path = std::iter::successors(Some(node), |&node| parent(node));
            path.tuple_windows().for_each(|(own, above)| longer[own - 1] = heap[above - 1]);
            longer[0] += 1;
            offline::cut_down(
                self.problem,
                &Record::new(&longer, 0, None),
                Phase::Extract,
                n as u64,
            )
        });
        Ok(longer.max_by_key(|keys| self.cost(keys)))
    }

    /// Anneals each of the `rivals`, then the heavier half of them, and so on. Each round gets as many tries.
    fn winner(
        self,
        mut rivals: Vec<Vec<u32>>,
        tries: u64,
        upper: u128,
        mut seed: u64,
    ) -> Outcome<Vec<u32>> {
        let rounds = u64::from(rivals.len().ilog2()) + 1;
        for _ in 0..rounds {
            let tries = tries / rounds / rivals.len() as u64;
            for keys in &mut rivals {
                seed += 1;
                *keys = offline::annealed(self.problem, keys.clone(), tries, upper, seed)?;
                if self.cost(keys) == upper {
                    return Ok(keys.clone());
                }
            }
            rivals.sort_by_key(|keys| Reverse(self.cost(keys)));
            rivals.truncate((rivals.len() / 2).max(1));
        }
        Ok(rivals.swap_remove(0))
    }

    /// Searches to the end where that is within reach, and otherwise as far as a few walks get.
    fn search(self, n: u64, mut found: Found, upper: u128) -> Outcome<Found> {
        let is_within_reach = self.is_named && n <= self.problem.search_limit(self.goal);
        let has_a_game = !self.problem.has_ties() && self.problem.model().arity() == 2;
        let guesses = match n {
            _ if is_within_reach && !has_a_game => u64::MAX,
            ..=14 => 1_500_000,
            _ => 250_000,
        };
        // A walk that must beat more ends sooner. So if the first does not end, others work down from the
        // top.
        let mut to_beat = found.cost;
        while found.cost < found.upper.unwrap_or(upper) {
            let (heavier, is_complete) = offline::walked(self.problem, n, to_beat, guesses)?;
            if let Some(keys) = heavier {
                found = Found { cost: self.cost(&keys), keys, ..found };
            }
            let next = found.upper.unwrap_or(upper) - 1;
            match is_complete {
                true => found.upper = Some(found.cost.max(to_beat)),
                false if to_beat >= next => break,
                false => {}
            }
            to_beat = found.upper.unwrap_or(upper) - 1;
        }
        if found.cost < found.upper.unwrap_or(upper) && is_within_reach {
            let best = self.problem.solver().search(n, self.goal)?;
            found = Found { keys: best.witness, cost: best.cost, upper: Some(best.cost) };
        }
        Ok(found)
    }

    /// A record for `n` keys, if one is worth its bytes beside the `others`.
    fn record(
        self,
        (n, tries): (u64, u64),
        effort: u64,
        others: &[(Phase, Record)],
    ) -> Outcome<Option<Record>> {
        if self.goal == Goal::Best {
            if self.problem.lightest(n)?.status == Status::Searched {
                return Ok(None);
            }
            let best = self.problem.solver().search(n, self.goal)?;
            return Ok(Some(Record::new(&best.witness, best.cost, Some(best.cost))));
        }
        let known = self.problem.quick_bound(n)?;
        if known.exact().is_some() && known.upper_by() != Method::Search {
            return Ok(None);
        }
        let start = self.heaviest(n, others)?;
        let (before, mut starts) = (self.cost(&start), vec![start]);
        starts.extend(self.one_move_on(self.heaviest(n - 1, others)?)?);
        // The peaks are far apart, so searches from elsewhere find other ones.
        let is_long = self.long_games().any(|(size, _)| size == n);
        if is_long {
            starts.extend(offline::grown(self.problem, n)?);
            // A small game gains more from many short searches than from a few long ones.
            starts = Vec::from_iter(
                starts.iter().cycle().take(starts.len().max(6000 / n as usize)).cloned(),
            );
        } else if n <= SEARCHED_UP_TO {
            starts.extend((0..2).map(|attempt| shuffled(n, effort + attempt)));
        }
        let keys = self.winner(starts, tries * effort, known.upper(), effort << 32)?;
        let searched_at_once = (known.upper_by() == Method::Search).then_some(known.upper());
        let mut found = Found { cost: self.cost(&keys), keys, upper: searched_at_once };
        if n <= SEARCHED_UP_TO {
            found = self.search(n, found, known.upper())?;
        }
        let is_kept = found.upper.is_some() || self.is_worth_storing(n, found.cost, before)?;
        let keys = offline::as_an_input(self.problem, found.keys)?;
        Ok(is_kept.then(|| Record::new(&keys, found.cost, found.upper)))
    }

    /// Improves `series`, where the solver also has the records of the `related` ones.
    fn improve(
        self,
        series: &mut Series,
        related: &[(Phase, Record)],
        effort: u64,
        chosen: &[u64],
    ) -> Outcome<()> {
        // The largest come first, since a record may make smaller ones needless.
        let sizes = self.sizes();
        let order = if chosen.is_empty() {
            sizes.keys().rev().collect_vec()
        } else {
            chosen.iter().collect()
        };
        for (&n, &tries) in order.into_iter().filter_map(|n| sizes.get_key_value(n)) {
            let old = series.get(&n).cloned();
            let own = series.values().map(|record| (self.problem.phase(), record.clone()));
            let others = Vec::from_iter(own.chain(related.iter().cloned()));
            if let Some(mut new) = self.record((n, tries), effort, &others)? {
                new.upper = new.upper.into_iter().chain(old.and_then(|old| old.upper)).min();
                series.insert(n, new);
            }
        }
        if self.goal == Goal::Worst { self.thin(series, related) } else { Ok(()) }
    }

    /// Keeps only so many records that each size has an input which is nearly as heavy as the best.
    fn thin(self, series: &mut Series, related: &[(Phase, Record)]) -> Outcome<()> {
        let own = |series: &Series| {
            Vec::from_iter(series.values().map(|own| (self.problem.phase(), own.clone())))
        };
        let (all, records) = (own(series), std::mem::take(series));
        for n in self.sizes().into_keys().rev() {
            let Some(keys) = self.cut_down(n, &all) else { continue };
            let (cost, upper) = (self.cost(&keys), records.get(&n).and_then(|record| record.upper));
            let rival = self
                .cut_down(n, &[&own(series), related].concat())
                .map_or(0, |keys| self.cost(&keys));
            let is_used = Some(cost) >= self.problem.bound(n)?.attained();
            if upper.is_some() || (is_used && self.is_worth_storing(n, cost, rival)?) {
                series.insert(
                    n,
                    Record::new(&offline::as_an_input(self.problem, keys)?, cost, upper),
                );
            }
        }
        Ok(())
    }

    /// Whether an input of this `cost` is worth its bytes beside a `rival`. One that is a worst case always
    /// is, so that the solver need not look further.
    fn is_worth_storing(self, n: u64, cost: u128, rival: u128) -> Outcome<bool> {
        let is_long = self.long_games().any(|(size, _)| size == n);
        let least_gain = if is_long || n <= SEARCHED_UP_TO { 0 } else { rival / LEAST_GAIN_IN };
        Ok(cost > rival + least_gain
            || (n <= SEARCHED_UP_TO && cost == self.problem.quick_bound(n)?.upper()))
    }
}

fn shuffled(n: u64, seed: u64) -> Vec<u32> {
    let mut keys = Vec::from_iter(1..=n as u32);
    fastrand::Rng::with_seed(seed).shuffle(&mut keys);
    keys
}

/// One task for each heading.
fn tasks() -> Outcome<BTreeMap<String, Task>> {
    let models = shared::sorts().map_err(|error| error.to_string())?.into_iter().map(|sort| {
        let model = sort.problem.model();
        (sort.problem, model.arity() == 2 && model.tie_rule() == Default::default(), sort.is_common)
    });
    let libraries = shared::library_sorts().into_iter();
    let libraries = libraries.map(|own| (own, true, own.model().arity() <= 4));
    let lightest = Problem::default().with_phase(Phase::Extract);
    let mut all =
        vec![Task { problem: lightest, goal: Goal::Best, is_named: true, is_common: false }];
    for ((own, is_named, is_common), phase) in iproduct!(models.chain(libraries), PHASES) {
        let problem = offline::searched_as(own.with_phase(phase));
        all.push(Task { problem, goal: Goal::Worst, is_named, is_common });
    }
    let mut tasks = BTreeMap::<String, Task>::new();
    for task in all {
        let heading = offline::heading(task.problem, task.goal).ok_or("a sort has no heading")?;
        let shared = tasks.entry(heading).or_insert(task);
        shared.is_named |= task.is_named;
        shared.is_common |= task.is_common;
    }
    Ok(tasks)
}

/// The records of earlier stages from which the solver makes inputs for `problem`.
fn related(problem: Problem, all: &BTreeMap<String, Series>) -> Vec<(Phase, Record)> {
    let first = if problem.phase() == Phase::All { Phase::Extract } else { problem.phase() };
    let kin = iproduct!([false, problem.has_ties()], [first, problem.phase()]).unique();
    let kin = kin.map(|(has_ties, phase)| problem.with_ties(has_ties).with_phase(phase));
    let records = kin.filter(|&own| own != problem).flat_map(|own| {
        let series = offline::heading(own, Goal::Worst).and_then(|heading| all.get(&heading));
        series.into_iter().flat_map(Series::values).map(move |record| (own.phase(), record.clone()))
    });
    records.collect()
}

/// The series that this program was built with.
fn stored(tasks: &BTreeMap<String, Task>) -> BTreeMap<String, Series> {
    let series = |task: &Task| offline::series(task.problem, task.goal).map(|own| (own.n, own));
    tasks.iter().map(|(heading, task)| (heading.clone(), series(task).collect())).collect()
}

fn text(all: &BTreeMap<String, Series>) -> Outcome<String> {
    let mut text =
        "Written by examples/records.rs. src/records.rs describes the lines.\n".to_owned();
    for (heading, series) in all.iter().filter(|(_, series)| !series.is_empty()) {
        writeln!(text, "[{heading}]\n{}", series.values().join("\n"))?;
    }
    Ok(text)
}

fn main() -> Outcome<()> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or("usage: records FILE [EFFORT] [PART] [SIZE]...")?;
    let effort = arguments.next().map_or(Ok(1), |effort| effort.parse())?;
    let (part, tasks) = (arguments.next().unwrap_or_default(), tasks()?);
    let sizes: Vec<u64> = arguments.map(|size| size.parse()).try_collect()?;
    if !tasks.keys().any(|heading| heading.contains(&part)) {
        return Err(format!("no heading holds {part:?}").into());
    }
    let all = Mutex::new(stored(&tasks));
    let lock = || all.lock().map_err(|_| "another search failed");
    // A series comes after those that it draws on.
    for stage in iproduct!([false, true], PHASES) {
        let is_due = |task: &Task| (task.problem.has_ties(), task.problem.phase()) == stage;
        let due = tasks.iter().filter(|(heading, task)| heading.contains(&part) && is_due(task));
        due.par_bridge().try_for_each(|(heading, task)| -> Outcome<()> {
            let (started, before) = (Instant::now(), lock()?.clone());
            let mut series = before[heading].clone();
            task.improve(&mut series, &related(task.problem, &before), effort, &sizes)?;
            eprintln!("{heading}: {} records in {:.0?}", series.len(), started.elapsed());
            let mut all = lock()?;
            all.insert(heading.clone(), series);
            Ok(std::fs::write(&path, text(&all)?)?)
        })?;
    }
    Ok(())
}

#[test]
fn it_writes_the_stored_file_and_finds_one_of_its_records_again() -> Outcome<()> {
    let tasks = tasks()?;
    let (all, heading) = (stored(&tasks), "bottom-up - 2 comparisons distinct");
    assert!(text(&all)? == include_str!("../data/records.txt"));

    let (task, keys, mut series) = (tasks[heading], shuffled(12, 1), all[heading].clone());
    let found = task.search(12, Found { cost: task.cost(&keys), keys, upper: None }, u128::MAX)?;
    assert_eq!((found.cost, found.upper), (series[&12].cost, series[&12].upper));

    // A record may give way to other keys of the same cost.
    task.improve(&mut series, &related(task.problem, &all), 1, &[12])?;
    let ends =
        |series: &Series| series.values().map(|own| (own.n, own.cost, own.upper)).collect_vec();
    assert_eq!(ends(&series), ends(&all[heading]));
    Ok(())
}
