//! A table as lines of text, each made when it is wanted.

use std::ops::RangeInclusive;

use heapworst::{Phase, Problem};
use heapworst_messages::{Message, choose, ensure, message};

use super::column::{Cell, Column, Kind};
use super::plan::{self, Columns, Row};
use crate::text::joined;
use crate::{Host, Result, Span};

/// How a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    /// Aligned columns.
    Text,
    /// Comma-separated values.
    Csv,
    /// A JSON array with a row on each line.
    Json,
    /// An OEIS b-file: one column of exact integers.
    BFile,
}

/// A table of any length, which is never held whole. It gives the line for each size in turn, with no
/// line break. Its [`header`](Self::header) belongs before them.
#[derive(Clone, Debug)]
pub struct TableLines<'a> {
    host: Host<'a>,
    left: RangeInclusive<u64>,
    sizes: Span,
    format: TableFormat,
    contents: Contents,
}

#[derive(Clone, Debug)]
enum Contents {
    /// The last row is the widest, so it is worked out first.
    Rows {
        plan: Columns,
        last: Row,
        widths: Vec<usize>,
    },
    Sequence {
        problem: Problem,
        column: Column,
    },
}

impl<'a> TableLines<'a> {
    /// The table of `columns`, or of the maxima if there are none.
    pub fn new(
        host: Host<'a>,
        problem: Problem,
        columns: &[Column],
        sizes: Span,
        format: TableFormat,
    ) -> Result<Self> {
        // A merge has a least size, which is better refused before the header is written.
        if problem.merge() > Some(sizes.first) {
            host.solver_of(problem).quick_bound(sizes.first)?;
        }
        let contents = if format == TableFormat::BFile {
            plan::check(problem, columns)?;
            let column = sequence(columns)?;
            Contents::Sequence { problem: column.problem(problem), column }
        } else {
            let plan = Columns::new(host, problem, columns, sizes.last)?;
            let last = plan.row(host, sizes.last)?;
            Contents::Rows { plan, widths: widths(&last), last }
        };
        Ok(Self { host, left: sizes.sizes(), sizes, format, contents })
    }

    /// The line before the rows, if the format has one.
    pub fn header(&self) -> Option<String> {
        let Contents::Rows { last, widths, .. } = &self.contents else { return None };
        let names = last.cells.iter().map(|&(name, _)| name.to_owned());
        (self.format != TableFormat::Json).then(|| line(names, widths, self.format))
    }

    fn line(&self, n: u64) -> Result<String> {
        match &self.contents {
            Contents::Sequence { problem, column } => {
                let solver = self.host.solver_of(*problem);
                let bound = match column.is_a_cost() && n <= plan::CONSTRUCTED_FOR_A_STATUS_UP_TO {
                    true => solver.bound(n)?,
                    false => solver.quick_bound(n)?,
                };
                ensure!(
                    bound.exact().is_some() || !column.is_a_cost(),
                    "a b-file holds exact terms, but N = {n} is only bracketed",
                    "end the range before it"
                );
                Ok(format!("{n} {}", plain(column.cell(solver, n, || Ok(bound))?, self.format)))
            }
            Contents::Rows { plan, last, widths } => {
                let row = if n == self.sizes.last { last.clone() } else { plan.row(self.host, n)? };
                if self.format != TableFormat::Json {
                    return Ok(row_line(&row, widths, self.format));
                }
                let before = if n == self.sizes.first { "[" } else { "," };
                let after = if n == self.sizes.last { "]" } else { "" };
                Ok(format!("{before}{}{after}", serde_json::to_string(&row).map_err(Message::new)?))
            }
        }
    }
}

impl Iterator for TableLines<'_> {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        self.left.next().map(|n| self.line(n))
    }
}

fn sequence(columns: &[Column]) -> Result<Column> {
    match *columns {
        [] => Some(Column(Kind::Cost(Phase::All))),
        [Column(Kind::Paper(function))] if !function.is_integer() => None,
        [Column(Kind::Status)] => None,
        [column] => Some(column),
        _ => None,
    }
    .ok_or_else(|| {
        message!("a b-file holds one integer sequence", choose("columns", "NAME")).into()
    })
}

/// Those of columns that are as wide as `row`.
pub(super) fn widths(row: &Row) -> Vec<usize> {
    row.cells
        .iter()
        .map(|&(name, cell)| plain(cell, TableFormat::Text).len().max(name.len()))
        .collect()
}

pub(super) fn row_line(row: &Row, widths: &[usize], format: TableFormat) -> String {
    line(row.cells.iter().map(|&(_, cell)| plain(cell, format)), widths, format)
}

pub(super) fn line(
    cells: impl Iterator<Item = String>,
    widths: &[usize],
    format: TableFormat,
) -> String {
    match format {
        TableFormat::Csv => joined(cells, ","),
        _ => joined(cells.zip(widths).map(|(cell, width)| format!("{cell:>width$}")), "  "),
    }
}

fn plain(cell: Cell, format: TableFormat) -> String {
    match (cell, format) {
        (Cell::Integer(value), _) => value.to_string(),
        (Cell::Word(word), _) => word.to_owned(),
        (Cell::Real(real), TableFormat::Text) => format!("{real:.6}"),
        (Cell::Real(real), _) => serde_json::Value::from(real).to_string(),
        (Cell::Missing, TableFormat::Csv) => String::new(),
        (Cell::Missing, _) => "-".to_owned(),
    }
}
