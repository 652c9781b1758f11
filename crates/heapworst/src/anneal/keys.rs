//! Changing an input's keys, which works for any problem.

use std::cmp::Reverse;

use super::Form;
use crate::random::Random;
use crate::search::Query;
use crate::sort::{BETWEEN_RUNS, rank};

/// A key that moves a little passes at most so many values.
const NEAR: usize = 3;

pub(super) struct Keys {
    query: Query,
    /// The values are 2, 4, 6 and so on, so an odd one lies between two of them.
    keys: Vec<u32>,
    cost: u128,
    /// These are kept between tries only for their memory.
    trial: Vec<u32>,
    scratch: Vec<u32>,
}

impl Keys {
    pub fn new(query: Query, input: &[u32]) -> Self {
        let mut own = Self { query, keys: vec![], cost: 0, trial: input.to_vec(), scratch: vec![] };
        own.cost = own.cost_of_the_trial();
        own.keep_the_trial();
        own
    }

    /// Swaps two keys, or gives one another value. In a merge, that may move a key to another run.
    fn change_the_trial(&mut self, random: &mut Random) {
        let (at, other) = (random.below(self.trial.len()), random.below(self.trial.len()));
        let (key, rival) = (self.trial[at], self.trial[other]);
        if key == BETWEEN_RUNS || rival == BETWEEN_RUNS || random.below(3) == 0 {
            return self.trial.swap(at, other);
        }
        let beside = match random.below(2) {
            0 => rival,
            _ => {
                (key + 2 * random.below(2 * NEAR + 1) as u32).saturating_sub(2 * NEAR as u32).max(2)
            }
        };
        let is_equal = self.query.has_ties && random.below(2) == 0;
        self.trial[at] = if is_equal { beside } else { beside + 2 * random.below(2) as u32 - 1 };
    }

    /// Puts each run of a merge in order, and says whether they all have keys.
    fn mend_the_runs(&mut self) -> bool {
        self.trial.split_mut(|&key| key == BETWEEN_RUNS).all(|run| {
            run.sort_unstable_by_key(|&key| Reverse(key));
            !run.is_empty()
        })
    }

    fn cost_of_the_trial(&mut self) -> u128 {
        self.scratch.clone_from(&self.trial);
        self.query.count(&mut self.scratch).of(self.query.phase)
    }

    fn keep_the_trial(&mut self) {
        rank(&mut self.trial);
        self.keys.clear();
        self.keys.extend(self.trial.iter().map(|key| 2 * key));
    }
}

impl Form for Keys {
    fn cost(&self) -> u128 {
        self.cost
    }

    fn change(&mut self, random: &mut Random, slack: u128) {
        self.trial.clone_from(&self.keys);
        self.change_the_trial(random);
        if self.trial == self.keys || (self.query.workload.is_merge && !self.mend_the_runs()) {
            return;
        }
        let cost = self.cost_of_the_trial();
        if cost + slack >= self.cost {
            self.cost = cost;
            self.keep_the_trial();
        }
    }

    fn input(&self) -> Vec<u32> {
        Vec::from_iter(self.keys.iter().map(|key| key / 2))
    }
}
