//! Trying each kind of input on the code, and keeping the heaviest.

use std::cmp::Reverse;
use std::collections::HashSet;

use super::learning::Learner;
use super::mcilroy::McIlroy;
use super::policy::{Game, Policy};
use super::{Attack, HeavyInput, models};
use crate::random::Random;
use crate::referee::{Code, Replay, Settled};
use crate::sort::sorted_by_key;
use crate::tree::lg;
use crate::{Error, Result, Sought, fallback};

/// A comparison of settled items needs no answer, so through a pipe it is many times as quick as another.
/// Each step that makes only such comparisons may make so many times the work of learning.
const SETTLED_FOR_ONE: u64 = 24;
const SHUFFLES: usize = 5;
/// The first runs have at most so many items, so that code which cannot be steered is refused at once.
const FIRST_SIZE: u64 = 200;
/// Below this N, a quarter of it says nothing about growth.
const LEAST_FOR_GROWTH: u64 = 100;
/// Four times the keys cost 16 times as much if the cost is quadratic, and about 5 times for N·log N.
const QUADRATIC_GROWTH: u64 = 10;
/// Polishing exchanges keys up to so many places apart, and ends after so many tries in a row gained nothing.
const REACH: usize = 8;
const MOST_IDLE: usize = 250;
/// The shares of the progress, in percent, at which learning starts and ends.
const LEARNING: (u64, u64) = (10, 85);

/// A way to make an input of any size.
#[derive(Clone, Copy)]
enum Recipe<'p> {
    /// Rising or falling keys, rotated by -1, 0 or 1 places.
    Ordered {
        is_falling: bool,
        rotation: isize,
    },
    McIlroy,
    Learnt(&'p Policy),
}

/// An input, and what a run made of it.
struct Found {
    attack: Attack,
    keys: Vec<u32>,
    total: u64,
    /// Whether the work ran out during its game, so that a heavier input probably exists.
    was_cut_short: bool,
}

pub struct Hunt<'c, 'a, 'r> {
    code: &'c mut Code<'a, 'r>,
    n: u64,
    work: u64,
    random: Random,
    found: Vec<Found>,
    /// The most that any input of N/4 keys has cost.
    quarter: u64,
}

impl<'c, 'a, 'r> Hunt<'c, 'a, 'r> {
    pub fn new(code: &'c mut Code<'a, 'r>, n: u64, work: u64, seed: u64) -> Self {
        Self { code, n, work, random: Random(seed), found: vec![], quarter: 0 }
    }

    pub fn run(mut self) -> Result<HeavyInput> {
        self.reach(0);
        self.code.ensure_deterministic(self.n.min(FIRST_SIZE), |_| Ok(Replay))?;
        let (random, held) = self.try_shuffles()?;
        self.reach(2);
        self.try_the_simple_recipes()?;
        self.reach(6);
        // Where the code is one of our models, a policy never comes near that model's own input.
        if !self.try_the_models(held)? {
            self.try_a_fallback()?;
            self.try_learning()?;
        }
        let Found { attack, mut keys, total: unpolished, was_cut_short } = self.take_the_heaviest();
        self.reach(LEARNING.1);
        let expected = self.polish(&mut keys, unpolished)?;
        let total = self.code.count(&keys)?;
        if total != expected {
            return Err(Error::NotDeterministic);
        }
        let is_quadratic = self.is_quadratic(total).filter(|&is| is || !was_cut_short);
        let tried = self.found.iter().map(|own| (own.attack, own.total.into())).collect();
        Ok(HeavyInput {
            keys,
            total: total.into(),
            random: random.into(),
            attack,
            tried,
            is_quadratic,
        })
    }

    fn reach(&mut self, percent: u64) {
        self.code.share_done = Some((percent, 100));
    }

    fn settled_work(&self) -> u64 {
        self.work.saturating_mul(SETTLED_FOR_ONE)
    }

    /// Keeps the heaviest input of each kind.
    fn keep(&mut self, new: Found) {
        match self.found.iter_mut().find(|own| own.attack.name() == new.attack.name()) {
            Some(old) if old.total < new.total => *old = new,
            Some(_) => {}
            None => self.found.push(new),
        }
    }

    fn keep_keys(&mut self, attack: Attack, keys: Vec<u32>, total: u64) {
        self.keep(Found { attack, keys, total, was_cut_short: false });
    }

    /// Of equals, it takes the one that was tried first. Its total stays in the list.
    fn take_the_heaviest(&mut self) -> Found {
        let best = self.found.iter_mut().min_by_key(|own| Reverse(own.total));
        let best = best.expect("one shuffle is always tried");
        Found { keys: std::mem::take(&mut best.keys), ..*best }
    }

    /// Gives their mean cost, and how many items the code seems to hold at its end.
    fn try_shuffles(&mut self) -> Result<(u64, u64)> {
        let (mut sum, mut runs, mut held) = (0, 0, 0);
        while runs == 0 || (runs < SHUFFLES as u64 && sum < self.work) {
            let keys = self.random.permutation(self.n)?;
            let (total, lingering) = models::count_and_held(self.code, &keys)?;
            (sum, runs, held) = (sum + total, runs + 1, lingering);
            self.keep_keys(Attack::Random, keys, total);
        }
        Ok(((sum + runs / 2) / runs, held))
    }

    fn follow(&mut self, recipe: Recipe, n: u64) -> Result<Found> {
        let (attack, settled, total, was_cut_short) = match recipe {
            Recipe::Ordered { is_falling, rotation } => {
                let rank = |at: isize| (at + rotation).rem_euclid(n as isize) as u32;
                let key = |at| if is_falling { n as u32 - rank(at) } else { rank(at) + 1 };
                let keys = Vec::from_iter((0..n as isize).map(key));
                (Attack::Ordered, Settled::by(&keys)?, self.code.count(&keys)?, false)
            }
            Recipe::McIlroy => {
                let mut run = self.code.play(McIlroy::default(), Settled::none(n)?)?;
                (0..n as u32).for_each(|item| run.settled.add(item));
                (Attack::McIlroy, run.settled, run.asked.len, false)
            }
            Recipe::Learnt(&policy) => {
                let patience = (self.work / 4).max(8 * n * u64::from(lg(n))).max(1);
                let game = Game::new(policy, n as usize, patience)?;
                let mut run = self.code.play(game, Settled::none(n)?)?;
                run.player.settle_all(&mut run.settled);
                (Attack::Learnt, run.settled, run.asked.len, run.player.was_cut_short())
            }
        };
        Ok(Found { attack, keys: settled.ranks, total, was_cut_short })
    }

    /// Follows the recipes at N/4, and then at N from the heaviest down, for as long as `work` lasts.
    fn try_recipes<'p>(
        &mut self,
        recipes: impl Iterator<Item = Recipe<'p>>,
        work: u64,
    ) -> Result<()> {
        let mut rehearsed = vec![];
        for recipe in recipes {
            let is_large = self.n >= LEAST_FOR_GROWTH;
            let total = if is_large { self.follow(recipe, self.n / 4)?.total } else { 0 };
            self.quarter = self.quarter.max(total);
            rehearsed.push((recipe, total));
        }
        let mut spent = 0;
        for (recipe, _) in sorted_by_key(rehearsed, |own| Reverse(own.1)) {
            let found = self.follow(recipe, self.n)?;
            spent += found.total;
            self.keep(found);
            if spent > work {
                break;
            }
        }
        Ok(())
    }

    fn try_the_simple_recipes(&mut self) -> Result<()> {
        let ordered = [0, 1, -1].into_iter().flat_map(|rotation| {
            [false, true].map(|is_falling| Recipe::Ordered { is_falling, rotation })
        });
        let ample = 64 * self.n * u64::from(lg(self.n));
        self.try_recipes(ordered.chain([Recipe::McIlroy]), self.settled_work().max(ample))
    }

    /// The nearest model comes first. Says whether the code follows it exactly, and then tries no other.
    fn try_the_models(&mut self, held: u64) -> Result<bool> {
        let (nearest, is_exact) = models::nearest(self.code, self.n, held, &mut self.random)?;
        let (mut seen, mut spent) = (HashSet::new(), 0);
        for problem in std::iter::once(nearest).chain(Sought::SortOrTop.usual()) {
            let (bound, keys) = problem.solver().watched(self.code.watch).bound_and_keys(self.n)?;
            let keys = keys.to_vec()?;
            if !seen.insert(keys.clone()) {
                continue;
            }
            let total = self.code.count(&keys)?;
            self.keep_keys(Attack::Model(problem), keys, total);
            if is_exact && problem == nearest && bound.attained() == Some(total.into()) {
                return Ok(true);
            }
            spent += total;
            if spent > self.settled_work() / 8 {
                break;
            }
        }
        Ok(false)
    }

    fn try_a_fallback(&mut self) -> Result<()> {
        match fallback::find(self.code, self.n) {
            Ok(found) => self.keep_keys(Attack::Fallback, found.keys, found.total as u64),
            Err(Error::NoFallback | Error::Quadratic) => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    fn try_learning(&mut self) -> Result<()> {
        let (work, (from, to)) = (self.work, LEARNING);
        let progress = |spent: u64| (from + spent.min(work) / work.div_ceil(to - from), 100);
        let learner = Learner { code: self.code, random: &mut self.random, spent: 0, work };
        let policies = learner.learn(self.n, progress)?;
        self.try_recipes(policies.iter().map(Recipe::Learnt), work / 4)
    }

    /// Exchanges keys that are near each other, wherever that costs no less. Gives the new total. `best`
    /// changes only with a gain, so an input that has a pattern keeps it otherwise.
    fn polish(&mut self, best: &mut [u32], mut total: u64) -> Result<u64> {
        let tries = if self.n < 2 { 0 } else { self.settled_work() / total.max(20_000) };
        let (mut keys, mut idle) = (best.to_vec(), 0);
        for done in 0..tries {
            self.reach(LEARNING.1 + (100 - LEARNING.1) * done / tries);
            let first = self.random.below(keys.len() - 1);
            let second = first + 1 + self.random.below(REACH.min(keys.len() - 1 - first));
            keys.swap(first, second);
            let tried = self.code.count(&keys)?;
            idle += 1;
            if tried < total {
                keys.swap(first, second);
            } else if tried > total {
                best.copy_from_slice(&keys);
                (idle, total) = (0, tried);
            }
            if idle == MOST_IDLE {
                break;
            }
        }
        Ok(total)
    }

    /// A steep growth alone may be a change of method between the two sizes.
    fn is_quadratic(&self, total: u64) -> Option<bool> {
        let is_steep = total >= QUADRATIC_GROWTH * self.quarter;
        let is_heavy = total > 6 * self.n * u64::from(lg(self.n));
        (self.n >= LEAST_FOR_GROWTH && (is_heavy || !is_steep)).then_some(is_steep)
    }
}
