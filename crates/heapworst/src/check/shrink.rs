//! Cutting a failure down to a few steps.

use std::ops::Range;

use super::bench::{Bench, CALLS_A_START, Failed};
use super::seeded::WIDEST;
use super::trial::{Builder, Trial};
use super::{Call, Flaw};
use crate::Result;
use crate::random::Random;
use crate::sort::sorted_by_key;

/// Shrinking stops after so many rounds, each of which starts the queue once unless it crashes.
const MOST_ROUNDS: usize = 200;
/// Taking a key out of a heap moves the others, which often hides the fault. So a short trial is also
/// *shaken*: some steps go, and some others get new keys. That stops when so many rounds gain nothing.
const SHAKES: usize = 8;
const SHAKEN_UP_TO: usize = 100;

pub struct Shrinker<'b, 'r> {
    bench: &'b mut Bench<'r>,
    best: Failed,
    random: Random,
    rounds: usize,
}

/// The shortest failure that was found, and whether it happens in a start of its own.
pub fn shrunk(bench: &mut Bench, failed: Failed) -> Result<(Failed, bool)> {
    let Some(best) = bench.failure(std::slice::from_ref(&failed.trial))? else {
        return Ok((failed, false));
    };
    let mut own = Shrinker { bench, best, random: Random(0), rounds: 0 };
    own.cut()?;
    own.simplify()?;
    // Each crash takes several starts to find, and each hang takes a wait.
    let (shakes, mut idle) = (if own.is_a_crash() { 0 } else { SHAKES }, 0);
    while idle < shakes && own.len() <= SHAKEN_UP_TO {
        let shaken = Vec::from_iter((0..CALLS_A_START / own.len()).map(|_| own.shaken()));
        idle = if own.improve(shaken, own.len() - 1)? { 0 } else { idle + 1 };
    }
    own.simplify()?;
    Ok((own.best, true))
}

fn key_of(step: &mut Call) -> Option<&mut i64> {
    if let Call::Push { key, .. } | Call::Change { key, .. } = step { Some(key) } else { None }
}

impl Shrinker<'_, '_> {
    fn len(&self) -> usize {
        self.best.trial.steps.len()
    }

    fn is_a_crash(&self) -> bool {
        self.best.wrong.flaw == Flaw::Crash
    }

    /// Takes a failure of at most `longest` steps from among these trials, if it also happens alone.
    fn improve(&mut self, mut trials: Vec<Trial>, longest: usize) -> Result<bool> {
        self.rounds += 1;
        trials.retain(|trial| !trial.steps.is_empty());
        if trials.is_empty() || self.rounds > MOST_ROUNDS && longest < self.len() {
            return Ok(false);
        }
        let is_short = |failed: &Failed| failed.trial.steps.len() <= longest;
        let mut found = self.bench.failure(&trials)?.filter(is_short);
        if let Some(failed) = found.as_ref().filter(|_| trials.len() > 1) {
            found = self.bench.failure(std::slice::from_ref(&failed.trial))?.filter(is_short);
        }
        Ok(found.map(|failed| self.best = failed).is_some())
    }

    /// A right trial from `steps` without those `left_out`. A wrong answer may now come later, so the queue
    /// is then emptied.
    fn rebuilt(&self, steps: &[Call], left_out: Range<usize>) -> Trial {
        let mut builder = Builder::new(self.bench.order);
        steps[..left_out.start]
            .iter()
            .chain(&steps[left_out.end..])
            .for_each(|step| builder.add(step));
        if !self.is_a_crash() {
            builder.drain();
        }
        builder.finish((0..self.best.trial.heapified).filter(|at| !left_out.contains(at)).count())
    }

    /// Leaves out ever shorter stretches of steps.
    fn cut(&mut self) -> Result<()> {
        let mut stretch = self.len().div_ceil(2);
        while stretch > 0 {
            let len = self.len();
            let mut starts = Vec::from_iter((0..len).step_by(stretch));
            self.random.shuffle(&mut starts);
            starts.truncate((CALLS_A_START / len).max(8));
            let without =
                |start| self.rebuilt(&self.best.trial.steps, start..len.min(start + stretch));
            let trials = sorted_by_key(starts.into_iter().map(without), |trial| trial.steps.len());
            let has_shrunk = self.improve(trials, len - 1)?;
            stretch = if has_shrunk { stretch.min(self.len().div_ceil(2)) } else { stretch / 2 };
        }
        Ok(())
    }

    fn shaken(&mut self) -> Trial {
        let (mut steps, len) = (self.best.trial.steps.clone(), self.len());
        // Doubling the keys leaves room between any two.
        let widest = WIDEST as i64;
        steps
            .iter_mut()
            .filter_map(key_of)
            .for_each(|key| *key = (2 * *key).clamp(-widest, widest));
        let is_thorough = self.random.below(2) == 0;
        let (changes, longest) = if is_thorough { (2 * len, len / 3 + 1) } else { (4, 2) };
        for _ in 0..self.random.below(changes) {
            let (drawn, at) = (self.random.below(2 * len), self.random.below(len));
            match &mut steps[at] {
                Call::Remove { id } => *id = drawn / 2,
                step => key_of(step).into_iter().for_each(|key| *key = drawn as i64),
            }
        }
        let (start, stretch) = (self.random.below(len), 1 + self.random.below(longest));
        self.rebuilt(&steps, start..len.min(start + stretch))
    }

    /// Tries pushes in the place of a heapify, and then small keys: first distinct ones, and else with the
    /// same ties. So a heapify or a tie that is left has a part in the failure.
    fn simplify(&mut self) -> Result<()> {
        if self.best.trial.heapified > 0 {
            self.improve(vec![Trial { heapified: 0, ..self.best.trial.clone() }], self.len())?;
        }
        for breaks_ties in [true, false] {
            let mut steps = self.best.trial.steps.clone();
            let (mut rank, mut last) = (0, None);
            for key in sorted_by_key(steps.iter_mut().filter_map(key_of), |key| **key) {
                rank += i64::from(last.replace(*key) != Some(*key) || breaks_ties);
                *key = rank;
            }
            if self.improve(vec![self.rebuilt(&steps, 0..0)], self.len())? {
                break;
            }
        }
        Ok(())
    }
}
