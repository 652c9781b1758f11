//! What a job asks of the user's own code, and what Python answers.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// What a job needs of the user's code.
#[derive(IntoPyObject)]
pub enum Demand {
    /// What does the heap make of each of these probes? The flag says whether they have ties.
    Probes(Vec<Vec<u32>>, bool),
    /// Run the code under this referee.
    Run(Referee),
    /// What does the queue answer to each of these lines?
    Calls(Vec<String>),
}

#[derive(FromPyObject)]
pub enum Answer {
    /// For each probe: the heap's comparisons, its keys afterwards, and whether it returned those.
    Probes(Vec<(u64, Vec<u32>, bool)>),
    /// The referee of a run that has ended.
    Run(#[pyo3(from_py_with = taken_back)] Box<heapworst::Referee<'static>>),
    /// A line for each call, and the exception that ended them early.
    Calls(Vec<String>, Option<String>),
}

fn taken_back(referee: &Bound<PyAny>) -> PyResult<Box<heapworst::Referee<'static>>> {
    let own = referee.cast::<Referee>()?.try_borrow_mut()?.own.take();
    own.ok_or_else(|| PyValueError::new_err("this run has ended already"))
}

/// Answers for one run of the user's code.
#[pyclass]
pub struct Referee {
    own: Option<Box<heapworst::Referee<'static>>>,
    #[pyo3(get)]
    n: u32,
    /// Whether it has raised an exception to end the run. The job then knows why.
    #[pyo3(get)]
    has_stopped: bool,
}

impl From<heapworst::Referee<'static>> for Referee {
    fn from(own: heapworst::Referee<'static>) -> Self {
        Self { n: own.n(), own: Some(own.into()), has_stopped: false }
    }
}

#[pymethods]
impl Referee {
    fn compare(&mut self, a: u32, b: u32) -> PyResult<i8> {
        let own = self.own.as_mut().ok_or_else(|| {
            PyValueError::new_err(
                "this key is from an earlier call of your code: keep no keys between calls",
            )
        })?;
        let order = own.compare(a, b);
        self.has_stopped = order.is_none();
        Ok(order.ok_or_else(|| PyValueError::new_err("this run must stop"))? as i8)
    }

    /// Shows it the order in which the sort left the items.
    fn see_result(&mut self, items: Vec<u32>) {
        if let Some(own) = &mut self.own {
            own.see_result(&items);
        }
    }
}
