//! Runs the searches behind `data/witnesses.txt`, and prints that file. An argument caps the size.

use std::error::Error;

use heapworst::{Cost, Goal, Phase, Problem};

/// Models that share an extraction share its heaps, and a classic build needs no search.
const SEARCHES: [(&str, Phase, Cost, Goal); 10] = [
    ("bottom-up", Phase::Extract, Cost::Comparisons, Goal::Worst),
    ("bottom-up", Phase::All, Cost::Comparisons, Goal::Worst),
    ("full-descent", Phase::Extract, Cost::Comparisons, Goal::Worst),
    ("full-descent-odd", Phase::All, Cost::Comparisons, Goal::Worst),
    ("two-at-a-time", Phase::Extract, Cost::Comparisons, Goal::Worst),
    ("two-at-a-time", Phase::All, Cost::Comparisons, Goal::Worst),
    ("insertion-build", Phase::All, Cost::Comparisons, Goal::Worst),
    ("insertion-build", Phase::All, Cost::Swaps, Goal::Worst),
    ("classic", Phase::Extract, Cost::Comparisons, Goal::Best),
    ("sink-and-climb", Phase::All, Cost::Comparisons, Goal::Worst),
];

fn main() -> Result<(), Box<dyn Error>> {
    let cap = std::env::args().nth(1).map_or(Ok(u64::MAX), |cap| cap.parse())?;
    println!("# Written by examples/witnesses.rs. Each line is model phase cost goal total: keys");
    for (model, phase, cost, goal) in SEARCHES {
        let problem = Problem::new(model.parse()?).with_phase(phase).with_cost(cost)?;
        let extreme = if goal == Goal::Best { "best" } else { "worst" };
        for n in 0..=problem.search_limit(goal).min(cap) {
            let found = problem.solver().search(n, goal)?;
            let keys = String::from_iter(found.witness.iter().map(|key| format!(" {key}")));
            println!("{model} {} {} {extreme} {}:{keys}", phase.name(), cost.name(), found.cost);
        }
    }
    Ok(())
}
