//! The options that several commands share.

mod size;

use anyhow::ensure;
use clap::{Args, ValueEnum};
use heapworst::{CONSTRUCTION_LIMIT, Cost, Model, Order, Phase, Problem, TieRule};

use crate::output::Output;
pub use size::{Shard, Span, parse_size};

#[derive(Clone, Copy, ValueEnum)]
enum PhaseName {
    All,
    Build,
    /// The later keys of --top
    Select,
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

/// A model, and whether the name that chose it stands for top-k.
#[derive(Clone, Copy)]
struct Named(Model, bool);

impl std::str::FromStr for Named {
    type Err = heapworst::Error;

    fn from_str(name: &str) -> heapworst::Result<Self> {
        Ok(Self(name.parse()?, name.trim().to_lowercase().ends_with("partial_sort")))
    }
}

/// Which heap is meant, and what is done with it.
#[derive(Args)]
pub struct Heapsort {
    /// A model or a library; `heapworst models` lists them
    #[arg(long, default_value = "classic", value_name = "NAME")]
    model: Named,
    /// The key at the heap's root [default: the library's own, or max]
    #[arg(long)]
    order: Option<OrderName>,
    /// The most children of a node, from 2 to 256 [default: the library's own, or 2]
    #[arg(long, value_name = "D", value_parser = parse_size, allow_negative_numbers = true)]
    arity: Option<u64>,
    /// Fill the heap by pushing each key in turn
    #[arg(long)]
    push: bool,
    /// Keep a heap of K keys, whose root each later key may replace; a max-heap keeps the smallest
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true)]
    top: Option<u64>,
    /// Cover all inputs, equal keys included
    #[arg(long)]
    ties: bool,
    /// What equal keys do: left or right, then ,sinks-on or ,climbs-on [default: the library's
    /// own, or left]
    #[arg(long, value_name = "RULE")]
    tie_rule: Option<TieRule>,
}

impl Heapsort {
    /// The problem that the flags choose. Every answer under a library's name starts here, so this
    /// also gives that library's caveat.
    pub fn problem(&self, out: &Output) -> anyhow::Result<Problem> {
        let Named(mut model, wants_top) = self.model;
        ensure!(
            self.top.is_some() || !wants_top,
            "std::partial_sort keeps K keys: add --top K, or for a sort or a script use --model libstdc++"
        );
        if let Some(order) = self.order {
            model = model.with_order(if matches!(order, OrderName::Max) {
                Order::Max
            } else {
                Order::Min
            });
        }
        if let Some(arity) = self.arity {
            model = model.with_arity(usize::try_from(arity).unwrap_or(usize::MAX))?;
        }
        let problem = Problem::new(self.tie_rule.map_or(model, |rule| model.with_tie_rule(rule)));
        let problem =
            problem.with_ties(self.ties).with_push(self.push || Problem::new(model).is_pushed())?;
        let problem = self.top.map_or(Ok(problem), |k| problem.with_top(k))?;
        if let Some((library, caveat)) = problem.model().library().zip(model.caveat()) {
            out.remark(&format!("{library}: {caveat}"));
        }
        Ok(problem)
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
    pub fn problem(&self, out: &Output) -> anyhow::Result<Problem> {
        let phase = match self.phase {
            PhaseName::All => Phase::All,
            PhaseName::Build => Phase::Build,
            PhaseName::Select => Phase::Select,
            PhaseName::Extract => Phase::Extract,
        };
        ensure!(
            phase != Phase::Select || self.heapsort.top.is_some(),
            "only top-k has a select phase: add --top K"
        );
        let cost = match self.cost {
            CostName::Comparisons => Cost::Comparisons,
            CostName::Swaps => Cost::Swaps,
        };
        Ok(self.heapsort.problem(out)?.with_phase(phase).with_cost(cost)?)
    }
}

#[derive(Args)]
pub struct Seed {
    /// Choose another input of the same cost, with scattered sifts; for the classic sort, up to 1e8
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seed: Option<u64>,
}

impl Seed {
    pub fn apply(&self, problem: Problem) -> Problem {
        self.seed.map_or(problem, |seed| problem.with_seed(seed))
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
        (model.arity() != plain.arity(), format!("arity {}", model.arity())),
        (problem.is_pushed() != Problem::new(plain).is_pushed(), "push".to_owned()),
        (problem.top().is_some(), format!("top {}", problem.top().unwrap_or(0))),
        (problem.phase() != Phase::All, format!("phase {}", problem.phase().name())),
        (problem.cost() != Cost::Comparisons, format!("cost {}", problem.cost().name())),
        (problem.has_ties(), "ties".to_owned()),
    ]
    .into_iter()
    .filter_map(|(is_needed, flag)| is_needed.then(|| format!(" --{flag}")))
    .collect()
}

/// The command that writes the problem's input, unless that is too large to make.
pub fn generate_command(problem: Problem, n: u64) -> Option<String> {
    let held = problem.top().map_or(n, |k| k.min(n));
    // Past the limit nothing is constructed, so asking takes no time.
    let can_be_made = held <= CONSTRUCTION_LIMIT || problem.keys(n).is_ok();
    can_be_made.then(|| format!("heapworst generate {n}{}", flags(problem)))
}
