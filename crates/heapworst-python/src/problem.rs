//! Python's keywords as a problem, and a refusal as an exception.

use heapworst_reports::{Choices, Error, Voice, named, parse_size};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;

/// The exception for a refusal, with its fix in terms of keywords.
pub fn raised(error: impl Into<Error>) -> PyErr {
    let error = error.into();
    match error.is_lack_of_memory() {
        true => PyMemoryError::new_err(error.say(Voice::Keywords)),
        false => PyValueError::new_err(error.say(Voice::Keywords)),
    }
}

/// A size in any of its spellings.
#[pyfunction]
pub fn size(text: &str) -> PyResult<u64> {
    parse_size(text).map_err(raised)
}

/// What is to be measured, and how it was chosen. A script's verbs may add to that.
#[pyclass(frozen)]
pub struct Problem(pub heapworst::Problem, pub Choices);

#[pymethods]
impl Problem {
    #[new]
    #[pyo3(signature = (model, *, order=None, arity=None, heapify=false, push=false, top=None, merge=None, r#loop=None, ties=false, tie_rule=None, phase=None, cost=None, seed=None))]
    #[allow(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        model: &str,
        order: Option<&str>,
        arity: Option<u64>,
        heapify: bool,
        push: bool,
        top: Option<u64>,
        merge: Option<u64>,
        r#loop: Option<&str>,
        ties: bool,
        tie_rule: Option<&str>,
        phase: Option<&str>,
        cost: Option<&str>,
        seed: Option<u64>,
    ) -> PyResult<Self> {
        let problem = || {
            let mut choices = Choices::default();
            choices.model = model.parse()?;
            choices.order = order.map(named).transpose()?;
            choices.tie_rule = tie_rule.map(str::parse).transpose()?;
            choices.phase = phase.map(named).transpose()?.unwrap_or_default();
            choices.cost = cost.map(named).transpose()?.unwrap_or_default();
            (choices.arity, choices.top, choices.seed) = (arity, top, seed);
            (choices.merge, choices.r#loop) = (merge, r#loop.map(named).transpose()?);
            (choices.heapify, choices.push, choices.ties) = (heapify, push, ties);
            Ok::<_, Error>(Self(choices.problem()?, choices))
        };
        problem().map_err(raised)
    }

    #[getter]
    fn is_merge(&self) -> bool {
        self.0.merge().is_some()
    }
}
