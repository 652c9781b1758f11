//! Making inputs, reading them, and really running them.

use std::ops::Range;

use heapworst::{Input, Key, MayRepeat};
use heapworst_keys::{Binary, Mark, Options};
use heapworst_reports::{CountReport, Generate, Result, Runs, Voice, into_integers, named};
use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::job::{Fields, Job};
use crate::problem::{Problem, raised};

/// A vector that becomes a NumPy array, without a copy.
pub struct Array<T>(pub Vec<T>);

impl<'py, T: Element> IntoPyObject<'py> for Array<T> {
    type Target = PyArray1<T>;
    type Output = Bound<'py, PyArray1<T>>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(PyArray1::from_vec(py, self.0))
    }
}

pub fn copied<T: Copy>(items: &[T]) -> PyResult<Vec<T>> {
    let mut copy = vec![];
    copy.try_reserve_exact(items.len())
        .map_err(|_| PyMemoryError::new_err("there is no memory to copy the keys: use fewer"))?;
    copy.extend(items);
    Ok(copy)
}

/// Only a contiguous and aligned array is taken. A view of any other would misread its strides.
pub fn owned(ranks: &PyReadonlyArray1<i64>) -> PyResult<Vec<i64>> {
    copied(ranks.as_slice()?)
}

/// `best`, `range` and `shard`.
#[derive(FromPyObject)]
pub struct Part(bool, Option<String>, Option<String>);

impl Part {
    fn request(self) -> Result<Generate> {
        let mut request = Generate::default();
        request.best = self.0;
        request.range = self.1.as_deref().map(str::parse).transpose()?;
        request.shard = self.2.as_deref().map(str::parse).transpose()?;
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
    Ok(Job::new(move |worker| match lengths {
        Some(lengths) => CountReport::of_runs(worker.host, problem, ranks, &lengths).map(Fields),
        None => CountReport::new(worker.host, problem, ranks).map(Fields),
    }))
}

/// The keywords for reading a file.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Reading {
    column: Option<String>,
    label: Option<String>,
    text: bool,
    list: bool,
    decimal: Option<String>,
    skip: Option<usize>,
    input_format: Option<String>,
}

impl Reading {
    pub fn options(self) -> PyResult<Options> {
        let mut options = Options::default();
        (options.column, options.text, options.list, options.skip) =
            (self.column, self.text, self.list, self.skip);
        options.label = self.label;
        options.decimal = self.decimal.as_deref().map(named::<Mark>).transpose().map_err(raised)?;
        options.binary =
            self.input_format.as_deref().map(named::<Binary>).transpose().map_err(raised)?;
        if options.list && options.column.is_some() {
            return Err(PyValueError::new_err(
                "one list has no columns: drop list=True or column=",
            ));
        }
        Ok(options)
    }
}

/// Reads a file's bytes, and gives:
///
/// - integers that compare as its keys do, and whether those are the keys themselves;
/// - each key as JSON, if they are not and `with_values` is set;
/// - their labels, if any were asked for;
/// - the reader's notes;
/// - the runs' lengths, if the file is read for a `merge`.
#[pyfunction]
pub fn read(
    bytes: &[u8],
    reading: Reading,
    with_values: bool,
    merge: Option<(PyRef<Problem>, String)>,
) -> PyResult<Job> {
    let merge = merge.map(|(problem, name)| (problem.0, name));
    let (bytes, mut options) = (copied(bytes)?, reading.options()?);
    (options.keeps_spellings, options.takes_words) = (with_values, with_values);
    Ok(Job::new(move |worker| {
        let watched = worker.watched(&bytes);
        let (keys, lengths) = match merge {
            Some((problem, name)) => {
                let Runs { keys, lengths, .. } = Runs::read(problem, &name, watched, &options)?;
                (keys, Some(lengths))
            }
            None => (heapworst_keys::read(watched, &options)?, None),
        };
        let are_own = keys.integers().is_some();
        let values = (with_values && !are_own)
            .then(|| Vec::from_iter((0..keys.len()).map(|at| keys.json_text(at))));
        let labels = (options.label.is_some() && with_values)
            .then(|| Vec::from_iter((0..keys.len()).map(|at| keys.label(at).map(String::from))));
        let notes = Vec::from_iter(keys.notes().iter().map(|note| Voice::Keywords.say(note)));
        Ok((Array(into_integers(worker.host, keys)?), are_own, values, labels, notes, lengths))
    }))
}
