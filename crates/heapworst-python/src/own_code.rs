//! Questions about the user's own heap or sort. The job asks for each run, and Python makes it.

use std::sync::atomic::AtomicBool;

use heapworst::{Adversary, Introsort, Reply};
use heapworst_reports::{Error, FallbackReport, IdentifyReport, named};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::inputs::Array;
use crate::job::{Fields, Job};
use crate::problem::raised;

/// What a job needs of the user's code.
#[derive(IntoPyObject)]
pub enum Question {
    /// What does the heap make of each of these arrays? The flag says whether they have ties.
    Probes(Vec<Vec<u32>>, bool),
    /// The same for a merge of each of these lists of runs.
    Merges(Vec<Vec<Vec<u32>>>, bool),
    /// Sort the items under this referee.
    Run(Referee),
}

#[derive(FromPyObject)]
pub enum Answer {
    /// For each probe: the heap's comparisons, its keys afterwards, and whether it returned those.
    Probes(Vec<(u64, Vec<u32>, bool)>),
    /// The referee of a run that has ended.
    Run(#[pyo3(from_py_with = taken_back)] Box<heapworst::Referee<'static>>),
}

fn taken_back(referee: &Bound<PyAny>) -> PyResult<Box<heapworst::Referee<'static>>> {
    let own = referee.cast::<Referee>()?.try_borrow_mut()?.own.take();
    own.ok_or_else(|| PyValueError::new_err("this run has ended already"))
}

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
            |arrays: &[Vec<u32>], have_ties| ask(Question::Probes(arrays.to_vec(), have_ties));
        let of_runs = |all: &[Vec<&[u32]>], have_ties| {
            let owned = all.iter().map(|runs| runs.iter().map(|run| run.to_vec()).collect());
            ask(Question::Merges(owned.collect(), have_ties))
        };
        let found = match (merge, top) {
            (Some((k, order)), _) => heapworst::identify_merge(k, named(&order)?, of_runs)?,
            (_, Some(k)) => heapworst::identify_top(k, of_arrays)?,
            _ => heapworst::identify_replies(of_arrays)?,
        };
        Ok(Fields(IdentifyReport::new(found)))
    })
}

/// Answers for one run of the user's sort.
#[pyclass]
pub struct Referee {
    own: Option<Box<heapworst::Referee<'static>>>,
    /// Kept, in case the sort swallows the exception.
    refusal: Option<heapworst::Error>,
}

#[pymethods]
impl Referee {
    fn compare(&mut self, a: u32, b: u32) -> PyResult<i8> {
        let own = self.own.as_mut().ok_or_else(|| {
            PyValueError::new_err(
                "this key is from an earlier call of your sort: keep no keys between calls",
            )
        })?;
        Ok(own.compare(a, b).map_err(|error| raised(self.refusal.insert(error).clone()))? as i8)
    }

    /// Raises the refusal of any comparison.
    fn check(&mut self) -> PyResult<()> {
        self.refusal.take().map_or(Ok(()), |error| Err(raised(error)))
    }

    /// Shows it the order in which the sort left the items.
    fn see_result(&mut self, items: Vec<u32>) {
        if let Some(own) = &mut self.own {
            own.see_result(&items);
        }
    }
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
                    .ask(Question::Run(Referee { own: Some(referee.into()), refusal: None }))?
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
