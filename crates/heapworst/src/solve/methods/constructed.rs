//! The best of several constructions. Nothing is claimed for one but what a real sort counts.

use super::predicted::{laggards, lagging_keys, lags_by_pushes};
use super::refined::counts_pushes;
use super::{Next, unbuilt};
use crate::construct::{Plan, Play, below_the_favoured, grow, two_valued};
use crate::error::{try_collect, try_vec};
use crate::game::{Build, Extract};
use crate::generate::{Layout, Source};
use crate::heap::classic;
use crate::random::Random;
use crate::solve::context::Context;
use crate::solve::ends::Ends;
use crate::solve::question::Question;
use crate::solve::witnesses::witnesses;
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

    fn with_ties(&mut self) -> Result<()> {
        self.borrow(self.problem.with_ties(false))?;
        self.offer(try_vec(1, self.question.n)?)?;
        // The sifts lose about `depth` comparisons each, and a share 2^−depth of them lose lg N.
        let best = lg(lg(self.question.n).into());
        let mut depths = if self.context.effort.plans > 0 { 1..=best + 2 } else { best..=best + 1 };
        let (workload, n) = (self.problem.workload(), self.n);
        depths.try_for_each(|depth| {
            self.offer(two_valued(workload, n, below_the_favoured(workload, n, depth))?)
        })
    }

    /// For more than two children, where only the classic extraction has a construction of its own.
    fn wide(&mut self) -> Result<()> {
        let mut shuffled = ascending(self.n)?;
        Random(1).shuffle(&mut shuffled);
        self.problem.workload().make_heap(&mut shuffled);
        self.offer_heap(shuffled)?;
        self.offer(ascending(self.n)?)?;
        self.offer_heap(descending(self.n)?)?;
        self.offer(lagging_keys(self.context, self.question.in_phase(Phase::All))?)
    }

    fn binary(&mut self) -> Result<()> {
        let (effort, n) = (self.context.effort, self.n);
        if self.goal == Goal::Worst && lags_by_pushes(self.problem) {
            self.offer(rotated(n, laggards(self.problem) as usize)?)?;
        }
        let game = self.problem.theory().extract_game();
        if counts_pushes(self.problem) {
            // Every key climbs to the root. In a large heap, `refined` always does better.
            if effort.plans > 0 || !effort.refines {
                self.offer(ascending(n)?)?;
            }
        } else if let Some(extract) = game {
            self.grow(plain_start(n), extract)?;
        }
        if effort.plans > 0 || game.is_none() {
            self.plain()?;
        }
        if effort.plans > 0 {
            if let Some(extract) = game {
                self.grow(stored_start(self.question, self.goal, extract), extract)?;
            }
            self.bottom_up()?;
        }
        Ok(())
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

    /// Grows the heap `start`, if there is one, to the size, by playing the paper's game.
    fn grow(&mut self, start: Option<Vec<u32>>, extract: Extract) -> Result<()> {
        let Some(start) = start else { return Ok(()) };
        let plans = match self.context.effort.plans {
            0 => Plan::likeliest(self.n, extract),
            count => Plan::tallest(count),
        };
        let play = play(self.question, self.goal, extract);
        self.offer_heap(grow(&start, self.n, &plans, play, self.context.watch)?)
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

/// The fewest keys from which [`grow`] can start.
const SMALLEST_START: usize = 6;

pub(super) fn play(question: Question, goal: Goal, extract: Extract) -> Play {
    let build = question.problem.theory().build_game();
    Play {
        extract,
        scored_as: extract,
        goal,
        steers: question.n >= tuning::STEERED_FROM,
        with_build: (build, question.phase(), goal)
            == (Some(Build::BottomUp), Phase::All, Goal::Worst),
    }
}

/// A few descending keys from which a game can reach `n`, even if keys leave in pairs.
pub(super) fn plain_start(n: usize) -> Option<Vec<u32>> {
    (n > SMALLEST_START + 1).then(|| Vec::from_iter((1..=(SMALLEST_START + n % 2) as u32).rev()))
}

/// The largest stored heap from which a game can reach the question's size.
pub(super) fn stored_start(question: Question, goal: Goal, extract: Extract) -> Option<Vec<u32>> {
    let n = question.n as usize;
    let fits = |len: usize| {
        (SMALLEST_START..n).contains(&len) && (n - len).is_multiple_of(extract.stride())
    };
    let heaps = witnesses(question.problem.with_phase(Phase::Extract), goal).enumerate();
    heaps.filter(|&(len, _)| fits(len)).last().and_then(|(_, heap)| heap.keys())
}

/// Ascending keys, but with so many `laggards` last. Pushing them makes a lagging heap.
pub(super) fn rotated(n: usize, laggards: usize) -> Result<Vec<u32>> {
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
