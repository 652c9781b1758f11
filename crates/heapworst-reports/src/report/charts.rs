//! The charts, and the list of them.

use std::fmt;

use heapworst::Problem;
use heapworst_pictures::{Chart, Plot};
use serde::Serialize;

use crate::{Host, Report, Result, Span};

/// A chart over `sizes` as a user types them. A single N means 2..N, except for a chart of one size.
pub fn chart_of_sizes(
    host: Host,
    problem: Problem,
    chart: Chart,
    sizes: Option<&str>,
) -> Result<Plot> {
    let sizes = sizes.map(|typed| {
        let Span { first, last } = typed.parse()?;
        Result::Ok(if typed.contains("..") { first..=last } else { last.min(2)..=last })
    });
    Ok(chart.plot(host.searcher_of(problem)?, sizes.transpose()?)?)
}

/// The name of each chart, with a line about it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ChartsReport(Vec<ChartRow>);

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
struct ChartRow {
    name: &'static str,
    about: &'static str,
}

impl Default for ChartsReport {
    fn default() -> Self {
        Self(
            Chart::ALL
                .iter()
                .map(|own| ChartRow { name: own.name(), about: own.about() })
                .collect(),
        )
    }
}

impl Report for ChartsReport {}

impl fmt::Display for ChartsReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "These are the charts that `plot` draws. Their symbols are the paper's.")?;
        self.0.iter().try_for_each(|ChartRow { name, about }| writeln!(out, "{name:11} {about}"))
    }
}
