//! A proven bound on a bottom-up extraction. `docs/models.md` has the argument.
//!
//! Each sum has at most 2^64 terms below 2^8, so `u128` never overflows.

use super::extract_step_limit;
use crate::Cost;
use crate::sort::Extract;
use crate::tree::lg;

/// The keys that one step of the extraction removes.
pub(crate) fn stride(extract: Extract) -> u64 {
    if extract == Extract::TwoAtATime { 2 } else { 1 }
}

/// No heap of `n` keys costs more to extract. `maxima` holds the true maxima from size 0 on, as
/// far as they are known.
pub(crate) fn extract_limit(extract: Extract, n: u64, maxima: &[u128]) -> u128 {
    if n < maxima.len() as u64 {
        return maxima[n as usize];
    }
    let stride = stride(extract);
    let mut known =
        maxima.iter().zip(0..maxima.len() as u32).map(|(&most, size)| (most, size.into()));
    let (most, size) =
        known.rfind(|&(_, size): &(_, u64)| (n - size).is_multiple_of(stride)).unwrap_or((0, 1));
    let stepwise = most + sum_of_step_limits(extract, n, size.max(1));
    if n <= 4 {
        return stepwise;
    }
    // Half of the keys that leave first start at inner nodes, and each promotion of one of them
    // to a depth of `stride` or more spares the sinking key one test.
    let leaving = n.div_ceil(2) / stride * stride;
    let deeper_than = |depth: u32| u128::from((leaving / 2 + 1).saturating_sub(2 << depth));
    let spared: u128 = (stride as u32..lg(n)).map(deeper_than).sum();
    let rest = n - leaving;
    stepwise
        .min(sum_of_step_limits(extract, n, rest) - spared + extract_limit(extract, rest, maxima))
}

/// The sum of the limits of the steps that take `n` keys down to at most `rest ≥ 1`.
fn sum_of_step_limits(extract: Extract, n: u64, rest: u64) -> u128 {
    let (stride, mut len, mut sum) = (stride(extract), n, 0);
    while len > rest {
        // A step's limit changes only within three of a power of two.
        let same_down_to = ((1 << lg(len)) + 3).max(rest + 1);
        let steps = len.saturating_sub(same_down_to) / stride + 1;
        sum += u128::from(steps) * u128::from(extract_step_limit(extract, Cost::Comparisons, len));
        len -= steps * stride;
    }
    sum
}

#[test]
fn step_limits_are_summed_as_a_plain_loop_would() {
    for extract in [Extract::BottomUp, Extract::FullDescent, Extract::TwoAtATime] {
        for (n, rest) in itertools::iproduct!(0..300, [1, 2, 19, 64]) {
            let lens = (rest + 1..=n).rev().step_by(stride(extract) as usize);
            let plain: u32 =
                lens.map(|len| extract_step_limit(extract, Cost::Comparisons, len)).sum();
            assert_eq!(sum_of_step_limits(extract, n, rest), plain.into());
        }
    }
}

#[test]
fn the_argument_alone_holds_at_every_searched_size_and_beats_the_steps() {
    for (name, extract) in [
        ("bottom-up", Extract::BottomUp),
        ("full-descent", Extract::FullDescent),
        ("two-at-a-time", Extract::TwoAtATime),
    ] {
        let problem = crate::Problem::new(name.parse().unwrap()).with_phase(crate::Phase::Extract);
        for n in 0..=problem.search_limit(crate::Goal::Worst) {
            assert!(extract_limit(extract, n, &[]) >= problem.bound(n).unwrap().exact().unwrap());
        }
        for n in (32..3000).chain([crate::MAX_SIZE]) {
            assert!(extract_limit(extract, n, &[]) < sum_of_step_limits(extract, n, 1));
        }
    }
}
