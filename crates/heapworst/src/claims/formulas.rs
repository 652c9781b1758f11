//! The closed forms for the maxima, and the bounds on `2·s₂ + e₂`.

use std::f64::consts::LOG2_E;

use super::evidence::{SEARCHED_UP_TO, close};
use super::{Claim, Evidence};
use crate::formula::{c, digit_term, epsilon, epsilon_form, sift_max};
use crate::tree::lg;
use crate::{Result, heapsort, worst_input};

const DELTA: f64 = 0.086_071_332_055_934_2;

fn ceil_lg(n: u64) -> u32 {
    lg(n.next_power_of_two())
}

pub(super) fn claims(evidence: &Evidence) -> Result<Vec<Claim>> {
    Ok([maxima(evidence)?, of_epsilon(evidence), of_digits()].concat())
}

fn maxima(evidence: &Evidence) -> Result<Vec<Claim>> {
    let sort = |n| Ok((n, heapsort(&mut worst_input(n)?.to_vec::<u32>()?).total()));
    let sorted: Vec<_> = (2..=1100).map(sort).collect::<Result<_>>()?;
    let c_by_ceilings = |&n: &u64| u32::from(!c(n)) == ceil_lg(n + 4) - ceil_lg(n);
    Ok(vec![
        Claim::always(
            "MakeHeap's maximum",
            "2N − 2s₂(N) − e₂(N)",
            "the sum of each sift's maximum, N ≤ 3000",
            2..=3000,
            |&n| (evidence.build)(n) == (1..=n / 2).map(|i| u128::from(sift_max(i, n))).sum(),
        ),
        Claim::value(
            "MakeHeap's first maxima",
            "2 ≤ N ≤ 22",
            vec![1, 2, 4, 6, 7, 8, 11, 14, 15, 16, 18, 20, 21, 22, 26, 30, 31, 32, 34, 36, 37],
            (2..=22).map(evidence.build).collect(),
        ),
        Claim::always(
            "RemoveAll's maximum",
            "2(N−1)⌊lg(N−1)⌋ − 2^(⌊lg(N−1)⌋+2) + min(⌊lg(N−1)⌋, 2) + 4 + c",
            "by search, N ≤ 31",
            2..=SEARCHED_UP_TO,
            |&n| (evidence.extract)(n) == evidence.searched(n),
        ),
        Claim::always(
            "Heapsort's maximum",
            "2(N−1)⌈lg N⌉ − 2^(⌈lg N⌉+1) − 2s₂(N) − e₂(N) + min(⌈lg N⌉, 3) + 5 + c",
            "real sorts, N ≤ 1100",
            sorted,
            |&(n, counted)| {
                let k = u64::from(ceil_lg(n));
                let plus = 2 * (n - 1) * k + k.min(3) + 5 + u64::from(c(n));
                let printed = plus - (2 << k) - u64::from(digit_term(n));
                counted == printed.into() && counted == evidence.total(n)
            },
        ),
        Claim::always(
            "Heapsort's maximum at powers of two",
            "(2N − 3)·lg(N/2) + 3",
            "N = 2^3 to 2^62",
            3..=62_u32,
            |&k| evidence.total(1 << k) == ((2 << k) - 3) * u128::from(k - 1) + 3,
        ),
        Claim::always("1 − c", "⌈lg(N+4)⌉ − ⌈lg N⌉", "2 ≤ N ≤ 5000", 2..=5000, c_by_ceilings)
            .corrected_always("it holds from N = 3 on", 3..=5000, c_by_ceilings),
    ])
}

fn of_epsilon(evidence: &Evidence) -> Vec<Claim> {
    let peaks_at = |fraction: f64, n: i32| close(epsilon((f64::from(n) + fraction).exp2()), DELTA);
    vec![
        Claim::always(
            "Main Theorem",
            "2(N−1)(lg((N−1)/2) + ε) − 2s₂(N) − e₂(N) + min(⌊lg(N−1)⌋, 2) + 6 + c",
            "floating point, N ≤ 100,000",
            2..=100_000,
            |&n| close(epsilon_form(n), evidence.total(n) as f64),
        ),
        range_of_epsilon(0.0, DELTA),
        Claim::always(
            "Where ε peaks, in the note after the Main Theorem",
            "at lg x = n + lg lg e",
            "floating point, n ≤ 30",
            0..=30,
            |&n| peaks_at(LOG2_E.log2(), n),
        )
        .corrected_always(
            "at lg x = n + 1 − lg lg e, as the figure's caption has it",
            0..=30,
            |&n| peaks_at(1.0 - LOG2_E.log2(), n),
        ),
    ]
}

/// [`epsilon`] is clamped at 0, so the range is that of the printed formula, which it must equal.
fn range_of_epsilon(least: f64, delta: f64) -> Claim {
    let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
    Claim::always(
        "The range of ε",
        "from 0 to δ = 1 − lg e + lg lg e ≈ 0.0860713320559342",
        "floating point, x ≤ 100,000",
        (1..=100_000).map(f64::from),
        |&x| {
            let theta = x.log2().ceil() - x.log2();
            let printed = 1.0 + theta - theta.exp2();
            (low, high) = (low.min(printed), high.max(printed));
            (least..=delta).contains(&printed) && close(epsilon(x), printed)
        },
    )
    // On the integers δ is only a supremum.
    .fails_if(low > least || high < delta - 1e-9, "an end is not reached")
    .fails_if((1.0 - LOG2_E + LOG2_E.log2() - delta).abs() > 5e-16, "δ has other digits")
}

fn of_digits() -> Vec<Claim> {
    // Whether 2s₂(N) + e₂(N) ≤ 2·lg(x) + more, in integers.
    let within = |n: u64, x: u64, more: u32| 1 << digit_term(n) <= (x * x) << more;
    let rest = |n: u64| n - (1 << lg(n - 1));
    let in_e = |n: u64| {
        if n.is_power_of_two() { n >= 8 } else { n.count_ones() == 2 && n.is_multiple_of(2) }
    };
    vec![
        Claim::always(
            "The range of 2s₂ + e₂",
            "from 4 to 2·lg(N+1)",
            "3 ≤ N ≤ 5000",
            3..=5000,
            |&n| digit_term(n) >= 4 && within(n, n + 1, 0),
        ),
        Claim::always(
            "The recurrence for f = 2s₂ + e₂",
            "2 + lg N at a power of two, and otherwise 2 + f(N − 2^⌊lg(N−1)⌋)",
            "N ≤ 5000",
            1..=5000_u64,
            |&n| digit_term(n) == 2 + if n.is_power_of_two() { lg(n) } else { digit_term(rest(n)) },
        ),
        Claim::always(
            "The tighter bound on 2s₂ + e₂",
            "2·lg(r + 1) + 2, where r = N − 2^⌊lg(N−1)⌋",
            "2 ≤ N ≤ 5000",
            2..=5000,
            |&n| within(n, rest(n) + 1, 2),
        ),
        Claim::always(
            "The tightest bound on 2s₂ + e₂",
            "2·lg(r − 2^r + 1) + 2 outside the set E",
            "2 ≤ N ≤ 5000",
            (2..=5000).filter(|&n| !in_e(n)),
            |&n| rest(n) < 64 && within(n, (rest(n) + 1).saturating_sub(1 << rest(n)), 2),
        )
        .corrected_always(
            "2·lg(r − 2^⌊lg r⌋ + 1) + 4, which fails exactly on E",
            2..=5000,
            |&n| within(n, rest(n) - (1 << lg(rest(n))) + 1, 4) != in_e(n),
        ),
    ]
}

#[test]
fn the_range_of_epsilon_fails_if_either_end_moves() {
    assert!(range_of_epsilon(0.0, DELTA).holds);
    for by in [-1e-3, -1e-14, 1e-14, 1e-3] {
        assert!(!range_of_epsilon(by, DELTA).holds && !range_of_epsilon(0.0, DELTA + by).holds);
    }
}
