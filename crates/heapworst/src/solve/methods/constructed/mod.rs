//! The best of several constructions. Nothing is claimed for one but what a real sort counts.

mod games;

use super::predicted::{laggards, lagging_keys};
use super::{Next, unbuilt};
use crate::construct::{
    DETOURS_PAY, below_the_favoured, greedy, sparse_twos, two_valued, with_detours,
};
use crate::error::{try_collect, try_vec};
use crate::game::{Build, Extract};
use crate::generate::{Layout, Source};
use crate::heap::classic;
use crate::random::Random;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::{Problem, tuning};
use crate::tree::lg;
use crate::{Cost, Goal, Input, Phase, Result};

pub(in crate::solve) fn run(context: Context, question: Question, ends: &mut Ends) -> Result<Next> {
    each_candidate(context, question, Goal::Worst, &mut |keys| {
        ends.offer(context.lower_end(question, keys)?);
        Ok(())
    })?;
    Ok(Next::Continue)
}

/// Shows `offer` one candidate at a time, so that few are in memory at once. There is at least one.
/// Only a binary heap of distinct keys has candidates for [`Goal::Best`].
pub(in crate::solve) fn each_candidate(
    context: Context,
    question: Question,
    goal: Goal,
    offer: &mut dyn FnMut(Vec<u32>) -> Result<()>,
) -> Result<()> {
    context.watch.check()?;
    let (problem, n) = (question.problem, question.n as usize);
    let mut candidates = Candidates { context, question, problem, n, goal, offer };
    if problem.has_ties() {
        candidates.with_ties()
    } else if problem.model().arity() > 2 {
        candidates.wide()
    } else {
        candidates.binary()
    }
}

struct Candidates<'a> {
    context: Context<'a>,
    question: Question,
    problem: Problem,
    n: usize,
    goal: Goal,
    offer: &'a mut dyn FnMut(Vec<u32>) -> Result<()>,
}

impl Candidates<'_> {
    fn offer(&mut self, keys: Vec<u32>) -> Result<()> {
        (self.offer)(keys)
    }

    /// Offers an array that builds `heap`. The heap itself is the cheapest.
    fn offer_heap(&mut self, heap: Vec<u32>) -> Result<()> {
        self.offer(if self.goal == Goal::Worst { unbuilt(self.problem, heap) } else { heap })
    }

    /// Offers the input of another problem of the same size.
    fn borrow(&mut self, problem: Problem) -> Result<()> {
        self.offer(self.context.ask_for_keys(Question { problem, ..self.question })?)
    }

    /// Whether a pop's key descends to a leaf and then climbs back.
    fn pops_climb(&self) -> bool {
        self.problem.theory().extract_game().is_some_and(|extract| extract != Extract::Classic)
    }

    /// Whether the pushes that fill the heap are measured. They outweigh any choice of heap.
    fn counts_pushes(&self) -> bool {
        self.problem.theory().build_game() == Some(Build::Insertion)
            && self.problem.phase() == Phase::All
    }

    fn with_ties(&mut self) -> Result<()> {
        self.borrow(self.problem.with_ties(false))?;
        self.offer(try_vec(1, self.question.n)?)?;
        // The sifts lose about `depth` comparisons each, and a share 2^−depth of them lose lg N.
        let best = lg(lg(self.question.n).into());
        let depths = if self.context.effort.plans > 0 { 1..=best + 2 } else { best..=best + 1 };
        let (workload, n) = (self.problem.workload(), self.n);
        for depth in depths {
            self.offer(two_valued(workload, n, below_the_favoured(workload, n, depth))?)?;
        }
        if self.pops_climb() { self.with_ties_that_climb() } else { Ok(()) }
    }

    /// Keys of two values, for pops that climb.
    fn with_ties_that_climb(&mut self) -> Result<()> {
        let (workload, n) = (self.problem.workload(), self.n);
        if workload.ties.climbs_on {
            // Equal keys make every climb long already, so only a classic build has more to give.
            let build = self.problem.theory().build_game();
            let sinks = matches!(build, Some(Build::Classic | Build::OddPrefix));
            if sinks && self.problem.phase() == Phase::All {
                for period in tuning::PERIODS_OF_TWOS {
                    self.offer(sparse_twos(n, period)?)?;
                }
            }
        } else if !self.counts_pushes() {
            for ones in tuning::numbers_of_ones(workload.shape, n) {
                self.offer_heap(two_valued(workload, n, ones)?)?;
            }
        }
        Ok(())
    }

    /// For more than two children.
    fn wide(&mut self) -> Result<()> {
        let mut shuffled = ascending(self.n)?;
        Random(1).shuffle(&mut shuffled);
        self.problem.workload().make_heap(&mut shuffled);
        self.offer_heap(shuffled)?;
        self.offer(ascending(self.n)?)?;
        self.offer_heap(descending(self.n)?)?;
        self.offer(lagging_keys(self.context, self.question.in_phase(Phase::All))?)?;
        if self.counts_pushes() {
            self.pushed()?;
        } else if self.pops_climb() {
            self.offer_heap(greedy(self.problem.model().shape(), self.n, self.context.watch)?)?;
        }
        Ok(())
    }

    fn binary(&mut self) -> Result<()> {
        let (game, is_thorough) =
            (self.problem.theory().extract_game(), self.context.effort.plans > 0);
        if self.counts_pushes() {
            self.pushed()?;
        } else if let Some(extract) = game {
            self.games(extract)?;
        }
        if is_thorough || game.is_none() {
            self.plain()?;
        }
        if is_thorough {
            self.bottom_up()?;
        }
        Ok(())
    }

    /// Keys that nearly all climb to the root as they are pushed.
    fn pushed(&mut self) -> Result<()> {
        let n = self.n;
        match (self.problem.theory().extract_game(), self.problem.model().arity()) {
            (Some(Extract::BottomUp), 2) if DETOURS_PAY.contains(&n) => {
                self.offer_heap(with_detours(n, self.context.watch)?)
            }
            // The last key takes part in this descent, so one laggard keeps its family full.
            (Some(Extract::FullDescent), _) => self.offer(rotated(n, 1)?),
            _ => self.offer(rotated(n, laggards(self.problem) as usize)?),
        }
    }

    /// Sorted keys both ways, and the paper's input.
    fn plain(&mut self) -> Result<()> {
        self.offer(ascending(self.n)?)?;
        self.offer(descending(self.n)?)?;
        let layout = Layout::worst(Cost::Comparisons, self.question.n, Phase::All);
        let mut papers = Input::<()>::new(self.question.n, Source::Game(layout), false).to_vec()?;
        self.offer(try_collect(papers.iter().copied())?)?;
        classic::SORT.make_heap(&mut papers);
        self.offer_heap(papers)
    }

    /// The bottom-up model's inputs are often heavy for its relatives too.
    fn bottom_up(&mut self) -> Result<()> {
        if self.goal != Goal::Worst {
            return Ok(());
        }
        let (bottom_up, phase) = (Problem::new("bottom-up".parse()?), self.problem.phase());
        if self.problem.model().name() != bottom_up.model().name() || self.problem.is_pushed() {
            self.borrow(bottom_up.with_phase(phase))?;
        }
        // A chain that measures both phases may come upon the heavier heap.
        if phase == Phase::Extract && self.context.effort.chains(self.question.n) {
            self.borrow(bottom_up)?;
        }
        Ok(())
    }
}

/// Ascending keys, but with so many `laggards` last. Pushing them makes a lagging heap.
fn rotated(n: usize, laggards: usize) -> Result<Vec<u32>> {
    let mut keys = ascending(n)?;
    keys.rotate_left(n.min(laggards));
    Ok(keys)
}

fn ascending(n: usize) -> Result<Vec<u32>> {
    try_collect((0..n as u32).map(|key| key + 1))
}

fn descending(n: usize) -> Result<Vec<u32>> {
    try_collect((0..n as u32).rev().map(|key| key + 1))
}
