//! The exact number of inputs at each cost.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::game_walk::Walk;
use super::layers::heaps_by_loss;
use super::optimum::best_heap;
use super::rules::{ANY_LOSS, Rules};
use super::state::Small;
use super::unbuild::Unbuilder;
use super::{GameQuery, Query, brute};
use crate::watch::Watch;
use crate::{Error, Phase, Result};

type Histogram = BTreeMap<u32, u128>;

/// How many inputs have each cost. For a sort's [`Phase::Extract`] the inputs are the heaps.
///
/// ```
/// let census = heapworst::Problem::default().solver().census(4)?;
/// assert_eq!((census.inputs(), census.sum(), census.mean()), (24, 156, (13, 2)));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Census {
    histogram: Histogram,
    sum: u128,
}

impl Census {
    /// The number of inputs at each cost that occurs.
    pub fn histogram(&self) -> &BTreeMap<u32, u128> {
        &self.histogram
    }

    /// The number of inputs. It is at most 33! < 2^123.
    pub fn inputs(&self) -> u128 {
        self.histogram.values().sum()
    }

    /// The sum of all their costs.
    pub fn sum(&self) -> u128 {
        self.sum
    }

    /// The mean cost, as a numerator and a denominator in lowest terms.
    pub fn mean(&self) -> (u128, u128) {
        let (mut divisor, mut rest) = (self.inputs(), self.sum);
        while rest != 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        (self.sum / divisor, self.inputs() / divisor)
    }

    /// The least cost.
    pub fn min(&self) -> u32 {
        self.histogram.keys().next().copied().unwrap_or(0)
    }

    /// The greatest cost.
    pub fn max(&self) -> u32 {
        self.histogram.keys().last().copied().unwrap_or(0)
    }

    /// The number of inputs with the greatest cost.
    pub fn worst_inputs(&self) -> u128 {
        self.histogram.values().last().copied().unwrap_or(0)
    }
}

/// Counts all inputs, or with `worst_only` just the costliest.
pub(crate) fn census(query: Query, worst_only: bool, watch: Watch) -> Result<Census> {
    let mut histogram = match query.census_game() {
        Some(game) => by_product(game, worst_only, watch)?,
        None => brute::histogram(query, watch)?,
    };
    if worst_only {
        histogram = histogram.pop_last().into_iter().collect();
    }
    let sum = histogram.iter().try_fold(0_u128, |sum, (&cost, &inputs)| {
        sum.checked_add(inputs.checked_mul(cost.into())?)
    });
    Ok(Census { histogram, sum: sum.ok_or(Error::Overflow)? })
}

/// The heaps' histogram times one histogram for each sift of the build. Every partial count is at
/// most N!.
fn by_product(query: GameQuery, worst_only: bool, watch: Watch) -> Result<Histogram> {
    let unbuilder = Unbuilder::new(query);
    let heaps = if query.phase == Phase::Build || query.n == 0 {
        let ways: u128 = unbuilder.histograms().map(|sifts| sifts.values().sum::<u128>()).product();
        Histogram::from([(0, (1..=query.n as u128).product::<u128>() / ways)])
    } else {
        let rules = Rules::new(query);
        let budget = if worst_only { best_heap(&rules, watch)?.0 } else { ANY_LOSS };
        let by_loss = heaps_by_loss(&rules, budget, watch)?;
        by_loss.into_iter().map(|(loss, heaps)| (rules.cost(loss), heaps)).collect()
    };
    if query.phase == Phase::Extract {
        return Ok(heaps);
    }
    Ok(unbuilder.histograms().fold(heaps, |so_far, sifts| {
        let mut product = Histogram::new();
        for (cost, inputs) in so_far {
            for (more, ways) in &sifts {
                *product.entry(cost + more).or_default() += inputs * ways;
            }
        }
        product
    }))
}

/// Visits each worst input, until `visit` breaks.
pub(crate) fn each_worst<T>(
    query: Query,
    mut visit: impl FnMut(&[u32]) -> ControlFlow<T>,
    watch: Watch,
) -> Result<Option<T>> {
    let Some(query) = query.census_game().filter(|game| game.n > 0) else {
        return brute::each_worst(query, visit, watch);
    };
    let (rules, unbuilder) = (Rules::new(query), Unbuilder::new(query));
    let budget = match query.phase {
        Phase::Build => ANY_LOSS,
        _ => best_heap(&rules, watch)?.0,
    };
    let mut visit_heap = |heap: &Small, _| match query.phase {
        Phase::Extract => visit(&heap.to_vec()),
        _ => unbuilder.each_within(&heap.to_vec(), 0, &mut visit),
    };
    Walk::new(&rules, watch)
        .explore(&rules.start, 0, budget, &mut visit_heap)
        .break_value()
        .transpose()
}
