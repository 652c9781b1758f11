//! Which columns a table has, and how each row is worked out.

use heapworst::{Loop, MAX_SIZE, Phase, Problem, SEEDED_LIMIT, Status};
use heapworst_messages::ensure;

use super::column::{Column, Kind, MAXIMA};
use crate::fields::with_exchanges;
use crate::{Cell, Host, Result, Row};

/// Past this size, an input is not constructed just to learn whether it attains the upper end.
const CONSTRUCTED_FOR_A_STATUS_UP_TO: u64 = 1 << 20;

#[derive(Clone, Debug)]
pub(super) struct Columns {
    /// The problem that `upper`, `status` and `mean` describe.
    problem: Problem,
    columns: Vec<Column>,
    /// How many of them were asked for. The others follow those.
    wanted: usize,
    /// Whether it is for a b-file, which holds only exact terms.
    is_a_sequence: bool,
}

fn check(problem: Problem, columns: &[Column]) -> Result<()> {
    let is_the_papers =
        |own: &&Column| matches!(own.0, Kind::Paper(_)) && own.name() != "log2-factorial";
    if let Some(column) = columns.iter().find(is_the_papers) {
        let name = column.name();
        ensure!(
            problem.is_the_papers(),
            "{name} is about the classic sort's comparisons on distinct keys",
            "drop it",
            "drop the options that choose another problem"
        );
    }
    Ok(())
}

impl Columns {
    /// The `wanted` columns, or else the maxima, for sizes up to `largest`. A bracket's lower end
    /// never stands alone, and neither does a mean, so there may be more.
    pub fn new(host: Host, asked: Problem, wanted: &[Column], largest: u64) -> Result<Self> {
        check(asked, wanted)?;
        let mut columns = if wanted.is_empty() { MAXIMA.to_vec() } else { wanted.to_vec() };
        if wanted.is_empty() && asked.capacity().is_some() {
            columns.insert(1, Column(Kind::Cost(Phase::Select)));
        }
        let place = |name| columns.iter().position(|own| own.name() == name);
        if let (Some(mean), None) = (place("mean"), place("error")) {
            columns.insert(mean + 1, Column(Kind::Error));
        }
        let costs = Vec::from_iter(columns.iter().copied().filter(|column| column.is_a_cost()));
        let problem = if let [only] = costs[..] { only.problem(asked) } else { asked };
        let status = |problem| weakest_status(host, problem, largest);
        let mut extras = vec![];
        let has_a_maximum = |own: &Column| {
            matches!(own.0, Kind::Cost(_) | Kind::Upper | Kind::ExtractUpper | Kind::Status)
        };
        if columns.iter().any(has_a_maximum)
            && (status(asked)? != Status::Proved || status(problem)? != Status::Proved)
        {
            extras.extend([Kind::Upper, Kind::Status].map(Column));
        }
        if costs.iter().any(|column| matches!(column.0, Kind::Cost(Phase::Extract)))
            && problem.phase() != Phase::Extract
            && status(problem.with_phase(Phase::Extract))? == Status::Bracketed
        {
            extras.push(Column(Kind::ExtractUpper));
        }
        if wanted.is_empty() && with_exchanges(asked, 0, Some(0)).is_some() {
            extras.push(Column(Kind::WithExchanges));
        }
        extras.retain(|extra| columns.iter().all(|column| column.name() != extra.name()));
        let wanted = columns.len();
        columns.extend(extras);
        Ok(Self { problem, columns, wanted, is_a_sequence: false })
    }

    /// The one `column` of a b-file.
    pub fn of_a_sequence(asked: Problem, column: Column) -> Result<Self> {
        check(asked, &[column])?;
        Ok(Self {
            problem: column.problem(asked),
            columns: vec![column],
            wanted: 1,
            is_a_sequence: true,
        })
    }

    pub fn row(&self, host: Host, n: u64) -> Result<Row> {
        let (problem, solver) = (self.problem, host.solver_of(self.problem));
        solver.check_cancelled()?;
        let is_shown = |column: &Column| column.is_a_cost() && column.problem(problem) == problem;
        let wants_the_status =
            self.columns[..self.wanted].iter().any(|own| matches!(own.0, Kind::Status));
        let is_worth_an_input = wants_the_status && n <= CONSTRUCTED_FOR_A_STATUS_UP_TO;
        let is_too_large = self.is_a_sequence && n > CONSTRUCTED_FOR_A_STATUS_UP_TO;
        let is_quick = is_too_large || !(is_worth_an_input || self.columns.iter().any(is_shown));
        let mut own = is_quick.then(|| solver.quick_bound(n)).transpose()?;
        let has_a_mean = self.columns.iter().any(|own| matches!(own.0, Kind::Error));
        let mean = (has_a_mean && n <= SEEDED_LIMIT).then(|| solver.mean(n)).transpose()?;
        let mut cells = Vec::with_capacity(self.columns.len() + 1);
        cells.push(("n", Cell::Integer(n.into())));
        for column in &self.columns {
            let measured = solver.of(column.problem(problem));
            let bound = || match column.0 {
                Kind::ExtractUpper => measured.quick_bound(n),
                _ if measured.problem() != problem => measured.bound(n),
                _ => Ok(*own.insert(own.map_or_else(|| solver.bound(n), Ok)?)),
            };
            cells.push((column.name(), column.cell(measured, n, mean, bound)?));
        }
        ensure!(
            !(self.is_a_sequence && self.columns[0].is_a_cost())
                || own.is_some_and(|own| own.exact().is_some()),
            "a b-file holds exact terms, but N = {n} is only bracketed",
            "end the range before it"
        );
        Ok(Row { cells })
    }
}

/// The least well that a maximum may be known, at any size up to `largest`.
fn weakest_status(host: Host, problem: Problem, largest: u64) -> Result<Status> {
    // With ties or more children, one size may meet its bound though a smaller one does not.
    let is_uneven = problem.has_ties() || problem.model().arity() > 2;
    let is_a_partial_sort = problem.top().is_some() && problem.loop_kind() == Some(Loop::Replace);
    let n = match problem.capacity() {
        Some(_) if is_uneven || problem.is_pushed() || !is_a_partial_sort => {
            return Ok(Status::Bracketed);
        }
        None if is_uneven => MAX_SIZE,
        _ => largest,
    };
    Ok(host.solver_of(problem).quick_bound(n)?.status())
}
