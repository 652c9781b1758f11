//! Heavy inputs for code that we have never seen. `docs/theory/adversary.md` has the method.

mod hunt;
mod learning;
mod mcilroy;
mod models;
mod order;
mod policy;

use std::sync::atomic::AtomicBool;

use hunt::Hunt;

use crate::error::{check_limit, keeping_the_error};
use crate::limits::{ADVERSARY_LIMIT, FALLBACK_LIMIT};
use crate::referee::{Code, Compare, Referee};
use crate::watch::Watch;
use crate::{Error, Fallback, Problem, Progress, Result};

/// The comparisons that learning takes at an effort of 1. Through a pipe that is about half a minute.
const WORK: f64 = 2_400_000.0;

/// Where a [`HeavyInput`] came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attack {
    /// A shuffle.
    Random,
    /// Rising or falling keys, perhaps with one moved from end to end.
    Ordered,
    /// McIlroy's adversary for quicksort.
    McIlroy,
    /// The input of one of our problems.
    Model(Problem),
    /// The input of [`fallback`].
    Fallback,
    /// A way of answering the code's comparisons that was learnt at smaller sizes.
    Learnt,
}

impl Attack {
    /// `random`, `ordered`, `mcilroy`, `model`, `fallback` or `learnt`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::Ordered => "ordered",
            Self::McIlroy => "mcilroy",
            Self::Model(_) => "model",
            Self::Fallback => "fallback",
            Self::Learnt => "learnt",
        }
    }
}

/// The costliest input that [`adversary`] found. Its cost is a lower end: another input may cost more.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HeavyInput {
    /// A permutation of `1..=N`.
    pub keys: Vec<u32>,
    /// The comparisons of a real run on those keys.
    pub total: u128,
    /// The mean of a few real runs on shuffled keys, rounded.
    pub random: u128,
    /// Where the keys came from, before any were exchanged to make them heavier still.
    pub attack: Attack,
    /// Each kind of input that was tried, with the most that it cost.
    pub tried: Vec<(Attack, u128)>,
    /// Whether the cost grew quadratically from N/4 keys to N, or `None` if that could not be told.
    pub is_quadratic: Option<bool>,
}

/// Makes an input of `n` keys on which `code` makes many comparisons. It may be a heap of any kind, a sort
/// or a selection.
///
/// `code` gets *items* that are numbered from 0 and stand for keys, and a function that compares two of
/// them. It is run thousands of times, on `n` items and on fewer, and must be deterministic.
///
/// ```
/// let found = heapworst::adversary(100, |items, compare| {
///     items.select_nth_unstable_by(items.len() / 2, |&a, &b| compare(a, b));
/// })?;
/// assert!(found.total > 2 * found.random);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn adversary(n: u64, mut code: impl FnMut(&mut [u32], Compare)) -> Result<HeavyInput> {
    Adversary::new(n).heavy_input(|referee| referee.run(&mut code))
}

/// Makes an input of `n` keys that drives `sort` into its heapsort, and is heavy there. `sort` is called as
/// by [`adversary`], but only a few times.
///
/// ```
/// let found = heapworst::fallback(1000, |items, compare| {
///     items.sort_unstable_by(|&a, &b| compare(a, b));
/// })?;
/// assert!(found.range > 500 && found.shortfall == 0);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn fallback(n: u64, mut sort: impl FnMut(&mut [u32], Compare)) -> Result<Fallback> {
    Adversary::new(n).fallback(|referee| referee.run(&mut sort))
}

/// [`adversary`] and [`fallback`] with options, or for code in another process.
///
/// Both take a function that makes one run. It runs the code on the items from 0 up to [`Referee::n`],
/// starting in that order, asks the [`Referee`] for every comparison, and then gives it back.
///
/// ```
/// let quick = heapworst::Adversary::new(300).with_effort(0.1).with_seed(7);
/// let found = quick.heavy_input(|referee| {
///     referee.run(|items, compare| items.sort_by(|&a, &b| compare(a, b)))
/// })?;
/// assert_eq!(found.is_quadratic, Some(false));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Adversary<'a> {
    n: u64,
    effort: f64,
    seed: u64,
    watch: Watch<'a>,
}

impl<'a> Adversary<'a> {
    /// An adversary that makes an input of `n` keys.
    pub fn new(n: u64) -> Self {
        Self { n, effort: 1.0, seed: 0, watch: Watch::NONE }
    }

    /// Multiplies the work of [`heavy_input`](Self::heavy_input), which is counted in comparisons.
    #[must_use]
    pub fn with_effort(self, effort: f64) -> Self {
        Self { effort, ..self }
    }

    /// Makes [`heavy_input`](Self::heavy_input) take another path. The same seed gives the same input.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// As for a [`Solver`](crate::Solver::reporting_to).
    #[must_use]
    pub fn reporting_to(self, progress: Progress<'a>) -> Self {
        Self { watch: Watch { progress, ..self.watch }, ..self }
    }

    /// As for a [`Solver`](crate::Solver::cancelled_by).
    #[must_use]
    pub fn cancelled_by(self, flag: &'a AtomicBool) -> Self {
        Self { watch: Watch { cancelled: Some(flag), ..self.watch }, ..self }
    }

    /// See [`adversary`].
    pub fn heavy_input<E: From<Error>>(
        self,
        run: impl FnMut(Referee<'a>) -> std::result::Result<Referee<'a>, E>,
    ) -> std::result::Result<HeavyInput, E> {
        check_limit("the adversary", self.n, ADVERSARY_LIMIT)?;
        if !(self.effort > 0.0 && self.effort <= 1e6) {
            return Err(Error::BadEffort.into());
        }
        let work = (self.effort * WORK).ceil() as u64;
        self.with_code(run, |code| Hunt::new(code, self.n, work, self.seed).run())
    }

    /// See [`fallback`].
    pub fn fallback<E: From<Error>>(
        self,
        run: impl FnMut(Referee<'a>) -> std::result::Result<Referee<'a>, E>,
    ) -> std::result::Result<Fallback, E> {
        check_limit("a fallback's input", self.n, FALLBACK_LIMIT)?;
        self.with_code(run, |code| crate::fallback::find(code, self.n))
    }

    fn with_code<T, E: From<Error>>(
        self,
        run: impl FnMut(Referee<'a>) -> std::result::Result<Referee<'a>, E>,
        work: impl FnOnce(&mut Code<'a, '_>) -> Result<T>,
    ) -> std::result::Result<T, E> {
        keeping_the_error(run, |run| work(&mut Code { run, watch: self.watch, share_done: None }))
    }
}
