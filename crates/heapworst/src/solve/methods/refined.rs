//! Constructions that come after all others, and that no other input is made from.
//!
//! The chain and the turns build on the inputs of other questions, and an exact answer must keep its
//! keys. They ask without these constructions, so one that is added here can only narrow a bracket.

use super::constructed::{plain_start, play, rotated, stored_start};
use super::predicted::laggards;
use super::{Next, turns, unbuilt};
use crate::construct::{
    DETOURS_PAY, Plan, Play, greedy, grow, sparse_twos, two_valued, with_detours,
};
use crate::game::{Build, Extract};
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::{Problem, tuning};
use crate::{Goal, Phase, Result};

type Offer<'a> = &'a mut dyn FnMut(Vec<u32>) -> Result<()>;

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    each_candidate(context, question.without_later_keys(), &mut |keys| {
        if !question.is_a_sort() {
            return turns::offer_on_the_heap_of(context, question, keys, ends);
        }
        ends.offer(context.lower_end(question, keys)?);
        Ok(())
    })?;
    Ok(Next::Continue)
}

fn each_candidate(context: Context, sort: Question, offer: Offer) -> Result<()> {
    let (problem, n) = (sort.problem, sort.n as usize);
    let extract = problem.theory().extract_game();
    if counts_pushes(problem) {
        offer(pushed(context, sort)?)?;
    } else if let Some(extract) = extract.filter(|&extract| extract != Extract::Classic) {
        match problem.model().arity() {
            2 => games(context, sort, extract, offer)?,
            _ => offer(unbuilt(problem, greedy(problem.model().shape(), n, context.watch)?))?,
        }
    }
    if problem.has_ties() && extract.is_some_and(|extract| extract != Extract::Classic) {
        with_ties(sort, offer)?;
    }
    Ok(())
}

/// Whether the pushes that fill the heap are measured. They outweigh any choice of heap.
pub(super) fn counts_pushes(problem: Problem) -> bool {
    problem.theory().build_game() == Some(Build::Insertion) && problem.phase() == Phase::All
}

/// Keys that nearly all climb to the root as they are pushed.
fn pushed(context: Context, sort: Question) -> Result<Vec<u32>> {
    let (problem, n) = (sort.problem, sort.n as usize);
    match (problem.theory().extract_game(), problem.model().arity()) {
        (Some(Extract::BottomUp), 2) if DETOURS_PAY.contains(&n) => {
            Ok(unbuilt(problem, with_detours(n, context.watch)?))
        }
        // The last key takes part in this descent, so one laggard keeps its family full.
        (Some(Extract::FullDescent), _) => rotated(n, 1),
        _ => rotated(n, laggards(problem) as usize),
    }
}

/// The games of a binary heap, under further plans.
fn games(context: Context, sort: Question, extract: Extract, offer: Offer) -> Result<()> {
    let (n, is_thorough) = (sort.n as usize, context.effort.plans > 0);
    let is_in_pairs = extract.stride() == 2;
    let ends_early =
        is_thorough && (tuning::STEERED_FROM..=tuning::ENDS_EARLY_UP_TO).contains(&sort.n);
    let mut plans = if ends_early { Plan::ending_early(n, extract) } else { vec![] };
    if is_in_pairs {
        plans.extend(Plan::for_pairs(n, is_thorough));
    }
    let mut offer_heap = |heap| offer(unbuilt(sort.problem, heap));
    let own = play(sort, Goal::Worst, extract);
    grow_from_each_start(context, sort.without_ties(), &plans, own, &mut offer_heap)?;
    if !ends_early || extract == Extract::BottomUp || is_in_pairs {
        return Ok(());
    }
    // The bottom-up model's games are often heavy for its relatives too.
    let bottom_up = Question { problem: Problem::new("bottom-up".parse()?), ..sort };
    let borrowed = Play { extract: Extract::BottomUp, scored_as: extract, ..own };
    let plans = Plan::ending_early(n, Extract::BottomUp);
    grow_from_each_start(context, bottom_up, &plans, borrowed, &mut offer_heap)
}

fn grow_from_each_start(
    context: Context,
    sort: Question,
    plans: &[Plan],
    play: Play,
    offer: Offer,
) -> Result<()> {
    if plans.is_empty() {
        return Ok(());
    }
    let n = sort.n as usize;
    let mut starts = Vec::from_iter(plain_start(n));
    if context.effort.plans > 0 {
        starts.extend(stored_start(sort, Goal::Worst, play.extract));
    }
    // The game for one key fewer had another start, and may have done better for it.
    if play.extract.stride() == 1 {
        starts.extend(plain_start(n - 1));
    }
    starts.iter().try_for_each(|start| offer(grow(start, n, plans, play, context.watch)?))
}

fn with_ties(sort: Question, offer: Offer) -> Result<()> {
    let (problem, n) = (sort.problem, sort.n as usize);
    let workload = problem.workload();
    if workload.ties.climbs_on {
        // Equal keys make every climb long already, so only a classic build has more to give.
        let sinks =
            matches!(problem.theory().build_game(), Some(Build::Classic | Build::OddPrefix));
        if sinks && problem.phase() == Phase::All {
            for period in tuning::PERIODS_OF_TWOS {
                offer(sparse_twos(n, period)?)?;
            }
        }
    } else if !counts_pushes(problem) {
        for ones in tuning::numbers_of_ones(workload.shape, n) {
            offer(unbuilt(problem, two_valued(workload, n, ones)?))?;
        }
    }
    Ok(())
}
