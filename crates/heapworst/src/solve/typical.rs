//! Random inputs, and what they cost on average.

use std::ops::Range;

use super::question::Question;
use crate::error::{check_limit, try_collect};
use crate::game::Build;
use crate::generate::{Laps, Source};
use crate::random::Random;
use crate::sort::{each_ordering, unobserved};
use crate::watch::Watch;
use crate::{Problem, Result, SEEDED_LIMIT, search};

/// A census by the game takes a few hundredths of a second for so many keys, and so does a run of every input.
const COUNTED_BY_THE_GAME: u64 = 15;
const ALL_RUN: u64 = 9;
/// A sample has about so many keys in all, within these numbers of runs.
const KEYS_IN_A_SAMPLE: u64 = 500_000;
const SAMPLES: (u64, u64) = (8, 10_000);
/// Several large samples get fewer runs, so that together they have only so many keys. That takes a few seconds.
const KEYS_IN_ALL: u64 = 50_000_000;
const FEWEST_SAMPLES: u64 = 3;

/// What [random](crate::Solver::random) keys cost on average. They are distinct, even if the problem allows ties.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mean {
    /// The mean.
    pub value: f64,
    /// Its standard error. That is 0 only if the mean is exact.
    pub error: f64,
    /// How many real runs it is from. Their seeds count from 0. It is `None` if every input was counted, so
    /// that the mean is exact.
    pub samples: Option<u64>,
}

impl Mean {
    fn exact(sum: u128, inputs: u128) -> Self {
        Self { value: sum as f64 / inputs as f64, error: 0.0, samples: None }
    }

    fn of_sample(costs: &[u128]) -> Self {
        let (samples, count) = (costs.len() as u64, costs.len() as f64);
        let value = costs.iter().sum::<u128>() as f64 / count;
        let squares: f64 = costs.iter().map(|&cost| (cost as f64 - value).powi(2)).sum();
        // Runs that all agree do not prove that every input does, so they get the error of one that is off by 1.
        let error = (squares / (count - 1.0) / count).sqrt().max(1.0 / count);
        Self { value, error, samples: Some(samples) }
    }
}

/// Where each of `k` runs lies among `n` keys. The first ones take what is left over.
fn runs(n: u64, k: u64) -> impl Iterator<Item = Range<usize>> {
    let seam = move |run: u64| (run * (n / k) + run.min(n % k)) as usize;
    (0..k).map(move |run| seam(run)..seam(run + 1))
}

/// `keys` as a max-heap gets them: in descending runs, if it is to `merge` so many.
fn dealt(mut keys: Vec<u32>, merge: Option<u64>) -> Vec<u32> {
    for run in merge.map(|k| runs(keys.len() as u64, k)).into_iter().flatten() {
        keys[run].sort_unstable_by(|a, b| b.cmp(a));
    }
    keys
}

/// What a real run costs on keys that were [`dealt`].
fn cost(problem: Problem, keys: &[u32], watch: Watch) -> Result<u128> {
    let workload = problem.workload();
    let counts = match problem.merge() {
        Some(k) => {
            let runs = Vec::from_iter(runs(keys.len() as u64, k).map(|run| &keys[run]));
            workload.count_runs(&runs, watch)?
        }
        None => {
            workload.run(&mut try_collect(keys.iter().copied())?, u32::cmp, unobserved, watch)?
        }
    };
    Ok(counts.of(problem.phase()))
}

pub(super) fn input(question: Question) -> Result<Source> {
    let Question { problem, n } = question;
    check_limit("a random input", n, SEEDED_LIMIT).and_then(|()| problem.check(n))?;
    let mut keys = dealt(Random(problem.seed().unwrap_or(0)).permutation(n)?, problem.merge());
    let Some(k) = problem.merge() else {
        if problem.takes_heaps(n) {
            problem.workload().make_heap(&mut keys);
        }
        return Ok(Source::Stored(keys.into()));
    };
    let mut laps = Laps::default();
    for run in runs(n, k) {
        laps.extend(keys[run].iter().map(|&key| key.into()))?;
        laps.end_run();
    }
    Ok(Source::Laps(laps.into()))
}

/// The mean over every input, if that takes no time to speak of.
fn exact(problem: Problem, n: u64, watch: Watch) -> Result<Option<Mean>> {
    let query = Question::as_asked(problem, n).without_ties().query();
    // A census of the extraction counts each heap once, and the classic build makes each equally often.
    if n <= COUNTED_BY_THE_GAME
        && query.census_game().is_some_and(|game| game.build == Build::Classic)
    {
        let census = search::census(query, false, watch)?;
        return Ok(Some(Mean::exact(census.sum(), census.inputs())));
    }
    if n > ALL_RUN {
        return Ok(None);
    }
    let (mut sum, mut inputs) = (Ok(0), 0);
    each_ordering(n as usize, false, |keys| {
        let keys = dealt(keys.to_vec(), problem.merge());
        sum = sum.clone().and_then(|sum| Ok(sum + cost(problem, &keys, watch)?));
        inputs += 1;
    });
    Ok(Some(Mean::exact(sum?, inputs)))
}

pub(super) fn means(problems: &[Problem], n: u64, watch: Watch) -> Result<Vec<Mean>> {
    check_limit("a mean", n, SEEDED_LIMIT)?;
    problems.iter().try_for_each(|problem| problem.check(n))?;
    let quiet = Watch { progress: &|_, _| (), threads: 1, ..watch };
    let mut means = match n <= COUNTED_BY_THE_GAME {
        true => watch.share_all(problems.iter(), |&problem| exact(problem, n, quiet))?,
        false => vec![None; problems.len()],
    };
    let samples = (KEYS_IN_A_SAMPLE / n.max(1)).clamp(SAMPLES.0, SAMPLES.1);
    let affordable = KEYS_IN_ALL / (n * problems.len() as u64).max(1);
    let samples = samples.min(affordable).max(FEWEST_SAMPLES) as usize;
    // The problems that take their keys alike share their shuffles.
    while let Some(first) = means.iter().position(Option::is_none) {
        let merge = problems[first].merge();
        let is_due = |&at: &usize| means[at].is_none() && problems[at].merge() == merge;
        let due = Vec::from_iter((first..problems.len()).filter(is_due));
        let shuffle = |seed| Ok(dealt(Random(seed as u64).permutation(n)?, merge));
        let inputs = Watch { progress: quiet.progress, ..watch }.share_all(0..samples, shuffle)?;
        let run = |at: usize| cost(problems[due[at / samples]], &inputs[at % samples], quiet);
        let costs = watch.share_all(0..due.len() * samples, run)?;
        for (at, costs) in due.into_iter().zip(costs.chunks(samples)) {
            means[at] = Some(Mean::of_sample(costs));
        }
    }
    Ok(means.into_iter().flatten().collect())
}
