//! Answering a sort so that its partitions fail, and noticing what it does then.
//!
//! An item that is in question after question is a pivot, so it is settled at once, and its partition falls
//! almost all on one side.

use std::cmp::Ordering;

use crate::error::{try_collect, try_vec};
use crate::random::Random;
use crate::referee::{Player, Settled, Trail};
use crate::tree::lg;
use crate::{Error, Result};

/// An item that is in so many questions in a row may be a pivot, so any new item that it meets gets a new
/// largest key.
const SUSPECTED: u32 = 3;
/// After so many in a row it is taken for a pivot, and settled.
const SETTLED: u32 = 6;
/// Keys from here up are unsettled, and random below `LARGEST`.
const UNSETTLED: u64 = 1 << 32;
const LARGEST: u64 = 1 << 63;

/// One way to answer.
#[derive(Clone, Copy)]
pub(super) struct Tactic {
    pub seed: u64,
    /// Also settle each item that lost to an unsettled one, for a sort that moves keys as it
    /// picks its pivot. Then no order is known among the rest.
    pub settles_losers: bool,
}

pub(super) struct Spoiler {
    /// 0 for an item not yet met, and its rank for a settled one.
    keys: Vec<u64>,
    /// `None` once all items are settled.
    tactic: Option<Tactic>,
    is_replay: bool,
    /// For each unsettled item, the unsettled ones that it beat.
    beaten: rustc_hash::FxHashMap<u32, Vec<u32>>,
    /// The last question's items, each with the number of questions in a row that it was in.
    streaks: [(u32, u32); 2],
    echo: Echo,
    /// The questions since the last big partition, apart from those about a pivot.
    quiet: u64,
    pub heard: Heard,
}

/// Notices a question that only repeats the last, either way round. A comparator that asks `<` and
/// then `>` makes those, and so do some heaps. They tell nothing new.
#[derive(Default)]
pub(super) struct Echo(Option<(u32, u32)>);

impl Echo {
    #[inline]
    pub fn is_repeat(&mut self, a: u32, b: u32) -> bool {
        let pair = (a.min(b), a.max(b));
        self.0.replace(pair) == Some(pair)
    }
}

/// What a run asked.
#[derive(Default)]
pub(super) struct Heard {
    questions: u64,
    /// How many of those were repeats. The fields below leave them out.
    repeats: u64,
    /// The rank of the last big partition's pivot. The items above it are the *range*.
    pub floor: u64,
    /// The questions within the range since then, and the first of them, each with its answer.
    pub in_range: Trail,
    pub first_in_range: Vec<(u32, u32, Ordering)>,
}

impl Spoiler {
    fn new(n: u64, tactic: Option<Tactic>) -> Result<Self> {
        Ok(Self {
            keys: try_vec(0, n)?,
            tactic,
            is_replay: tactic.is_none(),
            beaten: Default::default(),
            streaks: [(u32::MAX, 0); 2],
            echo: Echo::default(),
            quiet: 0,
            heard: Heard::default(),
        })
    }

    /// Also gives the items that are settled from the start.
    pub fn adapting(n: u64, tactic: Tactic) -> Result<(Self, Settled)> {
        let (mut own, mut settled) = (Self::new(n, Some(tactic))?, Settled::none(n)?);
        // Some order among the last pivot's rivals is known, and the heavy input may contradict it.
        // Each item that is settled now makes the range one shorter, and so gives another input.
        let spare =
            (n / 3..n).take(if tactic.settles_losers { tactic.seed as usize - 1 } else { 0 });
        let spare = Vec::from_iter(spare.map(|item| item as u32));
        spare.iter().for_each(|&item| own.meet(item, 0, tactic));
        own.settle_in_order(spare, &mut settled);
        Ok((own, settled))
    }

    /// One that only listens, to a run on a finished permutation of `1..=N`.
    pub fn replaying(keys: &[u32]) -> Result<Self> {
        let mut own = Self::new(keys.len() as u64, None)?;
        own.keys.iter_mut().zip(keys).for_each(|(slot, &key)| *slot = key.into());
        Ok(own)
    }

    /// Whether this run made enough comparisons to call the sort quadratic. An introsort that gives
    /// up after 4·log₂N partitions stays below 6·N·log₂N.
    pub fn is_quadratic(&self) -> bool {
        let (n, asked) = (self.keys.len() as u64, self.heard.questions - self.heard.repeats);
        asked > (n * n / 16).max(8 * n * u64::from(lg(n)))
    }

    /// Enough questions for a heap's build and its first few pops.
    fn most_recorded(&self) -> usize {
        3 * self.keys.len() + 3000
    }

    /// Gives an item a key, if it has none. That is mostly random, so that the sort finds no sorted stretch.
    fn meet(&mut self, item: u32, others_streak: u32, tactic: Tactic) {
        if self.keys[item as usize] == 0 {
            let is_over_a_pivot = others_streak >= SUSPECTED;
            let random = || {
                (Random(tactic.seed << 32 | u64::from(item)).next() >> 34).max(1) << 32
                    | u64::from(item)
            };
            self.keys[item as usize] =
                if is_over_a_pivot { LARGEST + self.heard.questions } else { random() };
        }
    }

    /// Settles `pivot` with all that are known to be less, in order, so every answer stays true.
    fn settle(&mut self, pivot: u32, tactic: Tactic, settled: &mut Settled) {
        let (mut lower, mut next) = (vec![pivot], 0);
        while let Some(item) = lower.get(next) {
            lower.extend(self.beaten.remove(item).unwrap_or_default());
            next += 1;
        }
        let losers = Vec::from_iter(
            self.beaten.extract_if(|_, _| tactic.settles_losers).flat_map(|(_, own)| own),
        );
        self.settle_in_order(lower, settled);
        self.settle_in_order(losers, settled);
    }

    fn settle_in_order(&mut self, mut items: Vec<u32>, settled: &mut Settled) {
        items.retain(|&item| self.keys[item as usize] >= UNSETTLED);
        items.sort_unstable_by_key(|&item| self.keys[item as usize]);
        items.dedup();
        for item in items {
            settled.add(item);
            self.keys[item as usize] = settled.items.len() as u64;
        }
    }

    /// Keeps track of the big partitions, and of the questions since the last.
    fn follow(
        &mut self,
        longest: u32,
        length: u32,
        lesser_key: u64,
        question: (u32, u32, Ordering),
    ) -> Result<()> {
        let (n, most_recorded, heard) =
            (self.keys.len() as u64, self.most_recorded(), &mut self.heard);
        let big = (n / 4).max(SETTLED.into());
        if u64::from(length) >= big {
            (heard.floor, heard.in_range, self.quiet) =
                (self.keys[longest as usize], Trail::default(), 0);
            heard.first_in_range.clear();
        } else if lesser_key > heard.floor {
            heard.in_range.add(question.0, question.1);
            if heard.first_in_range.len() < most_recorded {
                let bytes = (most_recorded * size_of_val(&question)) as u128;
                heard.first_in_range.try_reserve(1).map_err(|_| Error::OutOfMemory { bytes })?;
                heard.first_in_range.push(question);
            }
        }
        // A long streak may yet turn out to be a big partition.
        self.quiet += u64::from(length < SETTLED);
        Ok(())
    }
}

impl Player for Spoiler {
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering> {
        let n = self.keys.len() as u64;
        self.heard.questions += 1;
        if self.heard.questions > 20 * n * u64::from(lg(n)) + 10_000 {
            return Err(Error::Quadratic);
        }
        if self.echo.is_repeat(a, b) {
            self.heard.repeats += 1;
            return Ok(self.keys[a as usize].cmp(&self.keys[b as usize]));
        }

        let before = self.streaks;
        let streak =
            |item| before.iter().find(|own| own.0 == item).map_or(1, |own| own.1.saturating_add(1));
        self.streaks = [(a, streak(a)), (b, streak(b))];
        let (longest, length) = std::cmp::max_by_key(self.streaks[0], self.streaks[1], |own| own.1);
        if let Some(tactic) = self.tactic {
            self.meet(a, self.streaks[1].1, tactic);
            self.meet(b, self.streaks[0].1, tactic);
            if length == SETTLED {
                self.settle(longest, tactic, settled);
            }
        }
        let (key_a, key_b) = (self.keys[a as usize], self.keys[b as usize]);
        if self.tactic.is_some() && key_a.min(key_b) >= UNSETTLED && a != b {
            let (winner, loser) = if key_a > key_b { (a, b) } else { (b, a) };
            self.beaten.entry(winner).or_default().push(loser);
        }
        self.follow(longest, length, key_a.min(key_b), (a, b, key_a.cmp(&key_b)))?;
        if self.quiet > 200 + n / 8
            && let Some(tactic) = self.tactic.take()
        {
            // No more pivots will come, so a driver need never wait again.
            (0..n as u32).for_each(|item| self.meet(item, 0, tactic));
            self.settle_in_order(try_collect(0..n as u32)?, settled);
        }
        Ok(key_a.cmp(&key_b))
    }

    fn has_heard_enough(&self) -> bool {
        !self.is_replay && self.heard.first_in_range.len() >= self.most_recorded()
    }
}
