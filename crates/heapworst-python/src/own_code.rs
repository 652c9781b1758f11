//! Questions about the user's own code. The job asks for each run, and Python makes it.

use std::sync::atomic::AtomicBool;

use heapworst::{Adversary, Introsort, Referee, Reply, Transcript};
use heapworst_reports::{
    AdversaryReport, CheckReport, FallbackReport, IdentifyReport, Result, named,
};
use pyo3::prelude::*;

use crate::dialogue::{Answer, Demand};
use crate::job::{Fields, Job, Worker};
use crate::keys::Array;
use crate::problem::{Keywords, raised, request};

/// Only a job that is being cancelled gets another kind of answer than it asked for.
fn unanswered<T>() -> Result<T> {
    Err(heapworst::Error::Cancelled.into())
}

/// Gives the report, and its sentences.
#[pyfunction]
pub fn check(keywords: Keywords, seed: u64) -> PyResult<Job> {
    let request = request(&keywords)?;
    Ok(Job::new(move |worker| {
        let checked = request.check()?.with_seed(seed).driver(|calls| {
            let lines = calls.iter().map(ToString::to_string).collect();
            let Answer::Calls(lines, crash) = worker.ask(Demand::Calls(lines))? else {
                return unanswered();
            };
            let answers = lines.iter().map(|line| heapworst::Answer::read(line)).collect();
            Ok(Transcript { answers, crash })
        })?;
        let report = CheckReport(checked);
        Ok((report.to_string(), Fields(report)))
    }))
}

/// Gives the report, and its sentences.
#[pyfunction]
pub fn identify(keywords: Keywords) -> PyResult<Job> {
    let sought = request(&keywords)?.sought().map_err(raised)?;
    let reply = |(comparisons, keys, are_returned)| match are_returned {
        true => Reply::returning(comparisons, keys),
        false => Reply::leaving(comparisons, keys),
    };
    Ok(Job::new(move |worker| {
        let found = sought.identify(|probes, have_ties| {
            match worker.ask(Demand::Probes(probes.to_vec(), have_ties))? {
                Answer::Probes(answers) => Ok(answers.into_iter().map(reply).collect()),
                _ => unanswered(),
            }
        })?;
        let report = IdentifyReport::new(sought, found);
        Ok((report.to_string(), Fields(report)))
    }))
}

fn run(worker: &Worker, referee: Referee<'static>) -> Result<Referee<'static>> {
    match worker.ask(Demand::Run(referee.into()))? {
        Answer::Run(referee) => Ok(*referee),
        _ => unanswered(),
    }
}

/// A job that plays an adversary for `n` keys.
fn playing<T>(
    n: u64,
    work: impl FnOnce(&Worker, Adversary<'static>) -> Result<T> + Send + 'static,
) -> Job
where
    T: for<'py> IntoPyObject<'py> + Send + 'static,
{
    // The flag is leaked because each referee borrows it, and the user's code may keep one for ever.
    let cancelled: &'static AtomicBool = Box::leak(Box::default());
    let job = Job::new(move |worker| work(worker, Adversary::new(n).cancelled_by(cancelled)));
    job.also_cancelling(cancelled)
}

/// Gives the report's sentences, its fields and its keys.
#[pyfunction]
pub fn adversary(n: u64, effort: f64, seed: u64) -> Job {
    playing(n, move |worker, adversary| {
        AdversaryReport::ensure_room(worker.host, n)?;
        let adversary = adversary.with_effort(effort).with_seed(seed);
        let report = AdversaryReport(adversary.heavy_input(|referee| run(worker, referee))?);
        let keys = Array(report.0.keys.clone());
        Ok((report.to_string(), Fields(report), keys))
    })
}

/// Gives the report and its keys, for the `built_in` sort or else for the user's.
#[pyfunction]
pub fn fallback(n: u64, built_in: Option<String>) -> Job {
    playing(n, move |worker, adversary| {
        FallbackReport::ensure_room(worker.host, n)?;
        let sort = built_in.map(|name| named::<Introsort>(&name.to_lowercase())).transpose()?;
        let mut found = adversary.fallback(|referee| match sort {
            Some(sort) => Ok(referee.run(|items, compare| sort.sort(items, compare))?),
            None => run(worker, referee),
        })?;
        // Ten million keys would be slow to make into a list, so they go apart from the report.
        let keys = Array(std::mem::take(&mut found.keys));
        Ok((Fields(FallbackReport { sort: "the sort", found }), keys))
    })
}
