//! Making inputs, reading them, and really running them.

use std::ops::Range;

use heapworst::{Input, Key, MayRepeat};
use heapworst_reports::{CountReport, Generate, Given, Result, into_integers};
use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::job::{Fields, Job};
use crate::keys::{Array, copied, owned};
use crate::problem::{Keywords, Problem, raised, request, warnings};

/// `best`, `random`, `range` and `shard`.
#[derive(FromPyObject)]
pub struct Part(bool, bool, Option<String>, Option<String>);

impl Part {
    fn request(self) -> Result<Generate> {
        let mut request = Generate::default();
        (request.best, request.random) = (self.0, self.1);
        request.range = self.2.as_deref().map(str::parse).transpose()?;
        request.shard = self.3.as_deref().map(str::parse).transpose()?;
        Ok(request)
    }
}

/// Some positions of a generated input.
#[pyclass(frozen)]
pub struct Generated {
    input: Input<MayRepeat>,
    positions: Range<u64>,
}

#[pyfunction]
pub fn generate(problem: &Problem, n: u64, part: Part) -> Job {
    let problem = problem.0;
    Job::new(move |worker| {
        let request = part.request()?;
        let positions = request.positions(n)?;
        Ok(Generated { input: request.input(worker.host, problem, n)?, positions })
    })
}

#[pymethods]
impl Generated {
    #[getter]
    fn count(&self) -> u64 {
        self.positions.end - self.positions.start
    }

    /// How many of those keys each run of a merge has, if it has any.
    #[getter]
    fn lengths(&self) -> Vec<u64> {
        let Range { start, end } = self.positions;
        let lengths =
            self.input.runs().map(|run| run.end.min(end).saturating_sub(run.start.max(start)));
        lengths.filter(|&len| len > 0).collect()
    }

    /// Fills `array` with the keys after the first `skipped`.
    fn fill(&self, array: &Bound<PyAny>, skipped: u64) -> PyResult<()> {
        let first = self.positions.start.saturating_add(skipped);
        let filled =
            (self.fill_as::<u32>(array, first).or_else(|| self.fill_as::<u64>(array, first)))
                .or_else(|| self.fill_as::<i32>(array, first))
                .or_else(|| self.fill_as::<i64>(array, first));
        filled.unwrap_or_else(|| {
            Err(PyTypeError::new_err("dtype must be uint32, uint64, int32 or int64"))
        })
    }
}

impl Generated {
    /// `None` unless the array holds `K`.
    fn fill_as<K: Key + Element>(&self, array: &Bound<PyAny>, first: u64) -> Option<PyResult<()>> {
        let mut array = array.cast::<PyArray1<K>>().ok()?.try_readwrite().ok()?;
        let keys = array.as_slice_mut().ok()?;
        Some(self.input.reader().and_then(|mut reader| reader.read(first, keys)).map_err(raised))
    }
}

/// For each position that is wanted, the index of the user's key that goes there.
#[pyfunction]
pub fn arrange(
    problem: &Problem,
    n: Option<u64>,
    part: Part,
    ranks: PyReadonlyArray1<i64>,
) -> PyResult<Job> {
    let (problem, ranks) = (problem.0, owned(&ranks)?);
    Ok(Job::new(move |worker| {
        part.request()?.arrange_integers(worker.host, problem, n, &ranks).map(Array)
    }))
}

/// Sorts the keys, or merges them if they come in runs of these `lengths`.
#[pyfunction]
pub fn count(
    problem: &Problem,
    ranks: PyReadonlyArray1<i64>,
    lengths: Option<Vec<usize>>,
) -> PyResult<Job> {
    let (problem, ranks) = (problem.0, owned(&ranks)?);
    Ok(Job::new(move |worker| {
        CountReport::new(worker.host, problem, ranks, lengths.as_deref()).map(Fields)
    }))
}

/// Reads a file's bytes, and gives:
///
/// - integers that compare as its keys do, and whether those are the keys themselves;
/// - each key as JSON, if they are not and `with_values` is set;
/// - their labels, if any were asked for;
/// - the reader's notes;
/// - the runs' lengths, if the file holds all the runs of a `merge`.
#[pyfunction]
pub fn read(
    bytes: &[u8],
    name: String,
    reading: Keywords,
    with_values: bool,
    is_a_run: bool,
    merge: Option<&Problem>,
) -> PyResult<Job> {
    let (bytes, mut options, merge) =
        (copied(bytes)?, request(&reading)?.reading, merge.map(|own| own.0));
    (options.keeps_spellings, options.takes_words, options.is_a_run) =
        (with_values, with_values, is_a_run);
    Ok(Job::new(move |worker| {
        let file = (worker.watched(&bytes), &*name);
        let Given { keys, lengths, .. } =
            Given::read(worker.host, merge.unwrap_or_default(), file, &options)?;
        let are_own = keys.integers().is_some();
        let values = (with_values && !are_own)
            .then(|| Vec::from_iter((0..keys.len()).map(|at| keys.json_text(at))));
        let labels = (options.label.is_some() && with_values)
            .then(|| Vec::from_iter((0..keys.len()).map(|at| keys.label(at).map(String::from))));
        let notes = warnings(&name, keys.notes());
        Ok((Array(into_integers(worker.host, keys)?), are_own, values, labels, notes, lengths))
    }))
}
