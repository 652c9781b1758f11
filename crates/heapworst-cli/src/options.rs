//! The options that several commands share.

use std::str::FromStr;

use clap::{Args, ValueEnum};
use heapworst::{Cost, Loop, Order, Phase, Problem, TieRule};
use heapworst_reports::{About, Choices, Error, ModelName, Voice, parse_size};

use crate::output::note;

/// Parses an argument, with any refusal in terms of flags.
pub fn parsed<T: FromStr<Err = Error>>(text: &str) -> Result<T, String> {
    text.parse().map_err(|error: Error| error.say(Voice::Flags))
}

#[derive(Clone, Copy, ValueEnum)]
enum PhaseName {
    /// The whole workload
    All,
    /// Filling the heap
    Build,
    /// The turns of the later keys, which come when the heap of --top or --merge is full
    Select,
    /// Emptying the heap
    Extract,
}

#[derive(Clone, Copy, ValueEnum)]
enum CostName {
    /// Comparisons of two keys
    Comparisons,
    /// The swaps that keys make as they sink or climb
    Swaps,
}

#[derive(Clone, Copy, ValueEnum)]
enum LoopName {
    /// The key takes the root's place, in one sift
    Replace,
    /// The root is popped, and the key is pushed
    PopPush,
    /// The key is pushed untested, and then the root is popped; for --top alone
    PushPop,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum OrderName {
    Max,
    Min,
}

impl From<OrderName> for Order {
    fn from(name: OrderName) -> Self {
        match name {
            OrderName::Max => Self::Max,
            OrderName::Min => Self::Min,
        }
    }
}

/// Which heap is meant, and what is done with it.
#[derive(Args)]
pub struct Heapsort {
    /// Whose heap: a library such as heapq or libstdc++, or a model (an algorithm) such as bottom-up.
    /// `heapworst models` lists them
    #[arg(long, default_value = "classic", value_name = "NAME", value_parser = parsed::<ModelName>)]
    model: ModelName,
    /// Whether the root holds the largest key or the smallest [default: the library's own, or max]
    #[arg(long)]
    order: Option<OrderName>,
    /// The most children of a node, from 2 to 256 [default: the library's own, or 2; boost and dary_heap
    /// have none]
    #[arg(long, value_name = "D", value_parser = parse_size, allow_negative_numbers = true)]
    arity: Option<u64>,
    /// Fill the heap from the whole array at once. That is the default where the library can, but
    /// without this flag a budget covers pushes too
    #[arg(long)]
    heapify: bool,
    /// Fill the heap by pushing each key in turn, and not by one heapify
    #[arg(long)]
    push: bool,
    /// Keep only the best K keys: a max-heap keeps the smallest, and a min-heap the largest
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true)]
    top: Option<u64>,
    /// Merge K sorted runs (lists): a min-heap merges ascending runs, and a max-heap descending ones
    #[arg(long, value_name = "K", value_parser = parse_size, allow_negative_numbers = true)]
    merge: Option<u64>,
    /// How a key gets into the full heap of --top or --merge [default: replace if the library can, or pop-push]
    #[arg(long = "loop", value_name = "LOOP")]
    looping: Option<LoopName>,
    /// Allow equal keys, which can cost more than distinct ones
    #[arg(long)]
    ties: bool,
    /// Which of two equal children is taken: left or right. Add ,sinks-on or ,climbs-on if a key goes
    /// on past an equal one. In a merge, by-run breaks ties by the runs' order
    /// [default: the library's own, or left]
    #[arg(long, value_name = "RULE")]
    tie_rule: Option<TieRule>,
}

impl Heapsort {
    pub fn choices(&self) -> Choices {
        let mut choices = Choices::default();
        (choices.model, choices.arity, choices.tie_rule) = (self.model, self.arity, self.tie_rule);
        (choices.push, choices.top, choices.ties) = (self.push, self.top, self.ties);
        choices.heapify = self.heapify;
        (choices.merge, choices.order) = (self.merge, self.order.map(Order::from));
        choices.r#loop = self.looping.map(|name| match name {
            LoopName::Replace => Loop::Replace,
            LoopName::PopPush => Loop::PopPush,
            LoopName::PushPop => Loop::PushPop,
        });
        choices
    }

    pub fn problem(&self) -> anyhow::Result<Problem> {
        problem(self.choices())
    }
}

/// Every answer under a library's name starts here, so this also gives that library's caveat.
fn problem(choices: Choices) -> anyhow::Result<Problem> {
    let problem = choices.problem()?;
    if let Some(caveat) = About::new(problem).caveat() {
        note(&caveat);
    }
    Ok(problem)
}

/// What is to be measured.
#[derive(Args)]
pub struct Target {
    #[command(flatten)]
    heapsort: Heapsort,
    /// The part of the work that is measured
    #[arg(long, default_value = "all")]
    phase: PhaseName,
    /// What is counted
    #[arg(long, default_value = "comparisons")]
    cost: CostName,
}

impl Target {
    pub fn is_a_merge(&self) -> bool {
        self.heapsort.merge.is_some()
    }

    pub fn problem(&self) -> anyhow::Result<Problem> {
        self.seeded(&Seed { seed: None })
    }

    pub fn seeded(&self, seed: &Seed) -> anyhow::Result<Problem> {
        let mut choices = self.choices();
        choices.seed = seed.seed;
        problem(choices)
    }

    pub fn choices(&self) -> Choices {
        let mut choices = self.heapsort.choices();
        choices.phase = match self.phase {
            PhaseName::All => Phase::All,
            PhaseName::Build => Phase::Build,
            PhaseName::Select => Phase::Select,
            PhaseName::Extract => Phase::Extract,
        };
        choices.cost = match self.cost {
            CostName::Comparisons => Cost::Comparisons,
            CostName::Swaps => Cost::Swaps,
        };
        choices
    }
}

#[derive(Args)]
pub struct Seed {
    /// Choose another input of the same cost, whose memory accesses are scattered as those of random
    /// keys are. It is for the classic heap, and N up to 1e8
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    seed: Option<u64>,
}
