//! Questions about the user's own heap or sort. The job asks for each run, and Python makes it.

use std::sync::atomic::AtomicBool;

use heapworst::{Adversary, Introsort, Reply};
use heapworst_reports::{Error, FallbackReport, IdentifyReport, named};
use pyo3::prelude::*;

use crate::dialogue::{Answer, Demand};
use crate::job::{Fields, Job};
use crate::keys::Array;

/// `top` is the K of top-k, if the user gave it. `merge` has the number of runs and their order.
#[pyfunction]
pub fn identify(top: Option<u64>, merge: Option<(u64, String)>) -> Job {
    let reply = |(comparisons, keys, are_returned)| match are_returned {
        true => Reply::returning(comparisons, keys),
        false => Reply::leaving(comparisons, keys),
    };
    Job::new(move |worker| {
        let ask = |question| match worker.ask(question)? {
            Answer::Probes(answers) => Ok(answers.into_iter().map(reply).collect()),
            Answer::Run(_) => Err(Error::from(heapworst::Error::Cancelled)),
        };
        let of_arrays =
            |arrays: &[Vec<u32>], have_ties| ask(Demand::Probes(arrays.to_vec(), have_ties));
        let of_runs = |all: &[Vec<&[u32]>], have_ties| {
            let owned = all.iter().map(|runs| runs.iter().map(|run| run.to_vec()).collect());
            ask(Demand::Merges(owned.collect(), have_ties))
        };
        let found = match (merge, top) {
            (Some((k, order)), _) => heapworst::identify_merge(k, named(&order)?, of_runs)?,
            (_, Some(k)) => heapworst::identify_top(k, of_arrays)?,
            _ => heapworst::identify_replies(of_arrays)?,
        };
        Ok(Fields(IdentifyReport::new(found)))
    })
}

/// Gives the report and its keys, for the `built_in` sort or else for the user's.
#[pyfunction]
pub fn fallback(n: u64, built_in: Option<String>) -> Job {
    // The flag is leaked because each referee borrows it, and the user's code may keep one for ever.
    let cancelled: &'static AtomicBool = Box::leak(Box::default());
    let job = Job::new(move |worker| {
        FallbackReport::ensure_room(worker.host, n)?;
        let adversary = Adversary::new(n).cancelled_by(cancelled);
        let found =
            match built_in.map(|name| named::<Introsort>(&name.to_lowercase())).transpose()? {
                Some(sort) => adversary.against(|items, compare| sort.sort(items, compare))?,
                None => adversary.against_runs(&mut |referee| match worker
                    .ask(Demand::Run(referee.into()))?
                {
                    Answer::Run(referee) => Ok(*referee),
                    Answer::Probes(_) => Err(Error::from(heapworst::Error::Cancelled)),
                })?,
            };
        let mut report = FallbackReport::new("the sort", found);
        let keys = Array(std::mem::take(&mut report.keys));
        Ok((Fields(report), keys))
    });
    job.also_cancelling(cancelled)
}
