use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use clap::builder::PossibleValue;
use heapworst::formula::{Function, Value};
use heapworst::{Bound, MAX_SIZE, Phase, Problem, Status};
use serde_json::{Value as Cell, json};

use super::count::CONSTRUCTED_UP_TO;
use crate::options::{Span, Target};
use crate::output::{Output, Work, joined};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Text,
    Csv,
    Json,
    /// An OEIS b-file: one exact integer column
    #[value(alias = "b-file", alias = "oeis")]
    Bfile,
}

/// A maximum of any model, or one of the paper's other functions.
#[derive(Clone, Copy)]
enum Column {
    /// A phase's own maximum, or its bracket's lower end. `All` is whatever `--phase` measures.
    Cost(Phase),
    Upper,
    Status,
    ExtractUpper,
    Paper(Function),
}

const MAXIMA: [Column; 3] =
    [Column::Cost(Phase::Build), Column::Cost(Phase::Extract), Column::Cost(Phase::All)];

impl Column {
    fn name(self) -> &'static str {
        match self {
            Self::Cost(Phase::All) => "total",
            Self::Cost(phase) => phase.name(),
            Self::Upper => "upper",
            Self::Status => "status",
            Self::ExtractUpper => "extract-upper",
            Self::Paper(function) => function.name(),
        }
    }

    /// What the column measures, in a table of `problem`.
    fn problem(self, problem: Problem) -> Problem {
        match self {
            Self::Cost(phase) if phase != Phase::All => problem.with_phase(phase),
            Self::ExtractUpper => problem.with_phase(Phase::Extract),
            _ => problem,
        }
    }

    fn cell(self, n: u64, bound: &Bound) -> Cell {
        match self {
            Self::Cost(_) => json!(bound.attained()),
            Self::Upper | Self::ExtractUpper => json!(bound.upper()),
            Self::Status => json!(bound.status().name()),
            Self::Paper(function) => match function.at(n) {
                Some(Value::Integer(value)) => json!(value),
                value => json!(value.map(Value::approximate)),
            },
        }
    }
}

fn row(problem: Problem, columns: &[Column], n: u64, work: &Work) -> Result<Vec<Cell>> {
    // A large input is constructed only for a column that shows its cost.
    let is_shown =
        |column: &Column| matches!(column, Column::Cost(_)) && column.problem(problem) == problem;
    let is_quick = n > CONSTRUCTED_UP_TO && !columns.iter().any(is_shown);
    let (mut cells, mut own) =
        (vec![json!(n)], is_quick.then(|| problem.quick_bound(n)).transpose()?);
    for column in columns {
        let bound = match column {
            Column::ExtractUpper => column.problem(problem).quick_bound(n)?,
            _ if column.problem(problem) != problem => {
                work.solver(column.problem(problem)).bound(n)?
            }
            _ => *own.insert(own.map_or_else(|| work.solver(problem).bound(n), Ok)?),
        };
        cells.push(column.cell(n, &bound));
    }
    Ok(cells)
}

impl ValueEnum for Column {
    fn value_variants<'a>() -> &'a [Self] {
        static ALL: std::sync::LazyLock<Vec<Column>> = std::sync::LazyLock::new(|| {
            let others =
                Function::ALL.iter().filter(|f| MAXIMA.iter().all(|c| c.name() != f.name()));
            let bracket =
                [Column::Cost(Phase::Select), Column::Upper, Column::Status, Column::ExtractUpper];
            MAXIMA.into_iter().chain(bracket).chain(others.copied().map(Column::Paper)).collect()
        });
        &ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let about = match self {
            Self::Upper | Self::Status => "as in `bound`, for the total or for a phase shown alone",
            Self::Cost(Phase::Select) => "the most for the later keys of --top",
            Self::ExtractUpper => "no extraction costs more",
            _ => Function::named(self.name()).map_or("", Function::about),
        };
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
    /// How to write the table [default: by the extension of -o, or text]
    #[arg(long)]
    format: Option<Format>,
}

impl Args {
    pub fn run(self, out: &mut Output) -> Result<()> {
        let format = out.choose(self.format, Format::Text)?;
        let problem = self.target.problem(out)?;
        if let Some(column) = self.columns.iter().find(|c| matches!(c, Column::Paper(_))) {
            let name = column.name();
            ensure!(
                problem.is_the_papers(),
                "{name} is about the classic sort's comparisons on distinct keys: drop it, or the flags that choose another problem"
            );
        }
        if format == Format::Bfile {
            return self.b_file(problem, out);
        }
        let (problem, columns) = self.plan(problem)?;
        let names: Vec<_> = std::iter::once("n").chain(columns.iter().map(|c| c.name())).collect();
        let last = row(problem, &columns, self.sizes.last, &out.work("tabulating"))?;
        let widest = last.iter().map(|cell| plain(cell, format).len());
        let widths: Vec<_> = widest.zip(&names).map(|(cell, name)| cell.max(name.len())).collect();
        let line = |cells: Vec<String>| match format {
            Format::Csv => cells.join(","),
            _ => joined(cells.iter().zip(&widths).map(|(cell, w)| format!("{cell:>w$}")), "  "),
        };
        if format != Format::Json {
            writeln!(out, "{}", line(names.iter().map(|&name| name.into()).collect()))?;
        }
        self.write_rows(out, |n, work| {
            let cells =
                if n == self.sizes.last { last.clone() } else { row(problem, &columns, n, work)? };
            if format != Format::Json {
                return Ok(line(cells.iter().map(|cell| plain(cell, format)).collect()));
            }
            let before = if n == self.sizes.first { "[" } else { "," };
            let after = if n == self.sizes.last { "]" } else { "" };
            Ok(format!("{before}{}{after}", Cell::from_iter(names.iter().copied().zip(cells))))
        })
    }

    /// Writes the line of each size under a bar. The two may share a terminal, so the lines go out
    /// in batches, for which the bar makes way.
    fn write_rows(
        &self,
        out: &mut Output,
        line: impl Fn(u64, &Work) -> Result<String>,
    ) -> Result<()> {
        const BATCH: Duration = Duration::from_millis(100);
        out.flush()?;
        let work = out.work_in_parts("tabulating", self.sizes.len());
        let (mut batch, mut begun) = (String::new(), Instant::now());
        let outcome = self.sizes.iter().zip(1..).try_for_each(|(n, done)| {
            batch.extend([&line(n, &work)?, "\n"]);
            if begun.elapsed() >= BATCH {
                let lines = std::mem::take(&mut batch);
                work.bar.suspend(|| out.write_all(lines.as_bytes()).and_then(|()| out.flush()))?;
                work.bar.set_position(done);
                begun = Instant::now();
            }
            Ok(())
        });
        drop(work);
        out.write_all(batch.as_bytes())?;
        outcome
    }

    /// The problem that `upper` and `status` describe, and all the columns. A bracket's lower end
    /// never stands alone.
    fn plan(&self, asked: Problem) -> Result<(Problem, Vec<Column>)> {
        let mut columns =
            if self.columns.is_empty() { MAXIMA.to_vec() } else { self.columns.clone() };
        if self.columns.is_empty() && asked.top().is_some() {
            columns.insert(1, Column::Cost(Phase::Select));
        }
        let costs = Vec::from_iter(columns.iter().filter(|c| matches!(c, Column::Cost(_))));
        let problem = if let [only] = costs[..] { only.problem(asked) } else { asked };
        let status = |problem: Problem| {
            // With ties or more children, one size may meet its bound though a smaller one does not.
            let is_uneven = problem.has_ties() || problem.model().arity() > 2;
            let last =
                if is_uneven && problem.top().is_none() { MAX_SIZE } else { self.sizes.last };
            let is_uneven_top = (is_uneven || problem.is_pushed()) && problem.top().is_some();
            problem
                .quick_bound(last)
                .map(|b| if is_uneven_top { Status::Bracketed } else { b.status() })
        };
        let mut extras = vec![];
        if status(asked)? != Status::Proved || status(problem)? != Status::Proved {
            extras.extend([Column::Upper, Column::Status]);
        }
        if costs.iter().any(|column| matches!(column, Column::Cost(Phase::Extract)))
            && problem.phase() != Phase::Extract
            && status(problem.with_phase(Phase::Extract))? == Status::Bracketed
        {
            extras.push(Column::ExtractUpper);
        }
        extras.retain(|extra| columns.iter().all(|column| column.name() != extra.name()));
        columns.extend(extras);
        Ok((problem, columns))
    }

    fn b_file(&self, problem: Problem, out: &mut Output) -> Result<()> {
        let column = match self.columns[..] {
            [] => Some(Column::Cost(Phase::All)),
            [Column::Paper(function)] if !function.is_integer() => None,
            [Column::Status] => None,
            [column] => Some(column),
            _ => None,
        };
        let column =
            column.context("a b-file holds one integer sequence: name one with --columns")?;
        self.write_rows(out, |n, _| {
            let bound = column.problem(problem).quick_bound(n)?;
            ensure!(
                bound.exact().is_some() || !matches!(column, Column::Cost(_)),
                "a b-file holds exact terms, but N = {n} is only bracketed: end the range before it"
            );
            Ok(format!("{n} {}", column.cell(n, &bound)))
        })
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
