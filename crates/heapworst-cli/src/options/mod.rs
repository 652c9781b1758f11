//! The options that several commands share.

mod size;

use clap::{Args, ValueEnum};
use heapworst::{Cost, Model, Order, Phase, Problem, TieRule};

pub use size::{Shard, Span, parse_size};

#[derive(Clone, Copy, ValueEnum)]
enum PhaseName {
    All,
    Build,
    Extract,
}

#[derive(Clone, Copy, ValueEnum)]
enum CostName {
    Comparisons,
    /// The swaps within sifts
    Swaps,
}

#[derive(Clone, Copy, ValueEnum)]
enum OrderName {
    Max,
    Min,
}

/// Which heapsort is meant.
#[derive(Args)]
pub struct Heapsort {
    /// A model or a library; `heapworst models` lists them
    #[arg(long, default_value = "classic", value_name = "NAME")]
    model: Model,
    /// The key at the heap's root [default: the library's own, or max]
    #[arg(long)]
    order: Option<OrderName>,
    /// Cover all inputs, equal keys included
    #[arg(long)]
    ties: bool,
    /// What equal keys do: left or right, then ,sinks-on or ,climbs-on [default: the library's
    /// own, or left]
    #[arg(long, value_name = "RULE")]
    tie_rule: Option<TieRule>,
}

impl Heapsort {
    pub fn problem(&self) -> anyhow::Result<Problem> {
        let model = match self.order {
            Some(OrderName::Max) => self.model.with_order(Order::Max),
            Some(OrderName::Min) => self.model.with_order(Order::Min),
            None => self.model,
        };
        let model = self.tie_rule.map_or(model, |rule| model.with_tie_rule(rule));
        Ok(Problem::new(model).with_ties(self.ties))
    }
}

/// What is to be measured.
#[derive(Args)]
pub struct Target {
    #[command(flatten)]
    heapsort: Heapsort,
    /// The part of the sort that counts
    #[arg(long, default_value = "all")]
    phase: PhaseName,
    /// What is counted
    #[arg(long, default_value = "comparisons")]
    cost: CostName,
}

impl Target {
    pub fn problem(&self) -> anyhow::Result<Problem> {
        let phase = match self.phase {
            PhaseName::All => Phase::All,
            PhaseName::Build => Phase::Build,
            PhaseName::Extract => Phase::Extract,
        };
        let cost = match self.cost {
            CostName::Comparisons => Cost::Comparisons,
            CostName::Swaps => Cost::Swaps,
        };
        Ok(self.heapsort.problem()?.with_phase(phase).with_cost(cost)?)
    }
}

/// The flags that choose `problem`, each after a space.
pub fn flags(problem: Problem) -> String {
    let model = problem.model();
    let name = model.library().unwrap_or(model.name());
    let plain: Model = name.parse().unwrap_or(model);
    [
        (true, format!("model {name}")),
        (model.order() != plain.order(), format!("order {}", model.order().name())),
        (model.tie_rule() != plain.tie_rule(), format!("tie-rule {}", model.tie_rule())),
        (problem.phase() != Phase::All, format!("phase {}", problem.phase().name())),
        (problem.cost() != Cost::Comparisons, format!("cost {}", problem.cost().name())),
        (problem.has_ties(), "ties".to_owned()),
    ]
    .into_iter()
    .filter_map(|(is_needed, flag)| is_needed.then(|| format!(" --{flag}")))
    .collect()
}
