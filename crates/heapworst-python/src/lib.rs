//! `heapworst._core`. Requests are the command line's own flags, and reports its own JSON.

mod own_code;
mod work;

use std::cmp::Ordering;
use std::ffi::OsString;
use std::ops::Range;

use heapworst::{Input, Key, MayRepeat, Operation};
use heapworst_cli::embedded;
use heapworst_pictures::{Chart, Mark, Recording, Tree};
use numpy::{Element, PyArray1, PyArrayMethods, PyReadonlyArray1};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;

use work::{in_background, raised};

#[pyfunction]
fn main(py: Python, arguments: Vec<OsString>) -> u8 {
    py.detach(|| heapworst_cli::main(arguments))
}

/// What a command prints.
#[pyfunction]
fn run(py: Python, arguments: Vec<String>) -> PyResult<String> {
    in_background(py, move |cancelled| embedded::run(&arguments, cancelled))
}

/// Some positions of a generated input.
#[pyclass(frozen)]
struct Generated {
    input: Input<MayRepeat>,
    positions: Range<u64>,
}

#[pymethods]
impl Generated {
    #[new]
    fn new(py: Python, arguments: Vec<String>) -> PyResult<Self> {
        let (input, positions) =
            in_background(py, move |cancelled| embedded::generate(&arguments, cancelled))?;
        Ok(Self { input, positions })
    }

    #[getter]
    fn count(&self) -> u64 {
        self.positions.end - self.positions.start
    }

    #[getter]
    fn largest(&self) -> u64 {
        self.input.len()
    }

    fn fill(&self, array: &Bound<PyAny>) -> PyResult<()> {
        let filled = (self.fill_as::<u32>(array).or_else(|| self.fill_as::<u64>(array)))
            .or_else(|| self.fill_as::<i32>(array))
            .or_else(|| self.fill_as::<i64>(array));
        filled.unwrap_or_else(|| {
            Err(PyTypeError::new_err("dtype must be uint32, uint64, int32 or int64"))
        })
    }
}

impl Generated {
    /// `None` unless the array holds `K`.
    fn fill_as<K: Key + Element>(&self, array: &Bound<PyAny>) -> Option<PyResult<()>> {
        /// Ctrl-C is heard between so many keys.
        const PART: usize = 1 << 24;
        let (py, mut array) = (array.py(), array.cast::<PyArray1<K>>().ok()?.try_readwrite().ok()?);
        let keys = array.as_slice_mut().ok()?;
        Some(self.input.reader().map_err(raised).and_then(|mut reader| {
            keys.chunks_mut(PART).zip(self.positions.clone().step_by(PART)).try_for_each(
                |(part, first)| {
                    py.detach(|| reader.read(first, part)).map_err(raised)?;
                    py.check_signals()
                },
            )
        }))
    }
}

fn copied(ranks: &PyReadonlyArray1<i64>) -> PyResult<Vec<i64>> {
    let (ranks, mut copy) = (ranks.as_array(), vec![]);
    copy.try_reserve_exact(ranks.len())
        .map_err(|_| PyMemoryError::new_err("no memory to copy the keys"))?;
    copy.extend(ranks);
    Ok(copy)
}

/// `count`'s JSON, for integers that compare as the user's keys do.
#[pyfunction]
fn count(py: Python, flags: Vec<String>, ranks: PyReadonlyArray1<i64>) -> PyResult<String> {
    let ranks = copied(&ranks)?;
    in_background(py, move |cancelled| embedded::count(&flags, ranks, cancelled))
}

fn operations(names: &[String]) -> PyResult<Vec<Operation>> {
    let named = |name: &String| {
        let known = [Operation::Push, Operation::Pop, Operation::Replace]
            .into_iter()
            .find(|own| own.name() == name);
        known.ok_or_else(|| {
            PyValueError::new_err(format!("{name:?} is not an operation: use push, pop, replace"))
        })
    };
    names.iter().map(named).collect()
}

/// Each operation's cost, its limit and the index of what it popped; then the indices in the heap.
type ScriptRun = (Vec<(u32, Option<u32>, Option<usize>)>, Vec<usize>);

#[pyfunction]
fn script(
    py: Python,
    flags: Vec<String>,
    names: Vec<String>,
    ranks: PyReadonlyArray1<i64>,
) -> PyResult<ScriptRun> {
    let (operations, ranks) = (operations(&names)?, copied(&ranks)?);
    in_background(py, move |_| {
        let taken = operations.iter().filter(|&&operation| operation != Operation::Pop).count();
        anyhow::ensure!(
            taken == ranks.len(),
            "each push and replace needs one key, and a pop none"
        );
        let run = embedded::scripted(&flags)?.run_script(
            &operations,
            |a, b| ranks[a].cmp(&ranks[b]),
            |_| (),
        )?;
        Ok((
            run.outcomes.iter().map(|done| (done.cost, done.limit, done.popped)).collect(),
            run.heap,
        ))
    })
}

/// The caveat of the library that some flags choose.
#[pyfunction]
fn caveat(flags: Vec<String>) -> PyResult<Option<&'static str>> {
    Ok(embedded::problem(&flags).map_err(raised)?.model().caveat())
}

/// Each key's rank and its spelling.
#[derive(FromPyObject)]
struct Shown(Vec<i64>, Vec<String>);

impl heapworst_pictures::Keys for Shown {
    fn count(&self) -> usize {
        self.0.len().min(self.1.len())
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.0[a].cmp(&self.0[b])
    }

    fn spelling(&self, index: usize) -> String {
        self.1[index].clone()
    }
}

/// The tree as text and as SVG.
#[pyfunction]
fn draw(
    py: Python,
    flags: Vec<String>,
    keys: Shown,
    sift: Option<usize>,
    path: Option<usize>,
) -> PyResult<(String, String)> {
    in_background(py, move |_| {
        let mark = sift.map(Mark::Sift).or(path.map(Mark::Path)).unwrap_or_default();
        let tree = Tree::marked(embedded::problem(&flags)?, &keys, mark)?;
        Ok((tree.text(), tree.svg()))
    })
}

/// The run of a sort, or of a script, as text and as a page.
#[pyfunction]
fn trace(
    py: Python,
    flags: Vec<String>,
    keys: Shown,
    names: Option<Vec<String>>,
) -> PyResult<(String, String)> {
    let script = names.as_deref().map(operations).transpose()?;
    in_background(py, move |_| {
        let recording = match script {
            Some(script) => Recording::of_script(embedded::scripted(&flags)?, &script, &keys)?,
            None => Recording::of(embedded::problem(&flags)?, &keys)?,
        };
        Ok((recording.text(), recording.html()))
    })
}

#[pyfunction]
fn plot_keys(ranks: PyReadonlyArray1<i64>, y_label: &str) -> PyResult<String> {
    Chart::array_svg("Your keys", y_label, &copied(&ranks)?).map_err(raised)
}

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::own_code::{Referee, fallback, identify};
    #[pymodule_export]
    use super::{Generated, caveat, count, draw, main, plot_keys, run, script, trace};
}
