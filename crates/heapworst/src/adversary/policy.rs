//! Answering by a policy, which is a small table that knows nothing of the code or of N.
//!
//! A question is *forced* if the earlier answers imply its answer, and otherwise *open*. For an open one the
//! policy looks up its *context*, and finds one of a few *rules* to answer by.

use std::cmp::Ordering;

use super::order::PartialOrder;
use crate::Result;
use crate::referee::{Player, Replay, Settled};

/// An item's *role* is that it lost or won one of the last three questions, was met before those, or is new.
const RECENT: usize = 6;
const ROLES: usize = RECENT + 2;
/// A context has the role of each item, and two bits: whether the last question was forced, and whether the
/// first item has the lower number. So contexts that differ in their last two bits are much alike.
pub const CONTEXTS: usize = ROLES * ROLES * 4;
/// The four of [`Game::opinions`], and then their opposites.
pub const RULES: u8 = 8;
/// The rule that tells the code least.
pub const STINGY: u8 = 1;
/// The rule that calls the item with the lower number the lesser.
pub const RISING: u8 = 3;

/// The rule for each context.
pub type Policy = [u8; CONTEXTS];

/// How a game used a policy.
pub struct Usage {
    /// The open questions in each context.
    pub questions: [u32; CONTEXTS],
    /// For each context, a bit for each rule that would have answered one of those otherwise.
    dissent: [u8; CONTEXTS],
}

impl Usage {
    /// Whether this other policy would have played the very same game.
    pub fn agrees_with(&self, policy: &Policy) -> bool {
        self.dissent.iter().zip(policy).all(|(dissent, rule)| dissent >> rule & 1 == 0)
    }
}

pub struct Game {
    policy: Policy,
    order: PartialOrder,
    pub usage: Usage,
    /// The number of the last question about each item, or 0.
    met: Vec<u64>,
    /// The loser and the winner of each of the last questions, the latest first.
    recent: [usize; RECENT],
    was_forced: bool,
    asked: u64,
    /// After so many questions it settles every item, since a driver waits for each answer until then.
    patience: u64,
}

impl Game {
    pub fn new(policy: Policy, n: usize, patience: u64) -> Result<Self> {
        Ok(Self {
            policy,
            order: PartialOrder::empty(n)?,
            usage: Usage { questions: [0; CONTEXTS], dissent: [0; CONTEXTS] },
            met: vec![0; n],
            recent: [usize::MAX; RECENT],
            was_forced: false,
            asked: 0,
            patience,
        })
    }

    pub fn was_cut_short(&self) -> bool {
        self.asked == self.patience
    }

    pub fn settle_all(&self, settled: &mut Settled) {
        self.order.extended().into_iter().for_each(|item| settled.add(item));
    }

    fn role(&self, item: usize) -> usize {
        let recent = self.recent.iter().position(|&own| own == item);
        recent.unwrap_or(RECENT + usize::from(self.met[item] == 0))
    }

    /// A bit for each rule that would call `a` the lesser.
    fn opinions(&self, a: usize, b: usize) -> u8 {
        let tells_less = self.order.pairs_ordered_by(a, b) <= self.order.pairs_ordered_by(b, a);
        let is_staler = self.met[a] <= self.met[b];
        let four = 1
            | u8::from(tells_less) << STINGY
            | u8::from(is_staler) << 2
            | u8::from(a < b) << RISING;
        four | !four << 4
    }

    fn decide(&mut self, a: usize, b: usize) -> Ordering {
        let roles = self.role(a) * ROLES + self.role(b);
        let context = 4 * roles + 2 * usize::from(a < b) + usize::from(self.was_forced);
        let opinions = self.opinions(a, b);
        let is_less = opinions >> self.policy[context] & 1 == 1;
        self.usage.questions[context] += 1;
        self.usage.dissent[context] |= if is_less { !opinions } else { opinions };
        let (low, high, order) =
            if is_less { (a, b, Ordering::Less) } else { (b, a, Ordering::Greater) };
        self.order.add(low, high);
        order
    }
}

impl Player for Game {
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering> {
        if self.was_cut_short() {
            return Replay.answer(settled, a, b);
        }
        let (a, b) = (a as usize, b as usize);
        let forced = self.order.known(a, b);
        let order = forced.unwrap_or_else(|| self.decide(a, b));
        self.asked += 1;
        (self.was_forced, self.met[a], self.met[b]) = (forced.is_some(), self.asked, self.asked);
        self.recent.rotate_right(2);
        self.recent[..2].copy_from_slice(&if order.is_lt() { [a, b] } else { [b, a] });
        if self.was_cut_short() {
            self.settle_all(settled);
        }
        Ok(order)
    }
}
