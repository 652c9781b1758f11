//! What a job asks of the user's own code, and what Python answers.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::problem::raised;

/// What a job needs of the user's code.
#[derive(IntoPyObject)]
pub enum Demand {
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

/// Answers for one run of the user's sort.
#[pyclass]
pub struct Referee {
    own: Option<Box<heapworst::Referee<'static>>>,
    /// Kept, in case the sort swallows the exception.
    refusal: Option<heapworst::Error>,
}

impl From<heapworst::Referee<'static>> for Referee {
    fn from(own: heapworst::Referee<'static>) -> Self {
        Self { own: Some(own.into()), refusal: None }
    }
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
