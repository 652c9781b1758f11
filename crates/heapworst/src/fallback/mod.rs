//! Inputs that drive a real introsort into its heapsort, and are as heavy there as we can make them.
//!
//! The sort gets *items*, which stand for keys that are not yet chosen, and each of its comparisons is a
//! *question* about two of them. One run is answered so that its partitions fail (`referee`). Its later
//! questions show which heapsort took over, and on which items (`lockstep`). Those items get that
//! heapsort's heaviest input, and a replay of the finished array confirms the count.

mod introsort;
mod lockstep;
mod referee;

use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::AtomicBool;

pub use introsort::Introsort;
use lockstep::{Found, find_heapsort};
pub use referee::Referee;
use referee::{Echo, Heard, Tactic, Trail};

use crate::error::{check_limit, try_collect, try_vec};
use crate::limits::FALLBACK_LIMIT;
use crate::random::Random;
use crate::sort::unobserved;
use crate::watch::Watch;
use crate::{Error, Model, Problem, Progress, Result};

/// The most attempts at an exact input.
const ATTEMPTS: u64 = 32;
/// Up to [`FEW_ATTEMPTS_UP_TO`] keys, so many attempts are made even if the first is exact, since some
/// leave the heapsort more keys than others.
const FEW_ATTEMPTS: u64 = 4;
const FEW_ATTEMPTS_UP_TO: u64 = 1 << 15;

/// Gives the order of two items. The sort must call it for every comparison.
pub type Compare<'a> = &'a mut dyn FnMut(u32, u32) -> Ordering;

/// The costliest input that we have among those that make an introsort fall back on its heapsort. It is
/// for one sort and one N, and is not claimed to be the sort's worst case.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fallback {
    /// A permutation of `1..=N`.
    pub keys: Vec<u32>,
    /// The comparisons of the whole sort, in a real run on those keys.
    pub total: u128,
    /// How many keys the heapsort gets.
    pub range: u64,
    /// The heapsort's comparisons in that run, as its model counts them: a comparator that asks `<`
    /// and then `>` makes one of these, though it adds two to `total`.
    pub fallback: u128,
    /// The model that the heapsort follows.
    pub model: Model,
    /// How far `fallback` is below the cost of the model's own [input](Problem::input) of `range` keys.
    /// It is 0 if the heapsort got just that input.
    pub shortfall: u128,
    /// Whether the real run left the keys in order, or `None` if they were not seen.
    pub is_sorted: Option<bool>,
}

/// Makes an input of `n` keys that drives `sort` into its heapsort, and is heavy there.
///
/// `sort` gets the *items* `0..n`, which stand for keys that are not yet chosen, and a function that
/// compares two of them. It is run a few times, and must be deterministic. A run that turns quadratic is
/// ended by unwinding through it.
///
/// ```
/// let found = heapworst::fallback(1000, |items, compare| {
///     items.sort_unstable_by(|&a, &b| compare(a, b));
/// })?;
/// assert!(found.range > 500 && found.shortfall == 0);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn fallback(n: u64, sort: impl FnMut(&mut [u32], Compare)) -> Result<Fallback> {
    Adversary::new(n).against(sort)
}

/// [`fallback`] with progress, with cancellation, or for a sort in another process.
#[derive(Clone, Copy, Debug)]
pub struct Adversary<'a> {
    n: u64,
    watch: Watch<'a>,
}

impl<'a> Adversary<'a> {
    /// An adversary that makes an input of `n` keys.
    pub fn new(n: u64) -> Self {
        Self { n, watch: Watch::NONE }
    }

    /// As for a [`Solver`](crate::Solver::reporting_to). Each run of the sort is one pass.
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { watch: Watch { progress, ..self.watch }, ..self }
    }

    /// As for a [`Solver`](crate::Solver::cancelled_by).
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { watch: Watch { cancelled: Some(flag), ..self.watch }, ..self }
    }

    /// See [`fallback`].
    pub fn against(self, mut sort: impl FnMut(&mut [u32], Compare)) -> Result<Fallback> {
        self.against_runs(&mut |mut referee| {
            let (mut items, mut refusal) = (try_collect(0..self.n as u32)?, None);
            let mut compare = |a, b| {
                referee.compare(a, b).unwrap_or_else(|error| {
                    refusal = Some(error);
                    // Unlike a panic, this prints nothing. Where it would abort, the run goes on.
                    if cfg!(panic = "unwind") { resume_unwind(Box::new(())) } else { a.cmp(&b) }
                })
            };
            let outcome = catch_unwind(AssertUnwindSafe(|| sort(&mut items, &mut compare)));
            refusal.map_or(Ok(()), Err)?;
            referee.see_result(&items);
            outcome.map(|()| referee).map_err(|own_panic| resume_unwind(own_panic))
        })
    }

    /// [`against`](Self::against) for a sort that is no Rust function. Each call of `run` sorts the items
    /// `0..N`, starting in that order, asks the [`Referee`] for every comparison, and then gives it back.
    pub fn against_runs<E: From<Error>>(
        self,
        run: &mut dyn FnMut(Referee<'a>) -> std::result::Result<Referee<'a>, E>,
    ) -> std::result::Result<Fallback, E> {
        check_limit("a fallback's input", self.n, FALLBACK_LIMIT)?;
        let (mut best, mut fault, mut has_missed) = (None::<Fallback>, Error::NoFallback, false);
        for seed in 0..ATTEMPTS {
            let tactic = Tactic { seed, settles_losers: has_missed };
            let watched = run(Referee::adapting(self.n, tactic, self.watch)?)?;
            let plan = self.plan(&watched)?;
            if plan.is_none() && watched.is_quadratic() {
                fault = Error::Quadratic;
            }
            drop(watched);
            let (is_planned, mut is_exact) = (plan.is_some(), false);
            if let Some(plan) = plan {
                let replayed = run(Referee::replaying(&plan.keys, self.watch)?)?;
                let found = self.confirm(plan, &replayed.heard)?;
                is_exact = found.as_ref().is_some_and(|found| found.shortfall == 0);
                best =
                    best.into_iter().chain(found).max_by_key(|own| (own.shortfall == 0, own.total));
            }
            if !is_exact && !std::mem::replace(&mut has_missed, true) {
                let mut shuffled = try_collect((0..self.n as u32).map(|item| item + 1))?;
                Random(0).shuffle(&mut shuffled);
                let mut digest =
                    || run(Referee::replaying(&shuffled, self.watch)?).map(|own| own.heard.all);
                if digest()? != digest()? {
                    return Err(Error::NotDeterministic.into());
                }
            }
            let is_done = best.as_ref().map_or(!is_planned, |best| best.shortfall == 0);
            if is_done
                && (seed + 1 >= FEW_ATTEMPTS || (self.n > FEW_ATTEMPTS_UP_TO && best.is_some()))
            {
                break;
            }
        }
        Ok(best.ok_or(fault)?)
    }

    /// The heapsort that a run ended in, if it did.
    fn heapsort(self, heard: &Heard) -> Result<Option<Found>> {
        let range = self.n.saturating_sub(heard.floor) as usize;
        // Any sort of a few keys asks what some heapsort would.
        if range < 8 {
            return Ok(None);
        }
        find_heapsort(&heard.first_in_range, range, self.n as usize)
    }

    /// The input that a watched run suggests. Its `fallback` is only a prediction.
    fn plan(self, watched: &Referee) -> Result<Option<Fallback>> {
        let Some(Found { model, items, .. }) = self.heapsort(&watched.heard)? else {
            return Ok(None);
        };
        let (range, floor) = (items.len() as u64, watched.heard.floor);
        let (bound, heavy) =
            Problem::new(model).solver().watched(self.watch).bound_and_keys(range)?;
        let mut keys = try_vec(0, self.n)?;
        let below = watched.settled().iter().copied().zip(1..=floor);
        for (item, key) in below.chain(items.into_iter().zip(heavy.iter().map(|key| floor + key))) {
            keys[item as usize] = key as u32;
        }
        let fallback = bound.attained().unwrap_or_default();
        Ok(Some(Fallback { keys, total: 0, range, fallback, model, shortfall: 0, is_sorted: None }))
    }

    /// The plan with a real run's counts, if that run reached the heapsort too.
    fn confirm(self, plan: Fallback, replay: &Heard) -> Result<Option<Fallback>> {
        let Some(Found { model, workload, mut items }) = self.heapsort(replay)? else {
            return Ok(None);
        };
        // More comparisons in the range may follow, such as a final insertion sort's. The model
        // tells where the heapsort ends, if it asks the very same questions until then.
        let (range, mut own, mut echo) = (items.len() as u64, Trail::default(), Echo::default());
        let compare: &mut dyn FnMut(&u32, &u32) -> Ordering = &mut |&a, &b| {
            if !echo.is_repeat(a, b) {
                own.add(a, b);
            }
            model.order().orient(plan.keys[a as usize].cmp(&plan.keys[b as usize]))
        };
        let fallback = workload.run(&mut items, compare, unobserved, self.watch)?.total();
        if !replay.in_range.starts_with(&own) {
            return Ok(None);
        }
        let attainable = match (model, range) == (plan.model, plan.range) {
            true => plan.fallback,
            false => Problem::new(model)
                .solver()
                .watched(self.watch)
                .bound(range)?
                .attained()
                .unwrap_or_default(),
        };
        let shortfall = attainable.saturating_sub(fallback);
        Ok(Some(Fallback {
            total: replay.all.len.into(),
            range,
            fallback,
            model,
            shortfall,
            is_sorted: replay.is_sorted,
            ..plan
        }))
    }
}
