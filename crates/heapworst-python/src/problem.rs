//! Python's keywords as a request, and a refusal as an exception.

use std::collections::BTreeMap;

use heapworst_reports::{Choices, Error, FLAGS, Message, Request, Takes, Voice, parse_size};
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;

/// The text of each keyword that was given.
pub type Keywords = BTreeMap<String, String>;

/// The exception for a refusal, with its fix in terms of keywords.
pub fn raised(error: impl Into<Error>) -> PyErr {
    let error = error.into();
    match error.is_lack_of_memory() {
        true => PyMemoryError::new_err(error.say(Voice::Keywords)),
        false => PyValueError::new_err(error.say(Voice::Keywords)),
    }
}

/// The texts of the warnings about the file with this `name`.
pub fn warnings(name: &str, notes: &[Message]) -> Vec<String> {
    notes.iter().map(|note| note.clone().about(name).say(Voice::Keywords)).collect()
}

/// A size in any of its spellings.
#[pyfunction]
pub fn size(text: &str) -> PyResult<u64> {
    parse_size(text).map_err(raised)
}

/// Whether each keyword is a "switch", a "size" or "text".
#[pyfunction]
pub fn kinds() -> BTreeMap<String, &'static str> {
    let kind = |takes| match takes {
        Takes::Nothing => "switch",
        Takes::Size(_) => "size",
        Takes::Text(_) | Takes::OneOf(_) => "text",
    };
    FLAGS.iter().map(|flag| (flag.name.replace('-', "_"), kind(flag.takes))).collect()
}

pub fn request(keywords: &Keywords) -> PyResult<Request> {
    let mut request = Request::default();
    let mut all = keywords.iter();
    all.try_for_each(|(name, value)| request.set(&name.replace('_', "-"), value))
        .map_err(raised)?;
    Ok(request)
}

/// What is to be measured, and how it was chosen. A script's verbs may add to that.
#[pyclass(frozen)]
pub struct Problem(pub heapworst::Problem, pub Choices);

#[pymethods]
impl Problem {
    #[new]
    fn new(keywords: Keywords) -> PyResult<Self> {
        let choices = request(&keywords)?.choices;
        Ok(Self(choices.problem().map_err(raised)?, choices))
    }

    #[getter]
    fn is_merge(&self) -> bool {
        self.0.merge().is_some()
    }
}
