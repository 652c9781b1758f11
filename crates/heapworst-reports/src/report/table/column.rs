//! What a table's columns hold.

use heapworst::formula::{Function, Value};
use heapworst::{Bound, Mean, Phase, Problem, Solver};

use crate::fields::with_exchanges;
use crate::names::with_names;
use crate::{Cell, Named};

/// A maximum of any model, or one of the paper's other functions. [`named`](crate::named) finds one.
#[derive(Clone, Copy, Debug)]
pub struct Column(pub(super) Kind);

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    /// A phase's own maximum, or its bracket's lower end. `All` is whatever phase is measured.
    Cost(Phase),
    Upper,
    Budget,
    Status,
    ExtractUpper,
    Mean,
    Error,
    WithExchanges,
    Paper(Function),
}

pub(super) const MAXIMA: [Column; 3] = [
    Column(Kind::Cost(Phase::Build)),
    Column(Kind::Cost(Phase::Extract)),
    Column(Kind::Cost(Phase::All)),
];

impl Named for Column {
    const KIND: &'static str = "a column";

    fn all() -> Vec<(&'static str, Self)> {
        let others =
            Function::ALL.iter().filter(|own| MAXIMA.iter().all(|most| most.name() != own.name()));
        let bracket = [
            Kind::Cost(Phase::Select),
            Kind::Upper,
            Kind::Budget,
            Kind::Status,
            Kind::ExtractUpper,
            Kind::Mean,
            Kind::Error,
        ];
        let kinds = bracket.into_iter().chain(others.copied().map(Kind::Paper));
        with_names(&Vec::from_iter(MAXIMA.into_iter().chain(kinds.map(Self))), Self::name)
    }
}

impl Column {
    /// Its heading.
    pub fn name(self) -> &'static str {
        match self.0 {
            Kind::Cost(Phase::All) => "total",
            Kind::Cost(phase) => phase.name(),
            Kind::Upper => "upper",
            Kind::Budget => "budget",
            Kind::Status => "status",
            Kind::ExtractUpper => "extract-upper",
            Kind::Mean => "mean",
            Kind::Error => "error",
            Kind::WithExchanges => "total-with-exchanges",
            Kind::Paper(function) => function.name(),
        }
    }

    /// A few words on what it holds.
    pub fn about(self) -> &'static str {
        match self.0 {
            Kind::Upper => "no input costs more, in all or in the only phase that is shown",
            Kind::Budget => "no run costs more, even with equal keys, in any way that is left open",
            Kind::Status => "whether that maximum is proved, searched or only bracketed",
            Kind::Cost(Phase::Select) => "the most for the later keys of --top or --merge",
            Kind::ExtractUpper => "no extraction costs more",
            Kind::Mean => "what random keys cost on average",
            Kind::Error => "the standard error of that mean, which is 0 only if it is exact",
            _ => Function::named(self.name()).map_or("", Function::about),
        }
    }

    pub(super) fn is_a_cost(self) -> bool {
        matches!(self.0, Kind::Cost(_))
    }

    pub(super) fn is_an_integer(self) -> bool {
        match self.0 {
            Kind::Paper(function) => function.is_integer(),
            kind => !matches!(kind, Kind::Status | Kind::Mean | Kind::Error),
        }
    }

    /// What it measures, in a table of `problem`.
    pub(super) fn problem(self, problem: Problem) -> Problem {
        match self.0 {
            Kind::Cost(phase) if phase != Phase::All => problem.with_phase(phase),
            Kind::ExtractUpper => problem.with_phase(Phase::Extract),
            _ => problem,
        }
    }

    /// Its cell in the row for `n` keys. `bound` is called only if the cell comes from one.
    pub(super) fn cell(
        self,
        solver: Solver,
        n: u64,
        mean: Option<Mean>,
        bound: impl FnOnce() -> heapworst::Result<Bound>,
    ) -> heapworst::Result<Cell> {
        Ok(match self.0 {
            Kind::Cost(_) => Cell::count(bound()?.attained()),
            Kind::WithExchanges => {
                Cell::count(with_exchanges(solver.problem(), n, bound()?.attained()))
            }
            Kind::Upper | Kind::ExtractUpper => Cell::Integer(bound()?.upper()),
            Kind::Budget => Cell::Integer(solver.budget(n)?),
            Kind::Status => Cell::words(bound()?.status().name()),
            Kind::Mean | Kind::Error => {
                Cell::mean(mean)[usize::from(matches!(self.0, Kind::Error))].clone()
            }
            Kind::Paper(function) => match function.at(n) {
                Some(Value::Integer(value)) => Cell::Integer(value),
                value => value.map_or(Cell::Missing, |real| Cell::Real(real.approximate(), 6)),
            },
        })
    }
}
