//! Which model is nearest to a heap that follows none, and how near that is.
//!
//! Wasted comparisons make a heap's counts as high as those of some wider heap, which it is nothing like. So
//! what counts first is whether the two rise and fall together among the probes of one size.

use super::probes::{Probe, Probes, error};
use crate::Problem;
use crate::sort::BETWEEN_RUNS;

/// About so many keys are sampled from the probes of each size.
const KEYS_OF_A_SIZE: usize = 2000;
/// A model that leaves so many percent of the heap's ups and downs unexplained tells nothing by them.
const UNRELATED: i128 = 90;
/// A gap is measured on probes of this size, or else on the largest.
const GAP_SIZE: usize = 1000;

/// How a heap's counts lie beside a model's, on the probes of one large size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The number of keys.
    pub n: u64,
    /// The model's mean count.
    pub mean: u128,
    /// The least and the most by which the heap's count is higher. A lower count gives a negative number.
    pub extra: [i128; 2],
    /// If in a sort those come to the same whole number for each key, that number, and otherwise 0.
    pub per_pop: i128,
    /// Whether what `per_pop` leaves of them is within a tenth of the mean.
    pub is_close: bool,
}

/// How far the values lie from their median, in all.
fn spread(values: impl Iterator<Item = i128>) -> i128 {
    let mut values = Vec::from_iter(values);
    values.sort_unstable();
    values.iter().map(|value| (value - values[values.len() / 2]).abs()).sum()
}

impl Probes {
    fn by_size(&self) -> impl DoubleEndedIterator<Item = &[Probe]> {
        self.0.chunk_by(|a, b| a.0.len() == b.0.len())
    }

    /// Some probes of each of some sizes, which rise by at least a quarter until they reach `enough`.
    fn sample(&self, enough: usize) -> Vec<Vec<&Probe>> {
        let (mut sample, mut next_size) = (vec![], 0);
        for probes in self.by_size() {
            let size = probes[0].0.len();
            if size >= next_size {
                let wanted = (KEYS_OF_A_SIZE / size.max(1)).max(8);
                sample.push(probes.iter().step_by((probes.len() / wanted) | 1).collect());
                next_size = size + size / 4;
            }
            if size >= enough {
                break;
            }
        }
        sample
    }

    /// Of equals it takes the first.
    pub fn nearest(&self, candidates: impl Iterator<Item = Problem>) -> Problem {
        let candidates = Vec::from_iter(candidates);
        // Loops differ only in what they do with the keys after the first K.
        let held = candidates.iter().filter_map(|own| own.capacity()).max().unwrap_or(0);
        let sample = self.sample(GAP_SIZE.max(2 * held as usize));
        let distance = |&problem: &Problem| {
            // Each size has the same weight, since its sums are taken in millionths of the heap's counts.
            let (mut unexplained, mut variation, mut difference) = (0, 0, 0);
            for probes in &sample {
                let counts = probes.iter().map(|probe| i128::from(probe.1.comparisons));
                let errors = Vec::from_iter(probes.iter().map(|probe| error(problem, probe)));
                let share = |sum: i128| 1_000_000 * sum / counts.clone().sum::<i128>().max(1);
                unexplained += share(spread(errors.iter().copied()));
                variation += share(spread(counts.clone()));
                difference += share(errors.iter().map(|error| error.abs()).sum());
            }
            ((100 * unexplained).min(UNRELATED * variation), difference)
        };
        candidates.into_iter().min_by_key(distance).unwrap_or_default()
    }

    pub(super) fn gap(&self, problem: Problem) -> Option<Gap> {
        let of_the_size = self.by_size().find(|probes| probes[0].0.len() == GAP_SIZE);
        let probes = of_the_size.or(self.by_size().next_back())?;
        let n = probes[0].0.iter().filter(|&&key| key != BETWEEN_RUNS).count() as i128;
        let errors = Vec::from_iter(probes.iter().map(|probe| error(problem, probe)));
        let all: i128 = probes.iter().map(|probe| i128::from(probe.1.comparisons)).sum();
        let mean = (all - errors.iter().sum::<i128>()) / probes.len() as i128;
        let extra = [*errors.iter().min()?, *errors.iter().max()?];
        let left_by =
            |per_pop: i128| (extra[0] - per_pop * n).abs().max((extra[1] - per_pop * n).abs());
        let rounded = (extra[0] + extra[1] + n).div_euclid(2 * n);
        let is_steady = problem.capacity().is_none() && left_by(rounded) <= n / 20;
        let per_pop = if is_steady { rounded } else { 0 };
        let is_close = left_by(per_pop) <= mean / 10;
        Some(Gap { n: n as u64, mean: mean as u128, extra, per_pop, is_close })
    }
}
