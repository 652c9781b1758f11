//! Rows of cells, and the formats in which they are written.

use heapworst::Mean;
use heapworst_pictures::words::{grouped, latex};
use itertools::Itertools;
use serde::{Serialize, Serializer};

/// In LaTeX a column of longer words wraps, so that the table fits a page.
const WRAPS_PAST: usize = 24;
/// A `tabular` cannot break across pages, so another begins after so many lines. A legend still fits under them.
const LINES_IN_A_TABULAR: usize = 45;
const CHARACTERS_IN_A_REMARK_LINE: usize = 80;

/// How a table is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TableFormat {
    /// Aligned columns.
    Text,
    /// Comma-separated values.
    Csv,
    /// JSON.
    Json,
    /// An OEIS b-file: one column of exact integers.
    BFile,
    /// Markdown.
    Markdown,
    /// A `tabular`, which needs no package.
    Latex,
}

/// One entry of a table.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// An exact number.
    Integer(u128),
    /// A rounded one, and how many of its decimal places people are shown.
    Real(f64, usize),
    /// The error of an exact mean. Programs get it as 0.
    Exact,
    /// A name or a status.
    Words(String),
    /// There is no value at this size.
    Missing,
}

impl Serialize for Cell {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Integer(value) => value.serialize(serializer),
            Self::Real(value, _) => value.serialize(serializer),
            Self::Exact => 0.0.serialize(serializer),
            Self::Words(words) => words.serialize(serializer),
            Self::Missing => serializer.serialize_none(),
        }
    }
}

impl Cell {
    pub(crate) fn words(words: &str) -> Self {
        Self::Words(words.to_owned())
    }

    pub(crate) fn count(count: Option<u128>) -> Self {
        count.map_or(Self::Missing, Self::Integer)
    }

    /// How many characters it shows from its point on.
    fn fraction(&self) -> usize {
        if let Self::Real(_, places @ 1..) = self { 1 + places } else { 0 }
    }

    /// A mean and its error, which keeps two digits.
    pub(crate) fn mean(mean: Option<Mean>) -> [Self; 2] {
        match mean {
            None => [Self::Missing, Self::Missing],
            Some(Mean { value, samples: None, .. }) => [Self::Real(value, 3), Self::Exact],
            Some(Mean { value, error, .. }) => {
                [value, error].map(|own| Self::Real(own, (1.0 - error.log10().floor()) as usize))
            }
        }
    }
}

/// The cells of a row, each after its column's name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// Those cells.
    pub cells: Vec<(&'static str, Cell)>,
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A column may be asked for twice, but a field has one name.
        serializer
            .collect_map(self.cells.iter().unique_by(|own| own.0).map(|(name, cell)| (name, cell)))
    }
}

/// The columns of a table that is written line by line. It is not for JSON.
pub(crate) struct Sheet {
    format: TableFormat,
    /// Whether numbers have commas between their thousands.
    groups_digits: bool,
    columns: Vec<Column>,
    /// About how many lines stand under its latest header.
    lines: usize,
}

#[derive(Clone, Copy)]
struct Column {
    name: &'static str,
    width: usize,
    is_words: bool,
    /// The most characters that any of its numbers has from its point on.
    fraction: usize,
}

impl Sheet {
    /// A sheet whose columns are as wide as those of `rows`.
    pub fn new(format: TableFormat, groups_digits: bool, rows: &[Row]) -> Self {
        let mut own = Self { format, groups_digits, columns: vec![], lines: 0 };
        let least = if format == TableFormat::Markdown { "---".len() } else { 0 };
        for (at, &(name, _)) in rows.iter().take(1).flat_map(|row| &row.cells).enumerate() {
            let cells = rows.iter().map(|row| &row.cells[at].1);
            let is_words = cells.clone().any(|cell| matches!(cell, Cell::Words(_)));
            let fraction = cells.clone().map(Cell::fraction).max().unwrap_or(0);
            let column = Column { name, width: 0, is_words, fraction };
            let widths = cells.map(|cell| own.aligned(cell, column).chars().count());
            own.columns.push(Column {
                width: widths.fold(name.chars().count().max(least), usize::max),
                ..column
            });
        }
        own
    }

    /// `cell` with room after it for the decimal places that it lacks, so that the points stand in a line.
    fn aligned(&self, cell: &Cell, column: Column) -> String {
        let (spelt, own) = (self.spelt(cell), cell.fraction());
        let room = column.fraction.saturating_sub(own);
        match self.format {
            _ if room == 0 || !matches!(cell, Cell::Real(..)) => spelt,
            TableFormat::Csv => spelt,
            TableFormat::Latex if own == 0 => {
                format!("{spelt}\\phantom{{.{}}}", "0".repeat(room - 1))
            }
            TableFormat::Latex => format!("{spelt}\\phantom{{{}}}", "0".repeat(room)),
            _ => spelt + &" ".repeat(room),
        }
    }

    pub fn spelt(&self, cell: &Cell) -> String {
        let whole =
            |value: u128| if self.groups_digits { grouped(value) } else { value.to_string() };
        match (cell, self.format) {
            (Cell::Missing, TableFormat::Csv) => String::new(),
            (Cell::Words(words), TableFormat::Csv) if !words.contains(',') => words.clone(),
            (_, TableFormat::Csv) => serde_json::to_string(cell).unwrap_or_default(),
            (&Cell::Integer(value), _) => whole(value),
            (&Cell::Real(value, places), _) => {
                let text = format!("{value:.places$}");
                let (digits, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
                digits.parse().map_or(digits.to_owned(), whole) + fraction
            }
            (Cell::Exact, _) => "exact".into(),
            (Cell::Words(words), _) => self.escaped(words),
            (Cell::Missing, TableFormat::Latex) => "--".into(),
            (Cell::Missing, _) => "-".into(),
        }
    }

    fn escaped(&self, words: &str) -> String {
        if self.format == TableFormat::Latex { latex(words) } else { words.to_owned() }
    }

    fn joined(&self, cells: impl Iterator<Item = String>) -> String {
        let padded = |(cell, &Column { width, is_words, .. }): (String, _)| match self.format {
            TableFormat::Csv | TableFormat::BFile => cell,
            TableFormat::Latex if is_words && width > WRAPS_PAST => {
                format!("\\raggedright {cell:width$}")
            }
            _ if is_words => format!("{cell:width$}"),
            _ => format!("{cell:>width$}"),
        };
        let mut cells = cells.zip(&self.columns).map(padded);
        match self.format {
            TableFormat::Csv => cells.join(","),
            TableFormat::BFile => cells.join(" "),
            TableFormat::Markdown => format!("| {} |", cells.join(" | ")),
            TableFormat::Latex => cells.join(" & ") + " \\\\",
            _ => cells.join("  ").trim_end().to_owned(),
        }
    }

    /// The lines before the rows.
    pub fn header(&self) -> Vec<String> {
        let names = self.joined(self.columns.iter().map(|own| self.escaped(own.name)));
        let rule = |&Column { width, is_words, .. }: &_| {
            "-".repeat(width - 1) + if is_words { "-" } else { ":" }
        };
        let kind = |&Column { width, is_words, .. }: &_| match is_words {
            true if width > WRAPS_PAST => "p{0.25\\linewidth}",
            true => "l",
            false => "r",
        };
        match self.format {
            TableFormat::BFile => vec![],
            TableFormat::Markdown => vec![names, self.joined(self.columns.iter().map(rule))],
            TableFormat::Latex => vec![
                "{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\noindent".into(),
                format!("\\begin{{tabular}}{{{}}}", self.columns.iter().map(kind).join("")),
                format!("\\hline\n{names}\n\\hline"),
            ],
            _ => vec![names],
        }
    }

    pub fn line(&self, row: &Row) -> String {
        self.joined(
            row.cells.iter().zip(&self.columns).map(|((_, cell), &own)| self.aligned(cell, own)),
        )
    }

    /// What must stand before `row` and its `remark`, if they would make a LaTeX table too tall for a page.
    pub fn turn_before(&mut self, row: &Row, remark: &str) -> Option<String> {
        let footer = self.footer()?;
        let is_wrapped = |(_, cell): &(_, Cell)| matches!(cell, Cell::Words(own) if own.len() > WRAPS_PAST * 3 / 4);
        let height = 1
            + usize::from(row.cells.iter().any(is_wrapped))
            + remark.len().div_ceil(CHARACTERS_IN_A_REMARK_LINE);
        self.lines += height;
        (self.lines > LINES_IN_A_TABULAR).then(|| {
            self.lines = height;
            format!("{footer}\n\n{}\n", self.header().join("\n"))
        })
    }

    /// A line of `words` across all the columns, for text or LaTeX.
    pub fn remark(&self, words: &str) -> String {
        match self.format {
            TableFormat::Latex => format!(
                "\\multicolumn{{{}}}{{p{{0.9\\linewidth}}}}{{\\raggedright\\scriptsize\\itshape {}}} \\tabularnewline",
                self.columns.len(),
                latex(words)
            ),
            _ => format!("    {words}"),
        }
    }

    /// The line after the rows, if the format has one.
    pub fn footer(&self) -> Option<String> {
        (self.format == TableFormat::Latex).then(|| "\\hline\n\\end{tabular}}".into())
    }
}

/// Rows of numbers as text, under these `names`.
pub(crate) fn aligned<const W: usize>(
    names: [&'static str; W],
    rows: impl Iterator<Item = [u128; W]>,
) -> String {
    let row = |numbers: [u128; W]| Row {
        cells: names.into_iter().zip(numbers.map(Cell::Integer)).collect(),
    };
    let rows = Vec::from_iter([[0; W]].into_iter().chain(rows).map(row));
    let sheet = Sheet::new(TableFormat::Text, true, &rows);
    let lines = sheet.header().into_iter().chain(rows[1..].iter().map(|row| sheet.line(row)));
    lines.map(|line| line + "\n").collect()
}
