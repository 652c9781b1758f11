//! Keys on their way between Python and Rust.

use std::cmp::Ordering;

use numpy::{Element, PyArray1, PyReadonlyArray1};
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;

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

/// Each key's rank and its spelling, the lengths of a merge's runs, and any labels.
#[derive(FromPyObject)]
pub struct Shown(Vec<i64>, Vec<String>, Option<Vec<usize>>, Vec<Option<String>>);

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

    /// Python puts the user's own object in the place of each index.
    fn json_text(&self, index: usize) -> String {
        index.to_string()
    }

    fn label(&self, index: usize) -> Option<String> {
        self.3.get(index)?.clone()
    }

    fn run_lengths(&self) -> Option<&[usize]> {
        self.2.as_deref()
    }
}
