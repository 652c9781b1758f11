//! The charts, and the list of them.

use std::fmt;

use heapworst::Problem;
use heapworst_pictures::{Chart, Plot};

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
    chart.plot(host.searcher_of(problem)?, sizes.transpose()?)
}

/// The name of each chart, with a line about it.
#[derive(Clone, Copy, Debug)]
pub struct ChartsReport;

serialize_as!(ChartsReport, |_| Vec::from_iter(
    Chart::ALL.iter().map(|own| object! { name: own.name(), about: own.about() })
));

impl Report for ChartsReport {}

impl fmt::Display for ChartsReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "These are the charts that `plot` draws. Their symbols are the paper's.")?;
        Chart::ALL.iter().try_for_each(|own| writeln!(out, "{:11} {}", own.name(), own.about()))
    }
}
