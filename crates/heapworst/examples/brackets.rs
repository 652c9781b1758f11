//! Sets the solver's brackets beside an earlier commit's.
//!
//! With no argument it prints a line for each question. Given a file of such lines from another
//! commit, it prints each bracket that has a worse end now. It fails if an exact answer is lost, or if
//! the two brackets contradict each other.

use std::collections::HashMap;
use std::error::Error;

use heapworst::{Cache, Cost, Model, Phase, Problem, Solver};
use itertools::iproduct;

/// Each child may win a tie, and an equal key may stop, sink on or climb on.
const RULES: [&str; 6] =
    ["left", "right", "left,sinks-on", "right,sinks-on", "left,climbs-on", "right,climbs-on"];

/// The lower end and the upper end.
fn answer(solver: Solver, n: u64) -> Option<[u128; 2]> {
    let bound = solver.bound(n).ok()?;
    Some([bound.attained().unwrap_or(0), bound.upper()])
}

/// A problem, and the flags that name it.
struct Sort {
    flags: String,
    problem: Problem,
    /// The rarer problems are asked only at the sizes that walks cover.
    largest: u64,
}

/// Each model in each way that it can be used.
fn sorts() -> Result<Vec<Sort>, Box<dyn Error>> {
    let mut sorts = vec![];
    for (model, arity, is_pushed) in iproduct!(Model::all(), [2, 3, 4, 5, 8, 16], [false, true]) {
        let Ok(model) = model.with_arity(arity) else { continue };
        let Ok(plain) = Problem::new(model).with_push(is_pushed) else { continue };
        let push = if is_pushed { " --push" } else { "" };
        let mut add = |more: &str, problem, is_common: bool| {
            let flags = format!("--model {} --arity {arity}{push}{more}", model.name());
            sorts.push(Sort { flags, problem, largest: if is_common { u64::MAX } else { 33 } });
        };
        add("", plain, arity <= 4);
        if let Ok(swaps) = plain.with_cost(Cost::Swaps) {
            add(" --cost swaps", swaps, arity <= 4);
        }
        for rule in RULES {
            let tied = Problem::new(model.with_tie_rule(rule.parse()?)).with_push(is_pushed)?;
            let is_common = (arity == 2 && !is_pushed) || (arity <= 4 && rule == "left");
            add(&format!(" --ties --tie-rule {rule}"), tied.with_ties(true), is_common);
        }
    }
    Ok(sorts)
}

/// Every small size, and those on both sides of each threshold in `solve/tuning.rs`.
fn each_question(mut ask: impl FnMut(String, Solver, u64)) -> Result<(), Box<dyn Error>> {
    let sizes = (0..=130).chain([137, 146, 147, 255, 256, 257, 1000, 4097, 65_536, 65_537, 71_169]);
    let tops = (1..=34).chain([63, 64, 128, 129, 147, 1000, 4096, 4097, 4857]);
    for Sort { flags, problem, largest } in sorts()? {
        let cache = Cache::default();
        for phase in [Phase::All, Phase::Build, Phase::Extract] {
            let (flags, sort) =
                (format!("{flags} --phase {}", phase.name()), problem.with_phase(phase));
            let solver = sort.solver().remembering(&cache);
            for n in sizes.clone().filter(|&n| n <= largest) {
                ask(format!("{n} {flags}"), solver, n);
            }
            for (k, later) in iproduct!(tops.clone().filter(|&k| k <= largest), [1, 3, 1000]) {
                let Ok(top) = sort.with_top(k) else { break };
                ask(format!("{} {flags} --top {k}", k + later), solver.of(top), k + later);
            }
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let Some(path) = std::env::args().nth(1) else {
        return each_question(|question, solver, n| {
            if let Some([lower, upper]) = answer(solver, n) {
                println!("{question}\t{lower}\t{upper}");
            }
        });
    };
    let (text, mut earlier) = (std::fs::read_to_string(path)?, HashMap::new());
    for line in text.lines() {
        let [question, lower, upper, ..] = Vec::from_iter(line.split('\t'))[..] else {
            return Err(format!("this program did not print the line {line:?}").into());
        };
        earlier.insert(question, [lower.parse()?, upper.parse()?]);
    }
    let (mut same, mut narrower, mut worse, mut broken) = (0, 0, 0, 0);
    each_question(|question, solver, n| {
        let Some(&old @ [lower, upper]) = earlier.get(&*question) else { return };
        match answer(solver, n) {
            Some(new) if new == old => same += 1,
            Some([low, high]) if lower <= low && high <= upper => narrower += 1,
            new => {
                let overlaps = new.is_some_and(|[low, high]| lower <= high && low <= upper);
                if overlaps && lower < upper {
                    worse += 1
                } else {
                    broken += 1
                }
                println!("{question}: {old:?} is now {new:?}");
            }
        }
    })?;
    println!(
        "{same} are the same, {narrower} narrower, {worse} worse at an end, and {broken} broken"
    );
    if broken > 0 || same == 0 { Err("the earlier answers are not kept".into()) } else { Ok(()) }
}
