//! Choosing the sizes to plot, so that any range takes about the same time.

use std::collections::BTreeSet;

/// The sizes from `first` to `last ≥ first`.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub first: u64,
    pub last: u64,
}

impl Span {
    pub fn len(self) -> u64 {
        self.last - self.first + 1
    }

    pub fn iter(self) -> std::ops::RangeInclusive<u64> {
        self.first..=self.last
    }
}

/// All of `span` if it has at most `most` members. Otherwise that many, one from each equal part,
/// at an offset that varies so as not to fall in step with a binary pattern.
pub(super) fn spread(span: Span, most: u64) -> BTreeSet<u64> {
    if span.len() <= most {
        return span.iter().collect();
    }
    let mut random = fastrand::Rng::with_seed(1);
    let seam = |part: u64| {
        span.first + (u128::from(span.len()) * u128::from(part) / u128::from(most)) as u64
    };
    (0..most)
        .map(|part| random.u64(seam(part)..seam(part + 1)))
        .chain([span.first, span.last])
        .collect()
}

/// [`spread`], with the sizes next to each power of two, where the paper's functions jump.
pub(super) fn with_jumps(span: Span, most: u64) -> BTreeSet<u64> {
    let near_powers = (3..=63).flat_map(|power| (1_u64 << power) - 5..=(1 << power) + 2);
    spread(span, most).into_iter().chain(near_powers.filter(|n| span.iter().contains(n))).collect()
}

/// About `most` sizes at equal ratios. The span starts at 1 or later.
pub(super) fn geometric(span: Span, most: u32) -> BTreeSet<u64> {
    let ratio = span.last as f64 / span.first as f64;
    let size = |sample: u32| {
        (span.first as f64 * ratio.powf(f64::from(sample) / f64::from(most))).round() as u64
    };
    (0..=most).map(|sample| size(sample).clamp(span.first, span.last)).collect()
}

#[test]
fn a_huge_range_keeps_its_ends_and_its_jumps_in_few_samples() {
    let sizes = with_jumps(Span { first: 2, last: 1_000_000_000 }, 1000);
    assert!(sizes.len() < 1300);
    assert!([2, (1 << 29) - 4, (1 << 29) - 3, 1_000_000_000].iter().all(|n| sizes.contains(n)));
}
