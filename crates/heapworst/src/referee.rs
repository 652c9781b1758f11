//! One run of a user's code on *items*, which stand for keys that are not yet chosen.
//!
//! Each comparison is a *question* about two items. A [`Player`] answers it, and may *settle* items as it
//! goes. A settled item has its final rank, below all those that are not settled.

use std::any::Any;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::error::{try_collect, try_vec};
use crate::random::Random;
use crate::tree::lg;
use crate::watch::Watch;
use crate::{Error, Result};

/// Gives the order of two items. The code must call it for every comparison.
pub type Compare<'a> = &'a mut dyn FnMut(u32, u32) -> Ordering;

/// One way to answer. Some order of the items must fit all its answers.
pub(crate) trait Player: Any + Send + Sync {
    /// An error ends the run.
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering>;

    fn has_heard_enough(&self) -> bool {
        false
    }
}

/// The player of a run in which every item is settled from the start.
pub(crate) struct Replay;

impl Player for Replay {
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering> {
        Ok(settled.ranks[a as usize].cmp(&settled.ranks[b as usize]))
    }
}

pub(crate) struct Settled {
    /// From the least up.
    pub items: Vec<u32>,
    /// Each item's place among those, from 1, or [`Settled::NOT`]. Once all are settled, these are the keys.
    pub ranks: Vec<u32>,
}

impl Settled {
    pub const NOT: u32 = u32::MAX;

    pub fn none(n: u64) -> Result<Self> {
        Ok(Self { items: vec![], ranks: try_vec(Self::NOT, n)? })
    }

    /// All the items, by a permutation of `1..=N`.
    pub fn by(keys: &[u32]) -> Result<Self> {
        let mut items = try_vec(0, keys.len() as u64)?;
        keys.iter().zip(0..).for_each(|(&key, item)| items[key as usize - 1] = item);
        Ok(Self { items, ranks: try_collect(keys.iter().copied())? })
    }

    /// Settles the item next, unless it is settled already.
    pub fn add(&mut self, item: u32) {
        if self.ranks[item as usize] == Self::NOT {
            self.items.push(item);
            self.ranks[item as usize] = self.items.len() as u32;
        }
    }
}

/// A few numbers that depend on every question of a run, and on their order.
#[derive(Default, PartialEq)]
pub(crate) struct Trail {
    pub len: u64,
    digest: u64,
    /// The digest after each 1,024 questions.
    marks: Vec<u64>,
}

impl Trail {
    #[inline]
    pub fn add(&mut self, a: u32, b: u32) {
        let pair = u64::from(a.min(b)) << 32 | u64::from(a.max(b));
        self.digest = (self.digest.rotate_left(5) ^ pair).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.len += 1;
        if self.len.is_multiple_of(1024) {
            self.marks.push(self.digest);
        }
    }

    /// As far as the marks can tell.
    pub fn starts_with(&self, other: &Self) -> bool {
        self == other || (self.len > other.len && self.marks.starts_with(&other.marks))
    }
}

/// Answers the comparisons of one run of some code on the items `0..N`.
pub struct Referee<'a> {
    watch: Watch<'a>,
    share_done: Option<(u64, u64)>,
    player: Box<dyn Player>,
    settled: Settled,
    asked: Trail,
    is_sorted: Option<bool>,
    refusal: Option<Error>,
}

impl std::fmt::Debug for Referee<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Referee").field("comparisons", &self.asked.len).finish_non_exhaustive()
    }
}

impl Referee<'_> {
    /// The number of items. It differs from run to run.
    pub fn n(&self) -> u32 {
        self.settled.ranks.len() as u32
    }

    /// The order of two items. `None` means that the run must stop, and give the referee back.
    pub fn compare(&mut self, a: u32, b: u32) -> Option<Ordering> {
        if self.refusal.is_some() {
            return None;
        }
        self.answer(a, b).map_err(|error| self.refusal = Some(error)).ok()
    }

    fn answer(&mut self, a: u32, b: u32) -> Result<Ordering> {
        let n = u64::from(self.n());
        if u64::from(a.max(b)) >= n {
            return Err(Error::NoSuchItem { item: a.max(b), n });
        }
        self.asked.add(a, b);
        if self.asked.len.is_multiple_of(1 << 12) {
            let usual = 4 * n * u64::from(lg(n));
            let (done, total) = self.share_done.unwrap_or((self.asked.len.min(usual), usual));
            self.watch.report(done, total)?;
            if self.asked.len > 16 * n * n + 100_000 {
                return Err(Error::Endless { n });
            }
        }
        self.player.answer(&mut self.settled, a, b)
    }

    /// The items whose keys are already chosen, from the least up. All others will be greater, so code in
    /// another process need not wait for an answer about one of these.
    pub fn settled(&self) -> &[u32] {
        &self.settled.items
    }

    /// An item's position in [`settled`](Self::settled), from 1, if it is there.
    pub fn rank(&self, item: u32) -> Option<u32> {
        self.settled.ranks.get(item as usize).copied().filter(|&rank| rank != Settled::NOT)
    }

    /// Whether the rest of this run would teach nothing, so that the code may be stopped.
    pub fn has_heard_enough(&self) -> bool {
        self.player.has_heard_enough()
    }

    /// Takes the items as a sort left them, to check their order. If it moved none, it is taken to have
    /// sorted a copy.
    pub fn see_result(&mut self, items: &[u32]) {
        let rising = self.settled.items.iter();
        let is_sorted = rising.clone().eq(items) || rising.rev().eq(items);
        self.is_sorted = (!items.iter().copied().eq(0..self.n())).then_some(is_sorted);
    }

    /// Makes the whole run with a Rust function. A run that must stop is ended by unwinding through it.
    pub fn run(mut self, code: impl FnOnce(&mut [u32], Compare)) -> Result<Self> {
        let mut items = try_collect(0..self.n())?;
        let mut compare = |a, b| {
            self.compare(a, b).unwrap_or_else(|| {
                // Unlike a panic, this prints nothing. Where it would abort, the run goes on.
                if cfg!(panic = "unwind") { resume_unwind(Box::new(())) } else { a.cmp(&b) }
            })
        };
        match catch_unwind(AssertUnwindSafe(|| code(&mut items, &mut compare))) {
            Err(own_panic) if self.refusal.is_none() => resume_unwind(own_panic),
            _ => self.see_result(&items),
        }
        Ok(self)
    }
}

/// What a run left behind.
pub(crate) struct Run<P> {
    pub player: P,
    pub settled: Settled,
    pub asked: Trail,
    /// Whether it left the items in order, if they were seen.
    pub is_sorted: Option<bool>,
}

/// The user's code, wherever it runs.
pub(crate) struct Code<'a, 'r> {
    pub run: &'r mut dyn FnMut(Referee<'a>) -> Result<Referee<'a>>,
    pub watch: Watch<'a>,
    /// The progress to report during a run. Without it, each run is a pass of its own.
    pub share_done: Option<(u64, u64)>,
}

impl Code<'_, '_> {
    pub fn play<P: Player>(&mut self, player: P, settled: Settled) -> Result<Run<P>> {
        let Self { watch, share_done, .. } = *self;
        share_done.map_or(watch.check(), |(done, total)| watch.report(done, total))?;
        let (player, asked) = (Box::new(player), Trail::default());
        let fresh =
            Referee { watch, share_done, player, settled, asked, is_sorted: None, refusal: None };
        let Referee { player, settled, asked, is_sorted, refusal, .. } = (self.run)(fresh)?;
        refusal.map_or(Ok(()), Err)?;
        let player: Box<dyn Any> = player;
        // Only a caller that gives back another run's referee can make this fail.
        let player = *player.downcast().map_err(|_| Error::Cancelled)?;
        Ok(Run { player, settled, asked, is_sorted })
    }

    /// The comparisons of a real run on a permutation of `1..=N`.
    pub fn count(&mut self, keys: &[u32]) -> Result<u64> {
        Ok(self.play(Replay, Settled::by(keys)?)?.asked.len)
    }

    /// Fails if two runs on the same `n` keys ask different questions. Each run gets a `player` of its own.
    pub fn ensure_deterministic<P: Player>(
        &mut self,
        n: u64,
        player: impl Fn(&[u32]) -> Result<P>,
    ) -> Result<()> {
        let keys = Random(0).permutation(n)?;
        let mut asked = || Ok(self.play(player(&keys)?, Settled::by(&keys)?)?.asked);
        if asked()? == asked()? { Ok(()) } else { Err(Error::NotDeterministic) }
    }
}
