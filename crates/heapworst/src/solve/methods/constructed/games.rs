//! The candidates that are binary heaps, grown by playing the paper's game under several plans.

use super::Candidates;
use crate::construct::{Plan, Play, grow};
use crate::game::{Build, Extract};
use crate::solve::witnesses::witnesses;
use crate::solve::{Problem, tuning};
use crate::{Goal, Phase, Result};

/// The fewest keys from which [`grow`] can start.
const SMALLEST_START: usize = 6;

impl Candidates<'_> {
    pub(super) fn games(&mut self, extract: Extract) -> Result<()> {
        let (n, is_thorough) = (self.n, self.context.effort.plans > 0);
        let build = self.problem.theory().build_game();
        let own = Play {
            extract,
            scored_as: extract,
            goal: self.goal,
            steers: self.question.n >= tuning::STEERED_FROM,
            with_build: (build, self.problem.phase(), self.goal)
                == (Some(Build::BottomUp), Phase::All, Goal::Worst),
        };
        let mut plans = match self.context.effort.plans {
            0 => Plan::likeliest(n, extract),
            count => Plan::tallest(count),
        };
        if extract.stride() == 2 {
            plans.extend(Plan::for_pairs(n, is_thorough));
        }
        self.grow_from(self.starts(self.problem, extract), &plans, own)?;

        let may_end_early = tuning::STEERED_FROM..=tuning::ENDS_EARLY_UP_TO;
        if extract == Extract::Classic || !is_thorough || !may_end_early.contains(&self.question.n)
        {
            return Ok(());
        }
        self.games_that_end_early(self.problem, own)?;
        if extract == Extract::FullDescent {
            // The bottom-up model's games are often heavy for this one too.
            let borrowed = Play { extract: Extract::BottomUp, ..own };
            self.games_that_end_early(Problem::new("bottom-up".parse()?), borrowed)?;
        }
        Ok(())
    }

    fn games_that_end_early(&mut self, problem: Problem, play: Play) -> Result<()> {
        let mut starts = self.starts(problem, play.extract);
        // The game for one key fewer had another start, and may have done better for it.
        if play.extract.stride() == 1 {
            starts.extend(plain_start(self.n - 1));
        }
        self.grow_from(starts, &Plan::ending_early(self.n, play.extract), play)
    }

    fn grow_from(&mut self, starts: Vec<Vec<u32>>, plans: &[Plan], play: Play) -> Result<()> {
        let (n, watch) = (self.n, self.context.watch);
        starts.iter().try_for_each(|start| self.offer_heap(grow(start, n, plans, play, watch)?))
    }

    /// The heaps from which a game can reach the size: a plain one, and with more effort the largest
    /// that is stored for `problem`.
    fn starts(&self, problem: Problem, extract: Extract) -> Vec<Vec<u32>> {
        let mut starts = Vec::from_iter(plain_start(self.n));
        if self.context.effort.plans > 0 {
            let fits = |len: usize| {
                (SMALLEST_START..self.n).contains(&len)
                    && (self.n - len).is_multiple_of(extract.stride())
            };
            let stored = witnesses(problem.with_phase(Phase::Extract), self.goal).enumerate();
            starts.extend(stored.filter(|&(len, _)| fits(len)).last().and_then(|own| own.1.keys()));
        }
        starts
    }
}

/// A few descending keys from which a game can reach `n`, even if keys leave in pairs.
fn plain_start(n: usize) -> Option<Vec<u32>> {
    (n > SMALLEST_START + 1).then(|| Vec::from_iter((1..=(SMALLEST_START + n % 2) as u32).rev()))
}
