//! Which columns a table has, and how each row is worked out.

use heapworst::{Loop, MAX_SIZE, Phase, Problem, Status};
use heapworst_messages::ensure;
use serde::{Serialize, Serializer};

use super::column::{Cell, Column, Kind, MAXIMA};
use crate::{Host, Result};

/// Past this size, an input is not constructed just to learn whether it attains the upper end.
pub(super) const CONSTRUCTED_FOR_A_STATUS_UP_TO: u64 = 1 << 20;

/// The part of a table for one size.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// Each cell, after its column's name. The first is `n`.
    pub cells: Vec<(&'static str, Cell)>,
}

impl Serialize for Row {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        // A column may be asked for twice, but a field has one name.
        let is_first = |&(at, (name, _)): &(usize, &(&str, Cell))| {
            self.cells[..at].iter().all(|own| own.0 != *name)
        };
        serializer
            .collect_map(self.cells.iter().enumerate().filter(is_first).map(|(_, &field)| field))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Columns {
    /// The problem that `upper` and `status` describe.
    problem: Problem,
    columns: Vec<Column>,
    /// How many of them were asked for. The others follow those.
    wanted: usize,
}

pub(super) fn check(problem: Problem, columns: &[Column]) -> Result<()> {
    if let Some(column) = columns.iter().find(|column| matches!(column.0, Kind::Paper(_))) {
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
    /// never stands alone, so more may follow them.
    pub fn new(host: Host, asked: Problem, wanted: &[Column], largest: u64) -> Result<Self> {
        check(asked, wanted)?;
        let mut columns = if wanted.is_empty() { MAXIMA.to_vec() } else { wanted.to_vec() };
        if wanted.is_empty() && asked.capacity().is_some() {
            columns.insert(1, Column(Kind::Cost(Phase::Select)));
        }
        let costs = Vec::from_iter(columns.iter().copied().filter(|column| column.is_a_cost()));
        let problem = if let [only] = costs[..] { only.problem(asked) } else { asked };
        let status = |problem| weakest_status(host, problem, largest);
        let mut extras = vec![];
        let has_only_budgets = columns.iter().all(|column| matches!(column.0, Kind::Budget));
        if !has_only_budgets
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
        extras.retain(|extra| columns.iter().all(|column| column.name() != extra.name()));
        let wanted = columns.len();
        columns.extend(extras);
        Ok(Self { problem, columns, wanted })
    }

    pub fn row(&self, host: Host, n: u64) -> Result<Row> {
        let (problem, solver) = (self.problem, host.solver_of(self.problem));
        solver.check_cancelled()?;
        let is_shown = |column: &Column| column.is_a_cost() && column.problem(problem) == problem;
        let wants_the_status =
            self.columns[..self.wanted].iter().any(|own| matches!(own.0, Kind::Status));
        let is_worth_an_input = wants_the_status && n <= CONSTRUCTED_FOR_A_STATUS_UP_TO;
        let is_quick = !is_worth_an_input && !self.columns.iter().any(is_shown);
        let mut own = is_quick.then(|| solver.quick_bound(n)).transpose()?;
        let mut cells = Vec::with_capacity(self.columns.len() + 1);
        cells.push(("n", Cell::Integer(n.into())));
        for column in &self.columns {
            let measured = solver.of(column.problem(problem));
            let bound = || match column.0 {
                Kind::ExtractUpper => measured.quick_bound(n),
                _ if measured.problem() != problem => measured.bound(n),
                _ => Ok(*own.insert(own.map_or_else(|| solver.bound(n), Ok)?)),
            };
            cells.push((column.name(), column.cell(measured, n, bound)?));
        }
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
