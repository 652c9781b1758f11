//! Questions about the user's own heap or sort, which is called back.

use heapworst::{Adversary, Reply};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::work::raised;

/// The comparisons that a heap made, its keys afterwards, and whether it returned those.
#[derive(FromPyObject)]
struct Answer(u64, Vec<u32>, bool);

/// `identify`'s JSON. `ask(arrays, have_ties)` gives an answer for each.
#[pyfunction]
pub fn identify(py: Python, ask: Py<PyAny>) -> PyResult<String> {
    let reply = |Answer(comparisons, keys, are_returned)| match are_returned {
        true => Reply::returning(comparisons, keys),
        false => Reply::leaving(comparisons, keys),
    };
    let ask = |arrays: &[Vec<u32>], have_ties| {
        let answers =
            Python::attach(|py| ask.call1(py, (arrays, have_ties))?.extract::<Vec<Answer>>(py));
        answers.map(|answers| answers.into_iter().map(reply).collect())
    };
    Ok(heapworst_cli::embedded::identified(&py.detach(|| heapworst::identify_replies(ask))?))
}

/// Answers for one run of the user's sort.
#[pyclass]
pub struct Referee {
    own: Option<heapworst::Referee<'static>>,
    /// Kept, in case the sort swallows the exception.
    refusal: Option<heapworst::Error>,
}

#[pymethods]
impl Referee {
    fn compare(&mut self, a: u32, b: u32) -> PyResult<i8> {
        let own = self
            .own
            .as_mut()
            .ok_or_else(|| PyValueError::new_err("this key is from an earlier run"))?;
        Ok(own.compare(a, b).map_err(|error| raised(self.refusal.insert(error).clone()))? as i8)
    }
}

/// The keys, then `total`, `range`, `fallback`, `model`, `shortfall` and `is_sorted`.
type Fallback = (Vec<u32>, u128, u64, u128, &'static str, u128, Option<bool>);

/// `sort(referee)` sorts the items from 0 to `n − 1`, and returns them if they can be seen.
#[pyfunction]
pub fn fallback(
    py: Python,
    n: u64,
    sort: Option<Py<PyAny>>,
    built_in: Option<&str>,
) -> PyResult<Fallback> {
    let found = match (sort, built_in) {
        (Some(sort), None) => {
            let mut run = |own| {
                Python::attach(|py| {
                    let referee = Bound::new(py, Referee { own: Some(own), refusal: None })?;
                    let (outcome, mut referee) = (
                        sort.call1(py, (&referee,)),
                        referee.try_borrow_mut().map_err(PyErr::from)?,
                    );
                    referee.refusal.take().map_or(Ok(()), Err)?;
                    let items: Option<Vec<u32>> = outcome?.extract(py)?;
                    if let Some((own, items)) = referee.own.as_mut().zip(items) {
                        own.see_result(&items);
                    }
                    referee.own.take().ok_or_else(|| anyhow::anyhow!("the run was ended twice"))
                })
            };
            py.detach(|| Adversary::new(n).against_runs(&mut run)).map_err(raised)?
        }
        (None, Some(name)) => {
            let sort = heapworst_cli::embedded::introsort(name).map_err(raised)?;
            crate::work::in_background(py, move |cancelled| {
                Ok(Adversary::new(n)
                    .cancelled_by(&cancelled)
                    .against(|items, compare| sort.sort(items, compare))?)
            })?
        }
        _ => return Err(PyValueError::new_err("give either a function or sort=")),
    };
    let heapworst::Fallback { keys, total, range, fallback, model, shortfall, is_sorted, .. } =
        found;
    Ok((keys, total, range, fallback, model.name(), shortfall, is_sorted))
}
