//! Finding policies that cost the code much, by hill climbing at a few small sizes.

use std::cmp::Reverse;

use super::policy::{CONTEXTS, Game, Policy, RISING, RULES, STINGY, Usage};
use crate::Result;
use crate::random::Random;
use crate::referee::{Code, Settled};
use crate::sort::sorted_by_key;

/// Each climber starts with one rule for every context. Most take the rule that does best alone, and two take
/// rising and falling keys.
const FIRST_RULES: [u8; 8] =
    [STINGY, STINGY, STINGY, STINGY, STINGY, STINGY, RISING, RISING + RULES / 2];
/// The sizes to learn at, as shifts of the largest, and how many policies climb at each. Halving N keeps the
/// shape of a binary tree or of a merge sort's splits, which the best policy depends on.
const STAGES: [(u32, usize); 3] = [(3, FIRST_RULES.len()), (2, 3), (0, 1)];
/// So many policies are played at N, in case the best is suited only to the last size.
const FINALISTS: usize = 2;
/// The largest size is N, halved until it is at most this.
const LARGEST: u64 = 1024;
/// No size is smaller, unless N is. Many sorts switch to another method below 32 keys.
const SMALLEST: u64 = 48;
/// A run counts as at least so many comparisons, since a driver may have to be started for it.
const LEAST_WORK: u64 = 1000;
/// One change in so many takes rules from another policy.
const CROSSING: usize = 6;
/// So many changes that alter no answer are made without a run, before one is run in spite of that.
const MOST_SILENT: usize = 50;

/// A policy, and its last game.
struct Climber {
    policy: Policy,
    cost: u64,
    usage: Usage,
}

pub struct Learner<'c, 'a, 'r> {
    pub code: &'c mut Code<'a, 'r>,
    pub random: &'c mut Random,
    /// The comparisons that were made so far, and that may be made in all.
    pub spent: u64,
    pub work: u64,
}

impl Learner<'_, '_, '_> {
    /// The policies that did best at the last stage, the very best first. `progress` is for the work spent.
    pub fn learn(mut self, n: u64, progress: impl Fn(u64) -> (u64, u64)) -> Result<Vec<Policy>> {
        let largest = n >> (n.div_ceil(LARGEST).next_power_of_two().ilog2());
        let mut policies = FIRST_RULES.map(|rule| [rule; CONTEXTS]).to_vec();
        for (stage, (shift, climbing)) in (1..).zip(STAGES) {
            let size = (largest >> shift).max(SMALLEST.min(n));
            let end = self.work / STAGES.len() as u64 * stage;
            let mut climbers = vec![];
            for &policy in &policies {
                if climbers.is_empty() || self.spent < end {
                    climbers.push(self.play(policy, size)?);
                }
            }
            let mut climbers = sorted_by_key(climbers, |own| Reverse(own.cost));
            let climbing = climbing.min(climbers.len());
            for turn in (0..climbing).cycle() {
                if self.spent >= end {
                    break;
                }
                self.code.share_done = Some(progress(self.spent));
                let changed = self.changed(&mut climbers[turn], &policies);
                let tried = self.play(changed, size)?;
                if tried.cost >= climbers[turn].cost {
                    climbers[turn] = tried;
                }
            }
            let climbers = sorted_by_key(climbers, |own| Reverse(own.cost));
            policies = climbers.into_iter().map(|own| own.policy).collect();
        }
        policies.truncate(FINALISTS);
        Ok(policies)
    }

    fn play(&mut self, policy: Policy, n: u64) -> Result<Climber> {
        let run = self.code.play(Game::new(policy, n as usize, u64::MAX)?, Settled::none(n)?)?;
        self.spent += run.asked.len.max(LEAST_WORK);
        Ok(Climber { policy, cost: run.asked.len, usage: run.player.usage })
    }

    /// A policy near the climber's that plays another game. The climber keeps the changes that do not.
    fn changed(&mut self, climber: &mut Climber, others: &[Policy]) -> Policy {
        for _ in 0..MOST_SILENT {
            let mut policy = climber.policy;
            if self.random.below(CROSSING) == 0 {
                self.cross(&mut policy, others);
            } else {
                (0..=self.random.below(3)).for_each(|_| self.mutate(&mut policy, &climber.usage));
            }
            if !climber.usage.agrees_with(&policy) {
                return policy;
            }
            climber.policy = policy;
        }
        climber.policy
    }

    fn cross(&mut self, policy: &mut Policy, others: &[Policy]) {
        let (other, quarters) = (others[self.random.below(others.len())], 1 + self.random.below(3));
        for (rule, others_rule) in policy.iter_mut().zip(other) {
            if self.random.below(4) < quarters {
                *rule = others_rule;
            }
        }
    }

    /// Gives a new rule to one context, which is likelier to be a busy one, and perhaps to those like it.
    fn mutate(&mut self, policy: &mut Policy, usage: &Usage) {
        let ends = usage.questions.iter().scan(0, |end, questions| {
            *end += questions.isqrt() as usize;
            Some(*end)
        });
        let drawn = self.random.below(ends.clone().last().unwrap_or(0));
        let context = ends.take_while(|&end| end <= drawn).count() % CONTEXTS;
        let (rule, ignored) = (self.random.below(RULES.into()) as u8, self.random.below(4));
        (0..4).for_each(|bits| policy[context ^ (bits & ignored)] = rule);
    }
}
