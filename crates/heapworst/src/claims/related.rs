//! The comparison with Kruskal and Weixelbaum's formulas.

use super::evidence::close;
use super::{Claim, Evidence};
use crate::formula::{kw_build, kw_extract, par_payoff};

pub(super) fn claims(evidence: &Evidence) -> Vec<Claim> {
    let (build, extract) = (evidence.build, evidence.extract);
    let at_most = |real: f64, whole: u128| real < whole as f64 || close(real, whole as f64);
    let offered = |k: u32| (2_u128 << k) * u128::from(k) + 4 + u128::from(k.min(2)) - (4 << k);
    let is_short_by_c = |&k: &u32| {
        let n = (1 << k) + 1;
        offered(k) == par_payoff(n) && offered(k) + u128::from(n >= 9) == extract(n)
    };
    vec![
        Claim::always(
            "Kruskal–Weixelbaum on complete heaps",
            "both formulas are exact",
            "N = 3, 7, …, 2^30 − 1",
            (2..=30).map(|k| (1_u64 << k) - 1),
            |&n| close(kw_build(n), build(n) as f64) && close(kw_extract(n), extract(n) as f64),
        ),
        Claim::always(
            "Kruskal–Weixelbaum elsewhere",
            "they give lower bounds for MakeHeap and for Heapsort",
            "2 ≤ N ≤ 5000",
            2..=5000,
            |&n| {
                at_most(kw_build(n), build(n))
                    && at_most(kw_build(n) + kw_extract(n), evidence.total(n))
            },
        ),
        Claim::value(
            "The sizes at which Kruskal–Weixelbaum overestimate RemoveAll",
            "2 ≤ N ≤ 300",
            vec![4, 5, 8, 9, 16, 17, 32, 33, 64, 65, 128, 129, 256, 257],
            (2..=300).filter(|&n| !at_most(kw_extract(n), extract(n))).collect(),
        ),
        Claim::always(
            "MakeHeap at N = 2^k + 1",
            "2N − 4",
            "1 ≤ k ≤ 62",
            (1..=62).map(|k| (1_u64 << k) + 1),
            |&n| build(n) == 2 * u128::from(n) - 4,
        ),
        Claim::always(
            "RemoveAll at N = 2^k + 1",
            "2(N−1)·lg(N−1) − 4(N−1) + 4 + min(lg(N−1), 2)",
            "1 ≤ k ≤ 62",
            1..=62,
            |&k| offered(k) == extract((1 << k) + 1),
        )
        .corrected_always(
            "that is par's payoff, one short from N = 9 on",
            1..=62,
            is_short_by_c,
        ),
    ]
}
