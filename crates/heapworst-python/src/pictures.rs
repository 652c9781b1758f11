//! Trees, traces and charts.

use heapworst_pictures::{Mark, Plot};
use heapworst_reports::{Draw, Report, Result, TraceReport, chart_of_sizes, named, parse_moment};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::job::Job;
use crate::keys::{Shown, owned};
use crate::problem::Problem;
use crate::scripts::Script;

/// `after`, `steps`, `plain`, `sift` and `path`.
#[derive(FromPyObject)]
pub struct View(Option<String>, bool, bool, Option<usize>, Option<usize>);

/// Gives the drawing as text, as SVG and as TikZ, and the indices of the keys in its last tree.
#[pyfunction]
pub fn draw(problem: &Problem, script: Option<&Script>, keys: Shown, view: View) -> Job {
    let (&Problem(problem, choices), script) = (problem, script.map(|own| own.0.clone()));
    Job::new(move |worker| {
        let (View(after, steps, plain, sift, path), mut draw) = (view, Draw::default());
        draw.after = after.as_deref().map(parse_moment).transpose()?;
        draw.mark = sift.map(Mark::Sift).or(path.map(Mark::Path)).unwrap_or_default();
        (draw.steps, draw.plain, draw.push) = (steps, plain, choices.push);
        let report = match &script {
            Some(script) => {
                draw.script(worker.host, choices.problem_for(script)?, script, &keys)?
            }
            None => draw.keys(worker.host, problem, &keys)?,
        };
        Ok((report.to_string(), report.svg(), report.tikz(), report.last.tree.array().to_vec()))
    })
}

/// Gives the run of a sort or a script as text, as a page and as JSON.
#[pyfunction]
pub fn trace(problem: &Problem, script: Option<&Script>, keys: Shown) -> Job {
    let (&Problem(problem, choices), script) = (problem, script.map(|own| own.0.clone()));
    Job::new(move |worker| {
        let report = match &script {
            Some(script) => {
                TraceReport::of_script(worker.host, choices.problem_for(script)?, script, &keys)?
            }
            None => TraceReport::new(worker.host, problem, &keys)?,
        };
        Ok((report.recording.text(), report.html(worker.host)?, report.json()))
    })
}

/// A chart as SVG, and its points as CSV.
fn drawn(plot: &Plot) -> Result<(String, String)> {
    Ok((plot.svg(false)?, plot.csv()))
}

#[pyfunction]
pub fn plot(problem: &Problem, name: String, sizes: Option<String>) -> Job {
    let problem = problem.0;
    Job::new(move |worker| {
        drawn(&chart_of_sizes(worker.host, problem, named(&name)?, sizes.as_deref())?)
    })
}

#[pyfunction]
pub fn plot_keys(integers: PyReadonlyArray1<i64>, are_ranks: bool) -> PyResult<Job> {
    let integers = owned(&integers)?;
    Ok(Job::new(move |_| drawn(&Plot::of_keys("Your keys", &integers, are_ranks))))
}

/// Gives the PNG, or `None` if it is too large to paint.
#[pyfunction]
pub fn png(svg: String) -> Job {
    Job::new(move |_| Ok(heapworst_cli::png(&svg, &|_| ()).ok()))
}
