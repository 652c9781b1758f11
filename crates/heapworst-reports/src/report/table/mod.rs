//! The maxima and the paper's other functions, size by size.

mod column;
mod lines;
mod plan;

use std::fmt;

use heapworst::Problem;
use serde::Serialize;

pub use column::{Cell, Column};
pub use lines::{TableFormat, TableLines};
use plan::Columns;
pub use plan::Row;

use crate::{Host, Report, Result, Span};

/// What a row takes here and again in a front end, for the usual few columns.
const BYTES_A_ROW: u128 = 600;

/// A whole table, with a row for each size. [`TableLines`] writes one that is too long to hold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct TableReport {
    /// One row for each size.
    pub rows: Vec<Row>,
}

impl TableReport {
    /// The table of `columns`, or of the maxima if there are none, for every size of `spans`.
    pub fn new(host: Host, problem: Problem, columns: &[Column], spans: &[Span]) -> Result<Self> {
        let rows: u128 = spans.iter().map(|span| u128::from(span.count())).sum();
        host.ensure_room(rows * BYTES_A_ROW, "this table", "ask for fewer sizes")?;
        let largest = spans.iter().map(|span| span.last).max().unwrap_or(0);
        let plan = Columns::new(host, problem, columns, largest)?;
        let sizes = spans.iter().flat_map(|span| span.sizes());
        Ok(Self { rows: sizes.map(|n| plan.row(host, n)).collect::<Result<_>>()? })
    }
}

impl Report for TableReport {}

impl fmt::Display for TableReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(first) = self.rows.first() else { return Ok(()) };
        let wider =
            |a: Vec<usize>, b: Vec<usize>| a.into_iter().zip(b).map(|(a, b)| a.max(b)).collect();
        let widths = self.rows.iter().map(lines::widths).fold(lines::widths(first), wider);
        let names = first.cells.iter().map(|&(name, _)| name.to_owned());
        writeln!(out, "{}", lines::line(names, &widths, TableFormat::Text))?;
        self.rows.iter().try_for_each(|row| {
            writeln!(out, "{}", lines::row_line(row, &widths, TableFormat::Text))
        })
    }
}
