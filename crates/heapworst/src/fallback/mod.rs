//! Inputs that drive a real introsort into its heapsort, and are as heavy there as we can make them.
//!
//! One run is answered so that its partitions fail (`spoiler`). Its later questions show which heapsort took
//! over, and on which items (`lockstep`). Those items get that heapsort's heaviest input, and a replay of
//! the finished array confirms the count.

mod introsort;
mod lockstep;
mod spoiler;

use std::cmp::Ordering;

pub use introsort::Introsort;
use lockstep::{Found, find_heapsort};
use spoiler::{Echo, Heard, Spoiler, Tactic};

use crate::error::try_vec;
use crate::referee::{Code, Run, Settled, Trail};
use crate::sort::unobserved;
use crate::watch::Watch;
use crate::{Error, Model, Problem, Result};

/// The most attempts at an exact input.
const ATTEMPTS: u64 = 32;
/// Up to [`FEW_ATTEMPTS_UP_TO`] keys, so many attempts are made even if the first is exact, since some
/// leave the heapsort more keys than others.
const FEW_ATTEMPTS: u64 = 4;
const FEW_ATTEMPTS_UP_TO: u64 = 1 << 15;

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

pub(crate) fn find(code: &mut Code, n: u64) -> Result<Fallback> {
    let (mut best, mut fault, mut has_missed) = (None::<Fallback>, Error::NoFallback, false);
    for seed in 0..ATTEMPTS {
        let (spoiler, settled) = Spoiler::adapting(n, Tactic { seed, settles_losers: has_missed })?;
        let watched = code.play(spoiler, settled)?;
        let plan = plan(&watched, n, code.watch)?;
        if plan.is_none() && watched.player.is_quadratic() {
            fault = Error::Quadratic;
        }
        drop(watched);
        let (is_planned, mut is_exact) = (plan.is_some(), false);
        if let Some(plan) = plan {
            let replayed = code.play(Spoiler::replaying(&plan.keys)?, Settled::by(&plan.keys)?)?;
            let found = confirm(plan, &replayed, code.watch)?;
            is_exact = found.as_ref().is_some_and(|found| found.shortfall == 0);
            best = best.into_iter().chain(found).max_by_key(|own| (own.shortfall == 0, own.total));
        }
        if !is_exact && !std::mem::replace(&mut has_missed, true) {
            code.ensure_deterministic(n, Spoiler::replaying)?;
        }
        let is_done = best.as_ref().map_or(!is_planned, |best| best.shortfall == 0);
        if is_done && (seed + 1 >= FEW_ATTEMPTS || (n > FEW_ATTEMPTS_UP_TO && best.is_some())) {
            break;
        }
    }
    best.ok_or(fault)
}

/// The heapsort that a run on `n` items ended in, if it did.
fn heapsort(heard: &Heard, n: u64) -> Result<Option<Found>> {
    let range = n.saturating_sub(heard.floor) as usize;
    // Any sort of a few keys asks what some heapsort would.
    if range < 8 {
        return Ok(None);
    }
    find_heapsort(&heard.first_in_range, range, n as usize)
}

/// The input that a watched run suggests. Its `fallback` is only a prediction.
fn plan(watched: &Run<Spoiler>, n: u64, watch: Watch) -> Result<Option<Fallback>> {
    let Some(Found { model, items, .. }) = heapsort(&watched.player.heard, n)? else {
        return Ok(None);
    };
    let (range, floor) = (items.len() as u64, watched.player.heard.floor);
    let (bound, heavy) = Problem::new(model).solver().watched(watch).bound_and_keys(range)?;
    let mut keys = try_vec(0, n)?;
    let below = watched.settled.items.iter().copied().zip(1..=floor);
    for (item, key) in below.chain(items.into_iter().zip(heavy.iter().map(|key| floor + key))) {
        keys[item as usize] = key as u32;
    }
    let fallback = bound.attained().unwrap_or_default();
    Ok(Some(Fallback { keys, total: 0, range, fallback, model, shortfall: 0, is_sorted: None }))
}

/// The plan with a real run's counts, if that run reached the heapsort too.
fn confirm(plan: Fallback, replay: &Run<Spoiler>, watch: Watch) -> Result<Option<Fallback>> {
    let (heard, n) = (&replay.player.heard, plan.keys.len() as u64);
    let Some(Found { model, workload, mut items }) = heapsort(heard, n)? else {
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
    let fallback = workload.run(&mut items, compare, unobserved, watch)?.total();
    if !heard.in_range.starts_with(&own) {
        return Ok(None);
    }
    let attainable = match (model, range) == (plan.model, plan.range) {
        true => plan.fallback,
        false => {
            Problem::new(model).solver().watched(watch).bound(range)?.attained().unwrap_or_default()
        }
    };
    let (total, shortfall) = (replay.asked.len.into(), attainable.saturating_sub(fallback));
    let is_sorted = replay.is_sorted;
    Ok(Some(Fallback { total, range, fallback, model, shortfall, is_sorted, ..plan }))
}
