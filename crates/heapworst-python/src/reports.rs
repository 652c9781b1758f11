//! The questions that take no keys.

use std::sync::atomic::AtomicBool;

use heapworst::Goal;
use heapworst_reports::{
    BoundReport, CensusReport, ClaimsReport, GameReport, HereditaryReport, ModelsReport, Opening,
    Result, SearchReport, Span, TableReport, VerifyReport, named,
};
use pyo3::prelude::*;

use crate::job::{Cache, Fields, Job};
use crate::problem::{Problem, raised};

/// The report if arithmetic or the cache gives it. That takes less time than starting a thread.
#[pyfunction]
pub fn bound_at_once(problem: &Problem, n: u64, cache: &Cache) -> Option<Fields<BoundReport>> {
    // Any search or construction stops before it begins.
    BoundReport::new(cache.host(&AtomicBool::new(true)), problem.0, n).ok().map(Fields)
}

#[pyfunction]
pub fn bound(problem: &Problem, n: u64) -> Job {
    let problem = problem.0;
    Job::new(move |own| BoundReport::new(own.host, problem, n).map(Fields))
}

fn parsed(spans: &[String]) -> Result<Vec<Span>> {
    spans.iter().map(|span| span.parse()).collect()
}

#[pyfunction]
pub fn verify(problem: &Problem, spans: Vec<String>) -> Job {
    let problem = problem.0;
    Job::new(move |own| {
        VerifyReport::new(own.host, problem, &parsed(&spans)?, &mut |_| ()).map(Fields)
    })
}

#[pyfunction]
pub fn table(problem: &Problem, spans: Vec<String>, columns: Vec<String>) -> Job {
    let problem = problem.0;
    Job::new(move |own| {
        let columns: Vec<_> = columns.iter().map(|name| named(name)).collect::<Result<_>>()?;
        TableReport::new(own.host, problem, &columns, &parsed(&spans)?).map(Fields)
    })
}

#[pyfunction]
pub fn search(problem: &Problem, n: u64, best: bool) -> Job {
    let (problem, goal) = (problem.0, if best { Goal::Best } else { Goal::Worst });
    Job::new(move |own| SearchReport::new(own.host, problem, n, goal).map(Fields))
}

#[pyfunction]
pub fn census(problem: &Problem, n: u64, worst: bool) -> Job {
    let problem = problem.0;
    Job::new(move |own| CensusReport::new(own.host, problem, n, worst).map(Fields))
}

#[pyfunction]
pub fn claims() -> Job {
    Job::new(|own| ClaimsReport::new(own.host).map(Fields))
}

#[pyfunction]
pub fn hereditary() -> Job {
    Job::new(|own| HereditaryReport::new(own.host, true).map(Fields))
}

#[pyfunction]
pub fn models() -> Fields<ModelsReport> {
    Fields(ModelsReport::default())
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
    Ok(Job::new(|own| Ok(Fields(GameReport::new(&opening.play(own.host)?)))))
}
