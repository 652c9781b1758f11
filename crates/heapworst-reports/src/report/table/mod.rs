//! The maxima, the mean and the paper's other functions, size by size.

mod column;
mod plan;

use heapworst::{Phase, Problem};
use heapworst_messages::{Message, choose, refuse};

pub use column::Column;
use column::Kind;
use plan::Columns;

use crate::sheet::Sheet;
use crate::{Host, Result, Row, Span, TableFormat};

/// What a row takes here and again in a front end, for the usual few columns.
const BYTES_A_ROW: u128 = 600;

/// A table with a row for each size. Each row is worked out when it is wanted.
#[derive(Clone, Debug)]
pub struct Table<'a> {
    host: Host<'a>,
    plan: Columns,
    spans: &'a [Span],
    format: TableFormat,
}

impl<'a> Table<'a> {
    /// The table of `columns`, or of the maxima if there are none, for every size of `spans`.
    pub fn new(
        host: Host<'a>,
        problem: Problem,
        columns: &[Column],
        spans: &'a [Span],
        format: TableFormat,
    ) -> Result<Self> {
        // A merge has a least size, which is better refused before the header is written.
        let smallest = spans.iter().map(|span| span.first).min().unwrap_or(0);
        if problem.merge() > Some(smallest) {
            host.solver_of(problem).quick_bound(smallest)?;
        }
        let plan = match (format, columns) {
            (TableFormat::BFile, []) => {
                Columns::of_a_sequence(problem, Column(Kind::Cost(Phase::All)))?
            }
            (TableFormat::BFile, &[column]) if column.is_an_integer() => {
                Columns::of_a_sequence(problem, column)?
            }
            (TableFormat::BFile, _) => {
                refuse!("a b-file holds one integer sequence", choose("columns", "NAME"))
            }
            _ => Columns::new(host, problem, columns, Span::largest(spans))?,
        };
        Ok(Self { host, plan, spans, format })
    }

    /// All its rows at once, if they fit in memory.
    pub fn rows(&self) -> Result<Vec<Row>> {
        let count: u128 = self.spans.iter().map(|span| u128::from(span.count())).sum();
        self.host.ensure_room(count * BYTES_A_ROW, "this table", "ask for fewer sizes")?;
        Span::each(self.spans).map(|n| self.plan.row(self.host, n)).collect()
    }

    /// Its lines, with no line break after each. It is never held whole.
    pub fn lines(&self) -> Result<impl Iterator<Item = Result<String>>> {
        // The row of the largest size is the widest, so it is worked out first. A b-file needs no widths.
        let Self { format, host, spans, .. } = *self;
        let first = if format == TableFormat::BFile {
            spans.first().map_or(0, |own| own.first)
        } else {
            Span::largest(spans)
        };
        let widest = self.plan.row(host, first)?;
        let is_for_people = matches!(format, TableFormat::Markdown | TableFormat::Latex);
        let mut sheet = Sheet::new(format, is_for_people, std::slice::from_ref(&widest));
        let (header, footer) = match format {
            TableFormat::Json => (vec![], None),
            _ => (sheet.header(), sheet.footer()),
        };
        let last = spans.iter().map(|span| u128::from(span.count())).sum();
        let line = move |(n, number): (u64, u128)| {
            let row = if n == first { widest.clone() } else { self.plan.row(host, n)? };
            if format != TableFormat::Json {
                return Ok(sheet.turn_before(&row, "").unwrap_or_default() + &sheet.line(&row));
            }
            let (before, after) =
                (if number == 1 { "[" } else { "," }, if number == last { "]" } else { "" });
            Ok(format!("{before}{}{after}", serde_json::to_string(&row).map_err(Message::new)?))
        };
        let rows = Span::each(spans).zip(1..).map(line);
        Ok(header.into_iter().map(Ok).chain(rows).chain(footer.map(Ok)))
    }
}
