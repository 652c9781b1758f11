//! How many comparisons can a heapsort make on N keys, which input makes it do so, and does a
//! real run agree?
//!
//! The mathematics is Marek A. Suchenek's *A Complete Worst-Case Analysis of Heapsort*
//! (arXiv:1504.01459), called "the paper" throughout. Positions count from 1 and generated keys
//! are `1..=N`.
//!
//! ```
//! let mut keys = heapworst::worst_input(500)?.to_vec::<u32>()?;
//! let counts = heapworst::heapsort(&mut keys);
//! assert_eq!((counts.build, counts.extract), (986, 6967));
//! assert_eq!(counts, heapworst::bound(500)?);
//! # Ok::<(), heapworst::Error>(())
//! ```
//!
//! [`bound`], [`worst_input`], [`arrange`] and [`heapsort`] are about the *classic* heapsort, which is the
//! textbook's and the paper's. For anything else, start here:
//!
//! | To | Use |
//! |---|---|
//! | Ask the same of another heap, or of top-k or a merge | [`Problem`], with a [`Model`] |
//! | Count a script of pushes, pops and other operations | [`Plan`] |
//! | Test that a priority queue of your own is right | [`check()`] |
//! | Find which model your own heap follows | [`identify()`] |
//! | Make a heavy input for any code that compares keys | [`adversary()`] |
//! | Make an input that drives an introsort into its heapsort | [`fallback()`] |
//! | Follow the paper | [`formula`], [`game`] and [`claims`] |

mod adversary;
mod anneal;
mod catalogue;
mod check;
pub mod claims;
mod construct;
mod error;
#[cfg(test)]
#[path = "../tests/core/extent.rs"]
mod extent;
mod fallback;
pub mod formula;
pub mod game;
mod generate;
mod heap;
mod identify;
mod limits;
mod problem;
mod random;
mod records;
mod referee;
mod script;
mod search;
mod solve;
mod sort;
mod theory;
mod tree;
mod watch;

use std::cmp::Ordering;

pub use adversary::{Adversary, Attack, HeavyInput, adversary, fallback};
pub use catalogue::{Evidence, Model};
pub use check::{Answer, Call, Check, Checked, Failure, Flaw, Transcript, check};
pub use error::{Error, Feature, Result};
pub use fallback::{Fallback, Introsort};
pub use generate::{Input, Iter, Key, MayRepeat, Permutation, Reader, fill_stepwise};
pub use identify::{Difference, Gap, Identification, Reply, Sought, Unsorted, identify};
pub use limits::{
    ADVERSARY_LIMIT, CONSTRUCTION_LIMIT, FALLBACK_LIMIT, HEAVIER_LIMIT, MAX_ARITY, MAX_SIZE,
    SEEDED_LIMIT,
};
pub use problem::Problem;
pub use referee::{Compare, Referee};
pub use script::{Counterexample, Fault, Name, Outcome, Plan, ScriptRun};
pub use search::{Census, Goal, hereditary_heaps};
#[doc(hidden)]
pub use solve::offline;
pub use solve::{
    Bound, Heavier, Lightest, Mean, Method, Optimum, Solver, Standing, Status, Verification,
};
pub use sort::{Cost, Counts, Event, Loop, Operation, Order, Phase, TieRule};
pub use watch::Progress;

/// The most comparisons that the classic heapsort can make on `n` distinct keys. Takes O(1) time.
///
/// ```
/// assert_eq!(heapworst::bound(10_u64.pow(12))?.total(), 77_800_976_744_339);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn bound(n: u64) -> Result<Counts> {
    error::check_size(n)?;
    Ok(Counts { build: formula::build_max(n), select: 0, extract: formula::extract_max(n) })
}

/// The paper's array of `n` keys that costs exactly [`bound`]. No key is computed until it is asked for.
///
/// ```
/// let input = heapworst::worst_input(12)?;
/// assert!(input.iter().eq([6, 9, 1, 11, 5, 2, 3, 12, 8, 10, 4, 7]));
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn worst_input(n: u64) -> Result<Input> {
    Problem::default().input(n)
}

/// Puts distinct values in the order that is worst for the classic heapsort.
/// See [`Input::arrange_by`] for costs and errors.
///
/// ```
/// let mut words = ["ash", "birch", "cedar", "elm", "fir"];
/// heapworst::arrange(&mut words)?;
/// assert_eq!(heapworst::heapsort(&mut words).total(), 12);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn arrange<T: Ord>(values: &mut [T]) -> Result<()> {
    worst_input(values.len() as u64)?.arrange_by(values, T::cmp)
}

/// Sorts with the classic heapsort and counts its comparisons.
///
/// ```
/// let mut keys = [6, 7, 5, 8, 4, 3, 2, 1];
/// assert_eq!(heapworst::heapsort(&mut keys).total(), 27);
/// assert!(keys.is_sorted());
/// ```
pub fn heapsort<T: Ord>(keys: &mut [T]) -> Counts {
    heapsort_by(keys, T::cmp)
}

/// [`heapsort`] with a comparator. Elements move only by swaps, so none is lost if `compare`
/// panics or contradicts itself.
///
/// ```
/// let mut keys = [0.5, -1.0, 2.0];
/// assert_eq!(heapworst::heapsort_by(&mut keys, f64::total_cmp).total(), 3);
/// ```
pub fn heapsort_by<T>(keys: &mut [T], compare: impl FnMut(&T, &T) -> Ordering) -> Counts {
    heap::classic::SORT.observe(keys, compare, sort::unobserved)
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/guides/maintainers.md")]
struct MaintainersGuide;
