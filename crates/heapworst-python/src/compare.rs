//! One workload under many heaps.

use heapworst_reports::{Compare, CompareReport, Host, Result, TableFormat};
use numpy::PyReadonlyArray1;
use pyo3::prelude::*;

use crate::job::{Fields, Job};
use crate::keys::{Shown, owned};
use crate::problem::{Keywords, Problem, raised, request};
use crate::reports::parsed;
use crate::scripts::Script;

/// The options of a comparison.
#[pyclass(frozen)]
pub struct Comparing(Compare);

impl Comparing {
    /// Gives the report's fields, its text, its other tables, and its chart if it has one.
    fn job(
        &self,
        work: impl FnOnce(&Compare, Host) -> Result<CompareReport> + Send + 'static,
    ) -> Job {
        let compare = self.0.clone();
        Job::new(move |worker| {
            let report = work(&compare, worker.host)?;
            let tables = [TableFormat::Csv, TableFormat::Markdown, TableFormat::Latex]
                .map(|own| report.table(own));
            let (text, svg) =
                (report.to_string(), report.chart().ok().and_then(|own| own.svg(false).ok()));
            Ok((Fields(report), text, tables, svg))
        })
    }
}

#[pymethods]
impl Comparing {
    #[new]
    fn new(keywords: Keywords, models: Option<&str>) -> PyResult<Self> {
        Compare::new(&request(&keywords)?, models).map(Self).map_err(raised)
    }

    /// The problem under which the user's runs are read.
    fn reading(&self) -> PyResult<Problem> {
        Ok(Problem(self.0.reading().problem().map_err(raised)?, self.0.reading()))
    }

    fn sizes(&self, spans: Vec<String>) -> Job {
        self.job(move |compare, host| compare.sizes(host, &parsed(&spans)?))
    }

    fn keys(&self, ranks: PyReadonlyArray1<i64>, lengths: Option<Vec<usize>>) -> PyResult<Job> {
        let ranks = owned(&ranks)?;
        Ok(self.job(move |compare, host| compare.keys(host, &ranks, lengths.as_deref())))
    }

    fn script(&self, script: &Script, keys: Shown) -> Job {
        let script = script.0.clone();
        self.job(move |compare, host| compare.script(host, &script, &keys))
    }
}
