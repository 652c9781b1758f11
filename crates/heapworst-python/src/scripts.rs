//! Scripts, from their verbs or their text, and running them.

use std::sync::Arc;

use heapworst::Operation;
use heapworst_keys::Takes;
use heapworst_reports::{CounterexampleReport, Result, ScriptReport, Verb, named};
use pyo3::prelude::*;

use crate::job::{Fields, Job};
use crate::keys::{Shown, copied};
use crate::problem::{Keywords, Problem, raised, request, warnings};

/// Operations, without their keys.
#[pyclass(frozen)]
pub struct Script(pub Arc<heapworst_reports::Script>);

#[pymethods]
impl Script {
    #[new]
    fn new(verbs: Vec<String>) -> PyResult<Self> {
        let verbs = verbs.iter().map(|verb| verb.parse()).collect::<Result<Vec<Verb>>>();
        Ok(Self(heapworst_reports::Script::of_verbs(verbs.map_err(raised)?).into()))
    }

    fn starting_with(&self, count: usize) -> PyResult<Self> {
        Ok(Self((*self.0).clone().starting_with(count).map_err(raised)?.into()))
    }

    /// Whether a refusal could quote a key: one that is missing, or out of order at the start.
    #[getter]
    fn may_name_a_key(&self) -> bool {
        let (plan, seeking) = (self.0.plan(), [Operation::Remove, Operation::Change]);
        plan.first_keys() > 0 || plan.operations().iter().any(|own| seeking.contains(own))
    }

    fn building_first(&self) -> Self {
        Self((*self.0).clone().building_first().into())
    }
}

/// The main name of a verb.
#[pyfunction]
pub fn verb(name: &str) -> PyResult<&'static str> {
    let verb = name.parse::<Verb>().map_err(raised)?;
    Ok(verb
        .operation
        .map_or(if verb.takes == Takes::Array { "heap" } else { "size" }, Operation::name))
}

/// Gives the script, each key as JSON, their labels, and the reader's notes.
#[pyfunction]
pub fn read_script(
    bytes: &[u8],
    name: String,
    reading: Keywords,
    follows_words: Option<bool>,
) -> PyResult<Job> {
    let (bytes, options) = (copied(bytes)?, request(&reading)?.reading);
    Ok(Job::new(move |worker| {
        let bytes = worker.watched(&bytes);
        let (script, keys) =
            heapworst_reports::Script::read_after(&name, bytes, &options, follows_words)?;
        let texts = Vec::from_iter((0..keys.len()).map(|at| keys.json_text(at)));
        let labels = Vec::from_iter((0..keys.len()).map(|at| keys.label(at).map(String::from)));
        let notes = warnings(&name, keys.notes());
        Ok((Script(script.into()), texts, labels, notes))
    }))
}

/// Gives what is measured; each operation's cost and limit; and the index and the label of each key
/// that was popped, of each that was peeked at, and of each in the heap.
#[pyfunction]
pub fn script(problem: &Problem, script: &Script, keys: Shown) -> Job {
    let (choices, script) = (problem.1, script.0.clone());
    Job::new(move |worker| {
        let report = ScriptReport::new(worker.host, choices.problem_for(&script)?, &script, &keys)?;
        let (run, labelled) = (&report.run, |key| (key, report.label(key)));
        let costs = Vec::from_iter(run.outcomes.iter().map(|done| (done.cost, done.limit)));
        let lists = [Vec::from_iter(report.popped()), report.peeked().collect(), run.heap.clone()];
        Ok((
            Fields(report.about),
            costs,
            lists.map(|keys| Vec::from_iter(keys.into_iter().map(labelled))),
        ))
    })
}

#[pyfunction]
pub fn counterexample(problem: &Problem, fault: String) -> Job {
    let problem = problem.0;
    Job::new(move |_| CounterexampleReport::new(problem, named(&fault)?).map(Fields))
}
