//! A comparison as a table and as a chart.

use std::fmt;

use heapworst::{Cost, Phase};
use heapworst_pictures::{Contender, Plot};
use itertools::Itertools;

use super::{CompareReport, CompareRow, RowCost};
use crate::sentences::{Whose, work};
use crate::sheet::Sheet;
use crate::text::quantity;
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

    fn log2_factorial(&self) -> Option<Cell> {
        let RowCost::OfASize { log2_factorial, .. } = self.cost else { return None };
        Some(Cell::Real(log2_factorial?, 1))
    }

    /// The line that shows log₂N! among the means of its size.
    fn floor(&self) -> Option<Vec<(&'static str, Cell)>> {
        let floor = self.log2_factorial()?;
        let cell = |(name, own)| match name {
            "n" => (name, own),
            "name" => (name, Cell::words("log₂N!")),
            "mean" => (name, floor.clone()),
            _ => (name, Cell::Missing),
        };
        Some(self.cells().into_iter().map(cell).collect())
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
        let (problem, unit) = (self.problem(), self.problem().cost().name());
        let has_one_order = self.is_a_script || problem.capacity().is_some();
        let mut lines = match self.rows[0].cost {
            RowCost::Counted { .. } => vec![
                Some(format!("counted: the {unit} of a real run, which says nothing of other inputs.")),
                has_one_order.then(|| {
                    let order = problem.model().order().name();
                    format!("Each is a {order}-heap here, even if its name alone stands for the other order.")
                }),
                self.is_a_script.then(|| "A heap that cannot run this script has no row.".to_owned()),
            ],
            _ => vec![
                Some(format!("mean, error: the {unit} on random keys, with their standard error.")),
                Some("total, upper: the two ends of the worst case. Some input costs the first, and none more than the second.".to_owned()),
                self.rows[0].log2_factorial().map(|_| "log₂N!: no sort makes fewer comparisons, on average or at worst.".to_owned()),
            ],
        };
        lines.push((problem.cost() == Cost::Swaps).then(|| {
            "Only the swaps within sifts count. Add one for each pop, which is N - 1 in a sort."
                .to_owned()
        }));
        lines.into_iter().flatten().collect()
    }

    /// Each row, with the libraries that stand under it. A format with no room for those has them as a column.
    fn laid_out(&self, format: TableFormat) -> (Sheet, Vec<Row>, Vec<Vec<&'static str>>) {
        let is_csv = format == TableFormat::Csv;
        let has_remarks = matches!(format, TableFormat::Text | TableFormat::Latex);
        let (mut rows, mut remarks) = (vec![], vec![]);
        for (size, number) in self.rows.chunk_by(|a, b| a.n == b.n).zip(0..) {
            let floor = size[0].floor().filter(|_| !is_csv).map(|cells| (cells, None));
            for (mut cells, row) in
                floor.into_iter().chain(size.iter().map(|row| (row.cells(), Some(row))))
            {
                let libraries = row.map_or(vec![], |row| row.libraries.clone());
                cells.retain(|own| own.0 != "n" || is_csv || !self.has_one_size());
                cells.extend(
                    size[0].log2_factorial().filter(|_| is_csv).map(|own| ("log2-factorial", own)),
                );
                cells.extend(
                    (!has_remarks).then(|| ("libraries", Cell::Words(libraries.join(", ")))),
                );
                rows.push(Row { cells });
                // Once is enough, and a row that is named after its only library need not list it.
                let is_new = number == 0
                    && row.is_some_and(|row| {
                        row.about.problem.model().library().as_slice() != libraries
                    });
                remarks.push(if has_remarks && is_new { libraries } else { vec![] });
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
            TableFormat::Latex => lines.extend(
                ["\\hline".into()]
                    .into_iter()
                    .chain(self.legend().iter().map(|own| sheet.remark(own))),
            ),
            TableFormat::Markdown => lines.extend([String::new(), self.legend().join(" ")]),
            _ => {}
        }
        lines.into_iter().chain(sheet.footer()).map(|line| line + "\n").collect()
    }

    /// A bar for each row, or over several sizes a line for each heap.
    pub fn chart(&self) -> Result<Plot> {
        let contender = |row: &CompareRow| Contender {
            name: row.name.clone(),
            n: row.n,
            typical: row.typical(),
            lower: if let RowCost::OfASize { total, .. } = row.cost {
                total.map(|own| own as f64)
            } else {
                None
            },
            upper: row.upper().map(|own| own as f64),
        };
        let typical =
            if self.rows[0].upper().is_some() { "mean on random keys" } else { "counted" };
        // Over several sizes, log₂N! is a line among the means.
        let floors =
            self.rows.iter().unique_by(|row| row.n).filter(|_| !self.has_one_size()).filter_map(
                |row| {
                    let RowCost::OfASize { log2_factorial: Some(floor), .. } = row.cost else {
                        return None;
                    };
                    Some(Contender {
                        name: "log₂N!".into(),
                        n: row.n,
                        typical: Some(floor),
                        lower: None,
                        upper: None,
                    })
                },
            );
        let rows = floors.chain(self.rows.iter().map(contender)).collect_vec();
        Ok(Plot::of_contest(&self.task(), self.problem().cost().name(), typical, &rows)?)
    }
}

impl fmt::Display for CompareReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{}, with the cheapest way first:", self.task())?;
        out.write_str(&self.table(TableFormat::Text))?;
        self.legend().iter().try_for_each(|line| writeln!(out, "{line}"))
    }
}
