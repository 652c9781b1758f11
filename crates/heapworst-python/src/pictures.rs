//! Trees, traces and charts.

use std::cmp::Ordering;

use heapworst_pictures::Mark;
use heapworst_reports::{TraceReport, TreeReport, chart_of_keys, chart_of_sizes, named};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::inputs::{owned, script_of};
use crate::job::Job;
use crate::problem::Problem;

/// Each key's rank and its spelling, and the lengths of a merge's runs.
#[derive(FromPyObject)]
pub struct Shown(Vec<i64>, Vec<String>, Option<Vec<usize>>);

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

    fn run_lengths(&self) -> Option<&[usize]> {
        self.2.as_deref()
    }
}

/// Gives the tree as text and as SVG.
#[pyfunction]
pub fn draw(problem: &Problem, keys: Shown, sift: Option<usize>, path: Option<usize>) -> Job {
    let (problem, mark) = (problem.0, sift.map(Mark::Sift).or(path.map(Mark::Path)));
    Job::new(move |own| {
        let tree = TreeReport::new(own.host, problem, &keys, mark.unwrap_or_default())?.tree;
        Ok((tree.text(), tree.svg()))
    })
}

/// Gives the run of a sort, or of the script with these operations, as text and as a page.
#[pyfunction]
pub fn trace(problem: &Problem, keys: Shown, names: Option<Vec<String>>) -> Job {
    let problem = problem.0;
    Job::new(move |own| {
        let script = names.as_deref().map(script_of).transpose()?;
        let report = match &script {
            Some(script) => TraceReport::of_script(own.host, problem, script, &keys)?,
            None => TraceReport::new(own.host, problem, &keys)?,
        };
        Ok((report.recording.text(), report.html(own.host)?))
    })
}

#[pyfunction]
pub fn plot(problem: &Problem, name: String, sizes: Option<String>) -> Job {
    let problem = problem.0;
    Job::new(move |own| chart_of_sizes(own.host, problem, named(&name)?, sizes.as_deref()))
}

#[pyfunction]
pub fn plot_keys(integers: PyReadonlyArray1<i64>, are_ranks: bool) -> PyResult<Job> {
    let integers = owned(&integers)?;
    Ok(Job::new(move |_| chart_of_keys("Your keys", &integers, are_ranks)))
}

/// Gives the PNG, or `None` if it is too large to paint.
#[pyfunction]
pub fn png(svg: String) -> Job {
    Job::new(move |_| Ok(heapworst_cli::png(&svg, &|_| ()).ok()))
}
