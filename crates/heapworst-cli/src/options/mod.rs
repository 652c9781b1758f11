//! The options that several commands share.

mod size;

use std::path::PathBuf;

use clap::{Args, Parser, ValueEnum};
use heapworst::{Cost, Model, Order, Phase, Problem};

use crate::commands::Command;
pub use size::{Shard, Span, parse_size};

/// Heapsort's exact worst case, inputs that attain it, and real runs that confirm it
#[derive(Parser)]
#[command(
    name = "heapworst",
    version,
    after_help = "\
A size can be typed as 1000000, 1_000_000, 1,000,000, 1e6, 2^20 or 2^20-4.
Exit status: 0 done; 1 a check failed; 2 bad usage, bad input, a limit or an I/O error.

Examples:
  heapworst bound 1e6
  heapworst generate 500 -o worst.txt
  heapworst count worst.txt
  heapworst verify 500"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print one JSON value, with exact integers
    #[arg(long, global = true, display_order = 100)]
    pub json: bool,
    /// Write to FILE, replacing it only with a complete result
    #[arg(short, long, global = true, value_name = "FILE", display_order = 101)]
    pub output: Option<PathBuf>,
}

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
