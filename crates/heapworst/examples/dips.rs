//! Looks for sizes whose input is lighter than a smaller size's, in every sort that has a bracket.
//!
//! It prints each size whose lower end is more than 1% below an earlier one, and fails if there is
//! one. With no arguments it takes the sizes at which a heap or a construction changes its shape.
//! `dips FIRST LAST STEP` takes those sizes instead.
//!
//! Where keys leave in pairs, odd and even sizes are different games. Between those it allows 3%.

use std::error::Error;

use heapworst::{Model, Phase, Problem, TieRule};
use itertools::{Itertools, iproduct};
use rayon::prelude::*;

/// Each model in each way that it can sort, and the flags that name that way.
fn sorts() -> Vec<(String, Problem)> {
    let rules = [None].into_iter().chain(TieRule::all().map(Some));
    let ways = iproduct!(Model::all(), [2, 3, 4, 5, 8, 16, 64], [false, true], rules);
    let mut sorts = vec![];
    for ((model, arity, is_pushed, rule), phase) in iproduct!(ways, [Phase::All, Phase::Extract]) {
        let Ok(model) = model.with_arity(arity) else { continue };
        let Ok(problem) = Problem::new(model).with_push(is_pushed) else { continue };
        // An extraction is the same however its heap was filled.
        if is_pushed && phase == Phase::Extract {
            continue;
        }
        let push = if is_pushed { " --push" } else { "" };
        let ties = rule.map_or(String::new(), |rule| format!(" --ties --tie-rule {rule}"));
        let flags = format!(
            "--model {} --arity {arity}{push}{ties} --phase {}",
            model.name(),
            phase.name()
        );
        let tied = rule.map_or(problem, |rule| problem.with_tie_rule(rule).with_ties(true));
        sorts.push((flags, tied.with_phase(phase)));
    }
    sorts
}

/// The sizes at which a level begins, and those just before and after them.
fn edges(problem: Problem) -> Vec<u64> {
    let arity = problem.model().arity() as u64;
    let firsts = std::iter::successors(Some(2), |first| Some((first - 1) * arity + 2));
    let mut edges = Vec::from_iter(firsts.take_while(|&first| first < 5000));
    edges.extend([1016, 1040]);
    // Equal keys add no thresholds, and there are eight times as many such sorts.
    if !problem.has_ties() {
        edges.extend([1120, 1152, 1184, 1366, 1536, 2272, 2600, 2731, 8192, 16_896, 50_000]);
    }
    let is_small = |edge: u64| edge < if arity == 2 { 2000 } else { 5000 };
    edges.retain(|&edge| edge > 1000 && (is_small(edge) || !problem.has_ties()));
    edges.into_iter().flat_map(|edge| edge - 1..=edge + 2).sorted().dedup().collect()
}

/// A line for each of the `sizes` that is too light.
fn dips(flags: &str, problem: Problem, sizes: &[u64]) -> heapworst::Result<Vec<String>> {
    let stride = if problem.model().name() == "two-at-a-time" { 2 } else { 1 };
    let (mut heaviest, mut dips) = ([(0, 0); 2], vec![]);
    for &n in sizes {
        let cost = problem.bound(n)?.attained().unwrap_or(0);
        let own = (n % stride) as usize;
        for (game, (most, size)) in heaviest.into_iter().enumerate() {
            let thousandths = if game == own { 990 } else { 970 };
            if 1000 * cost < thousandths * most {
                dips.push(format!("{n} {flags}: {cost}, but N = {size} has {most}"));
            }
        }
        heaviest[own] = (cost, n).max(heaviest[own]);
    }
    Ok(dips)
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<u64> = std::env::args().skip(1).map(|word| word.parse()).try_collect()?;
    let chosen = match arguments[..] {
        [] => None,
        [first, last, step @ (1..)] => Some(Vec::from_iter((first..=last).step_by(step as usize))),
        _ => return Err("give no arguments, or FIRST LAST STEP".into()),
    };
    let sorts = sorts();
    let found = sorts.par_iter().with_max_len(1).map(|(flags, problem)| {
        dips(flags, *problem, &chosen.clone().unwrap_or_else(|| edges(*problem)))
    });
    let found = found.collect::<heapworst::Result<Vec<_>>>()?.concat();
    found.iter().for_each(|line| println!("{line}"));
    println!("{} sorts have {} dips", sorts.len(), found.len());
    if found.is_empty() { Ok(()) } else { Err("some size is lighter than a smaller one".into()) }
}
