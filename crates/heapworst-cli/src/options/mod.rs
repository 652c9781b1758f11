//! The options that several commands share.

mod size;

use clap::{Args, ValueEnum};
use heapworst::{Cost, Model, Order, Phase, Problem};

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
}

impl Heapsort {
    pub fn model(&self) -> Model {
        match self.order {
            Some(OrderName::Max) => self.model.with_order(Order::Max),
            Some(OrderName::Min) => self.model.with_order(Order::Min),
            None => self.model,
        }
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
        Ok(Problem::new(self.heapsort.model()).with_phase(phase).with_cost(cost)?)
    }
}
