use std::io::Write;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use clap::builder::PossibleValue;
use heapworst::formula::{Function, Value};
use heapworst::{Bound, Cost, Phase, Problem, Status};
use serde_json::{Value as Cell, json};

use crate::options::{Span, Target};
use crate::output::{Output, joined};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
    /// An OEIS b-file: one exact integer column
    #[value(alias = "b-file", alias = "oeis")]
    Bfile,
}

/// A field of `bound`, for any model, or one of the paper's other functions.
#[derive(Clone, Copy)]
enum Column {
    Cost(Phase),
    Upper,
    Status,
    Paper(Function),
}

const MAXIMA: [Column; 3] =
    [Column::Cost(Phase::Build), Column::Cost(Phase::Extract), Column::Cost(Phase::All)];

impl Column {
    fn name(self) -> &'static str {
        match self {
            Self::Cost(Phase::Build) => "build",
            Self::Cost(Phase::Extract) => "extract",
            Self::Cost(_) => "total",
            Self::Upper => "upper",
            Self::Status => "status",
            Self::Paper(function) => function.name(),
        }
    }

    fn cell(self, n: u64, bound: &Bound) -> Cell {
        match self {
            Self::Cost(Phase::All) => json!(bound.attained()),
            Self::Cost(phase) => json!(bound.share(phase)),
            Self::Upper => json!(bound.upper()),
            Self::Status => json!(bound.status().name()),
            Self::Paper(function) => match function.at(n) {
                Some(Value::Integer(value)) => json!(value),
                value => json!(value.map(Value::approximate)),
            },
        }
    }
}

impl ValueEnum for Column {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: std::sync::LazyLock<Vec<Column>> = std::sync::LazyLock::new(|| {
            let others =
                Function::ALL.iter().filter(|f| MAXIMA.iter().all(|c| c.name() != f.name()));
            let bracket = [Column::Upper, Column::Status];
            MAXIMA.into_iter().chain(bracket).chain(others.copied().map(Column::Paper)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let about = Function::named(self.name()).map_or("as in `bound`", Function::about);
        Some(PossibleValue::new(self.name()).help(about))
    }
}

/// Tabulate the maxima and the paper's other functions
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  heapworst table 2..32
  heapworst table 2..100 --columns total,epsilon,c,log2-factorial --format csv
  heapworst table 2..10000 --format bfile -o b350426.txt")]
pub struct Args {
    /// The sizes, with both ends included
    #[arg(value_name = "A..B", allow_negative_numbers = true)]
    sizes: Span,
    #[command(flatten)]
    target: Target,
    /// The functions to show [default: build,extract,total]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', alias = "column", alias = "function")]
    columns: Vec<Column>,
    /// How to write the table [default: text]
    #[arg(long)]
    format: Option<Format>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text, Format::Json)?;
        let problem = self.target.problem()?;
        let is_classic = problem.model().name() == "classic" && problem.cost() == Cost::Comparisons;
        if let Some(column) = self.columns.iter().find(|c| matches!(c, Column::Paper(_))) {
            let name = column.name();
            ensure!(
                is_classic,
                "{name} is about the classic sort's comparisons: drop it, or --model and --cost"
            );
        }
        if format == Format::Bfile {
            return self.b_file(problem, out);
        }
        let last = problem.bound(self.sizes.last)?;
        let mut columns = if self.columns.is_empty() { MAXIMA.to_vec() } else { self.columns };
        // A bracket's lower end never stands alone.
        for extra in [Column::Upper, Column::Status] {
            if last.status() != Status::Proved && columns.iter().all(|c| c.name() != extra.name()) {
                columns.push(extra);
            }
        }
        let names: Vec<_> = std::iter::once("n").chain(columns.iter().map(|c| c.name())).collect();
        let row = |n: u64, bound: &Bound| -> Vec<Cell> {
            std::iter::once(json!(n)).chain(columns.iter().map(|c| c.cell(n, bound))).collect()
        };
        let widest = row(self.sizes.last, &last).into_iter().map(|cell| plain(&cell, format).len());
        let widths: Vec<_> = widest.zip(&names).map(|(cell, name)| cell.max(name.len())).collect();
        let line = |cells: Vec<String>| match format {
            Format::Csv => cells.join(","),
            _ => joined(cells.iter().zip(&widths).map(|(cell, w)| format!("{cell:>w$}")), "  "),
        };
        if format != Format::Json {
            writeln!(out, "{}", line(names.iter().map(|&name| name.into()).collect()))?;
        }
        for n in self.sizes.iter() {
            let cells = row(n, &problem.bound(n)?);
            if format == Format::Json {
                let before = if n == self.sizes.first { "[" } else { "," };
                let after = if n == self.sizes.last { "]" } else { "" };
                writeln!(
                    out,
                    "{before}{}{after}",
                    Cell::from_iter(names.iter().copied().zip(cells))
                )?;
            } else {
                writeln!(out, "{}", line(cells.iter().map(|cell| plain(cell, format)).collect()))?;
            }
        }
        Ok(())
    }

    fn b_file(&self, mut problem: Problem, out: &mut Output) -> Result<()> {
        let column = match self.columns[..] {
            [] => Some(Column::Cost(Phase::All)),
            [Column::Paper(function)] if !function.is_integer() => None,
            [Column::Status] => None,
            [column] => Some(column),
            _ => None,
        };
        let column =
            column.context("a b-file holds one integer sequence: name one with --columns")?;
        if let Column::Cost(phase @ (Phase::Build | Phase::Extract)) = column {
            problem = problem.with_phase(phase);
        }
        for n in self.sizes.iter() {
            let bound = problem.quick_bound(n)?;
            ensure!(
                bound.exact().is_some() || !matches!(column, Column::Cost(_)),
                "a b-file holds exact terms, but N = {n} is only bracketed: end the range before it"
            );
            writeln!(out, "{n} {}", column.cell(n, &bound))?;
        }
        Ok(())
    }
}

fn plain(cell: &Cell, format: Format) -> String {
    match (cell, cell.as_f64()) {
        (Cell::Null, _) => if format == Format::Csv { "" } else { "-" }.to_owned(),
        (Cell::String(text), _) => text.clone(),
        (_, Some(real)) if cell.is_f64() && format == Format::Text => format!("{real:.6}"),
        _ => cell.to_string(),
    }
}
