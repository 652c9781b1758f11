//! The questions that take no keys.

use std::sync::atomic::AtomicBool;

use heapworst::Goal;
use heapworst_reports::{
    BoundReport, CensusReport, ClaimsReport, GameReport, HeavierReport, HereditaryReport,
    ModelsReport, Opening, Result, SearchReport, Span, Table, TableFormat, VerifyReport, named,
};
use pyo3::prelude::*;

use crate::job::{Fields, Job, host};
use crate::problem::{Problem, raised};

/// The report if arithmetic gives it. That takes less time than starting a thread.
#[pyfunction]
pub fn bound_at_once(problem: &Problem, n: u64) -> Option<Fields<BoundReport>> {
    // The host is cancelled already, so any search or construction stops before it begins.
    BoundReport::new(host(&AtomicBool::new(true)), problem.0, n).ok().map(Fields)
}

#[pyfunction]
pub fn bound(problem: &Problem, n: u64) -> Job {
    let problem = problem.0;
    Job::new(move |worker| BoundReport::new(worker.host, problem, n).map(Fields))
}

pub fn parsed(spans: &[String]) -> Result<Vec<Span>> {
    spans.iter().map(|span| span.parse()).collect()
}

#[pyfunction]
pub fn verify(problem: &Problem, spans: Vec<String>) -> Job {
    let problem = problem.0;
    Job::new(move |worker| {
        VerifyReport::new(worker.host, problem, &parsed(&spans)?, &mut |_| ()).map(Fields)
    })
}

#[pyfunction]
pub fn table(problem: &Problem, spans: Vec<String>, columns: Vec<String>) -> Job {
    let problem = problem.0;
    Job::new(move |worker| {
        let columns: Vec<_> = columns.iter().map(|name| named(name)).collect::<Result<_>>()?;
        Table::new(worker.host, problem, &columns, &parsed(&spans)?, TableFormat::Json)?
            .rows()
            .map(Fields)
    })
}

#[pyfunction]
pub fn search(problem: &Problem, n: u64, best: bool) -> Job {
    let (problem, goal) = (problem.0, if best { Goal::Best } else { Goal::Worst });
    Job::new(move |worker| SearchReport::new(worker.host, problem, n, goal).map(Fields))
}

#[pyfunction]
pub fn heavier(problem: &Problem, n: u64, effort: u64, seed: u64) -> Job {
    let problem = problem.0;
    Job::new(move |worker| HeavierReport::new(worker.host, problem, n, effort, seed).map(Fields))
}

#[pyfunction]
pub fn census(problem: &Problem, n: u64, worst: bool) -> Job {
    let problem = problem.0;
    Job::new(move |worker| CensusReport::new(worker.host, problem, n, worst).map(Fields))
}

#[pyfunction]
pub fn claims() -> Job {
    Job::new(|worker| ClaimsReport::new(worker.host).map(Fields))
}

#[pyfunction]
pub fn hereditary() -> Job {
    Job::new(|worker| HereditaryReport::new(worker.host, true).map(Fields))
}

#[pyfunction]
pub fn models() -> Fields<ModelsReport> {
    Fields(ModelsReport)
}

/// The game after one of these openings.
#[pyfunction]
pub fn play(
    pulls: Vec<u32>,
    moves: Vec<usize>,
    strategy: Option<(String, u64)>,
    heap: Option<Vec<i64>>,
) -> PyResult<Job> {
    let opening = match (strategy, heap) {
        (Some((name, n)), _) => Opening::Strategy(named(&name).map_err(raised)?, n),
        (None, Some(heap)) => Opening::Heap(heap),
        (None, None) if moves.is_empty() => Opening::Pulls(pulls),
        (None, None) => Opening::Moves(moves),
    };
    Ok(Job::new(|worker| Ok(Fields(GameReport(opening.play(worker.host)?)))))
}
