//! A comparison as a table and as a chart.

use std::fmt;

use heapworst_pictures::{Contender, Plot};
use itertools::Itertools;

use super::legend::heading;
use super::{CompareReport, CompareRow, RowCost};
use crate::sheet::Sheet;
use crate::{Cell, Report, Result, Row, TableFormat};

/// In text, a row's libraries stand under it, so many to a line.
const NAMES_IN_A_LINE: usize = 7;

impl CompareRow {
    fn cells(&self) -> Vec<(&'static str, Cell)> {
        let mut cells =
            vec![("n", Cell::Integer(self.n.into())), ("name", Cell::words(&self.name))];
        match self.cost {
            RowCost::Counted { counted } => cells.push(("counted", Cell::Integer(counted))),
            RowCost::OfASize { mean, total, upper, status, .. } => {
                cells.extend(["mean", "error"].into_iter().zip(Cell::mean(mean)));
                cells.extend([("total", Cell::count(total)), ("upper", Cell::Integer(upper))]);
                cells.push(("status", Cell::words(status.name())));
            }
        }
        cells
    }

    /// A row that has log₂N! for its mean, and no worst case.
    fn floor(&self) -> Option<Vec<(&'static str, Cell)>> {
        let floor = self.log2_factorial()?;
        let cell = |(name, own)| match name {
            "n" => (name, own),
            "name" => (name, Cell::words("log₂N!")),
            "mean" => (name, Cell::Real(floor, 1)),
            _ => (name, Cell::Missing),
        };
        Some(self.cells().into_iter().map(cell).collect())
    }

    fn contender(&self) -> Contender {
        let lower = if let RowCost::OfASize { total, .. } = self.cost { total } else { None };
        let (name, upper) = (self.name.clone(), self.upper());
        Contender { name, n: self.n, typical: self.typical(), lower, upper }
    }
}

impl CompareReport {
    /// Each row, with the libraries that stand under it. A format with no room for those has them as a column.
    fn laid_out(&self, format: TableFormat) -> (Sheet, Vec<Row>, Vec<Vec<&'static str>>) {
        let is_csv = format == TableFormat::Csv;
        let has_remarks = matches!(format, TableFormat::Text | TableFormat::Latex);
        let has_exchanges = self.rows.iter().any(|row| row.total_with_exchanges.is_some());
        let (mut rows, mut remarks) = (vec![], vec![]);
        let mut add = |mut cells: Vec<(&'static str, Cell)>, libraries: &[&'static str], is_new| {
            cells.retain(|own| own.0 != "n" || is_csv || !self.has_one_size());
            cells.extend((!has_remarks).then(|| ("libraries", Cell::Words(libraries.join(", ")))));
            cells.iter_mut().for_each(|(name, _)| *name = heading(name, format));
            rows.push(Row { cells });
            remarks.push(if has_remarks && is_new { libraries.to_vec() } else { vec![] });
        };
        for size in self.rows.chunk_by(|a, b| a.n == b.n) {
            size[0].floor().filter(|_| !is_csv).into_iter().for_each(|own| add(own, &[], false));
            for row in size {
                let (mut cells, floor) = (row.cells(), row.log2_factorial().filter(|_| is_csv));
                let exchanged = ("total-with-exchanges", Cell::count(row.total_with_exchanges));
                cells.extend(has_exchanges.then_some(exchanged));
                cells.extend(floor.map(|own| ("log2-factorial", Cell::Real(own, 1))));
                // Once is enough, and a row that is named after its only library need not list it.
                let is_named = row.about.problem.model().library().as_slice() == row.libraries;
                add(cells, &row.libraries, row.n == self.rows[0].n && !is_named);
            }
        }
        (Sheet::new(format, true, &rows), rows, remarks)
    }

    /// The columns' names and then each row's cells, as people are shown them.
    pub fn grid(&self) -> Vec<Vec<String>> {
        let (sheet, rows, _) = self.laid_out(TableFormat::Markdown);
        let names = rows[0].cells.iter().map(|own| own.0.to_owned()).collect();
        let cells =
            rows.iter().map(|row| row.cells.iter().map(|own| sheet.spelt(&own.1)).collect());
        [names].into_iter().chain(cells).collect()
    }

    /// The table. In Markdown and LaTeX its legend comes with it.
    pub fn table(&self, format: TableFormat) -> String {
        if format == TableFormat::Json {
            return self.json() + "\n";
        }
        let (mut sheet, rows, libraries) = self.laid_out(format);
        let (mut lines, mut last_size) = (sheet.header(), None);
        for (row, names) in rows.iter().zip(libraries) {
            let across = if format == TableFormat::Text { NAMES_IN_A_LINE } else { usize::MAX };
            let is_a_new_size = !self.has_one_size()
                && last_size.replace(&row.cells[0]).is_some_and(|last| *last != row.cells[0]);
            lines.extend((is_a_new_size && format == TableFormat::Latex).then(|| "\\hline".into()));
            let turn = sheet.turn_before(row, &names.join(", "));
            lines.push(turn.unwrap_or_default() + &sheet.line(row));
            lines.extend(names.chunks(across).map(|names| sheet.remark(&names.join(", "))));
        }
        match format {
            TableFormat::Latex => {
                lines.push("\\hline".into());
                lines.extend(self.legend(format).iter().map(|own| sheet.remark(own)));
            }
            TableFormat::Markdown => lines.extend([String::new(), self.legend(format).join(" ")]),
            _ => {}
        }
        lines.into_iter().chain(sheet.footer()).map(|line| line + "\n").collect()
    }

    /// A bar for each row, or over several sizes a line for each heap.
    pub fn chart(&self) -> Result<Plot> {
        let typical =
            if self.rows[0].upper().is_some() { "mean on random keys" } else { "counted" };
        // Over several sizes, log₂N! is a line among the means.
        let floor = |row: &CompareRow| {
            let (name, typical) = ("log₂N!".into(), Some(row.log2_factorial()?));
            Some(Contender { name, n: row.n, typical, lower: None, upper: None })
        };
        let sizes = self.rows.iter().unique_by(|row| row.n).filter(|_| !self.has_one_size());
        let rows = sizes.filter_map(floor).chain(self.rows.iter().map(CompareRow::contender));
        let rows = rows.collect_vec();
        Plot::of_contest(&self.task(), self.problem().cost().name(), typical, &rows)
    }
}

impl fmt::Display for CompareReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let measure = if self.rows[0].upper().is_some() { " on random keys" } else { "" };
        writeln!(out, "{}, with the cheapest way{measure} first:", self.task())?;
        out.write_str(&self.table(TableFormat::Text))?;
        self.legend(TableFormat::Text).iter().try_for_each(|line| writeln!(out, "{line}"))
    }
}
