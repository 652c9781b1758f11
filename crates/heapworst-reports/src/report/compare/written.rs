//! A comparison as a table and as a chart.

use std::fmt;

use heapworst::{Cost, Phase};
use heapworst_pictures::{Contender, Plot};
use itertools::Itertools;

use super::{CompareReport, CompareRow, RowCost};
use crate::sentences::{SWAPS_IN_SIFTS, Whose, work};
use crate::sheet::Sheet;
use crate::text::quantity;
use crate::{Cell, Report, Result, Row, TableFormat};

/// In text, a row's libraries stand under it, so many to a line.
const NAMES_IN_A_LINE: usize = 7;

const THE_ENDS: &str = "total, upper: the two ends of the worst case. \
Some input costs the first, and none more than the second.";
const THE_FLOOR: &str = "log₂N!: no sort makes fewer comparisons, on average or at worst.";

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

    fn log2_factorial(&self) -> Option<f64> {
        if let RowCost::OfASize { log2_factorial, .. } = self.cost { log2_factorial } else { None }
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
    fn has_one_size(&self) -> bool {
        self.rows.iter().map(|row| row.n).all_equal()
    }

    /// What is run, such as "Sorting 500 distinct keys".
    pub fn task(&self) -> String {
        let (problem, first) = (self.problem(), &self.rows[0]);
        let task = match first.cost {
            _ if self.is_a_script => {
                format!(
                    "Running {} on a {}-heap",
                    quantity(first.n, "operations"),
                    problem.model().order().name()
                )
            }
            RowCost::Counted { .. } => work(problem, Some(first.n), Whose::Users),
            _ => work(problem, self.has_one_size().then_some(first.n), Whose::Any),
        };
        match problem.phase() {
            Phase::All => task,
            phase => format!("{task}, in the {} phase", phase.name()),
        }
    }

    /// The sentences that say what the columns hold.
    pub fn legend(&self) -> Vec<String> {
        let (problem, first) = (self.problem(), &self.rows[0]);
        let (unit, order) = (problem.cost().name(), problem.model().order().name());
        let is_counted = matches!(first.cost, RowCost::Counted { .. });
        let has_one_order = self.is_a_script || (is_counted && problem.capacity().is_some());
        let other_order = "even if its name alone stands for the other order.";
        let lines = [
            (
                is_counted,
                format!("counted: the {unit} of a real run, which says nothing of other inputs."),
            ),
            (has_one_order, format!("Each is a {order}-heap here, {other_order}")),
            (self.is_a_script, "A heap that cannot run this script has no row.".into()),
            (
                !is_counted,
                format!("mean, error: the {unit} on random keys, with their standard error."),
            ),
            (!is_counted, THE_ENDS.into()),
            (first.log2_factorial().is_some(), THE_FLOOR.into()),
            (problem.cost() == Cost::Swaps, SWAPS_IN_SIFTS.into()),
        ];
        lines.into_iter().filter_map(|(applies, line)| applies.then_some(line)).collect()
    }

    /// Each row, with the libraries that stand under it. A format with no room for those has them as a column.
    fn laid_out(&self, format: TableFormat) -> (Sheet, Vec<Row>, Vec<Vec<&'static str>>) {
        let is_csv = format == TableFormat::Csv;
        let has_remarks = matches!(format, TableFormat::Text | TableFormat::Latex);
        let has_exchanges = self.rows.iter().any(|row| row.total_with_exchanges.is_some());
        let (mut rows, mut remarks) = (vec![], vec![]);
        let mut add = |mut cells: Vec<(&'static str, Cell)>, libraries: &[&'static str], is_new| {
            cells.retain(|own| own.0 != "n" || is_csv || !self.has_one_size());
            cells.extend((!has_remarks).then(|| ("libraries", Cell::Words(libraries.join(", ")))));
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
        let (sheet, rows, libraries) = self.laid_out(format);
        let (mut lines, mut last_size) = (sheet.header(), None);
        for (row, names) in rows.iter().zip(libraries) {
            let across = if format == TableFormat::Text { NAMES_IN_A_LINE } else { usize::MAX };
            let is_a_new_size = !self.has_one_size()
                && last_size.replace(&row.cells[0]).is_some_and(|last| *last != row.cells[0]);
            lines.extend((is_a_new_size && format == TableFormat::Latex).then(|| "\\hline".into()));
            lines.push(sheet.line(row));
            lines.extend(names.chunks(across).map(|names| sheet.remark(&names.join(", "))));
        }
        match format {
            TableFormat::Latex => {
                lines.push("\\hline".into());
                lines.extend(self.legend().iter().map(|own| sheet.remark(own)));
            }
            TableFormat::Markdown => lines.extend([String::new(), self.legend().join(" ")]),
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
        writeln!(out, "{}, with the cheapest way first:", self.task())?;
        out.write_str(&self.table(TableFormat::Text))?;
        self.legend().iter().try_for_each(|line| writeln!(out, "{line}"))
    }
}
