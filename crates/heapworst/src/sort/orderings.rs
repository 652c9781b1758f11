//! The ways to order N keys, with or without ties: checking one, and visiting all.

use std::ops::ControlFlow;

use crate::Result;
use crate::error::try_vec;

/// Whether `keys` holds each of `1..=N` once. It takes one bit of memory a key.
pub(crate) fn is_permutation<K: Copy>(keys: &[K], widen: impl Fn(K) -> u64) -> Result<bool> {
    let n = keys.len() as u64;
    let mut seen = try_vec(0_u64, n / 64 + 1)?;
    Ok(keys.iter().map(|&key| widen(key)).all(|key| {
        (1..=n).contains(&key) && {
            let (word, bit) = (&mut seen[(key / 64) as usize], 1 << (key % 64));
            *word ^= bit;
            *word & bit != 0
        }
    }))
}

/// Each sorted array of `n` keys that starts at 1 and skips no value. Without ties there is one.
pub(crate) fn value_sets(n: usize, has_ties: bool) -> impl Iterator<Item = Vec<u32>> {
    // Bit `i` says that key `i + 1` equals the one before it.
    let patterns = if has_ties { 1_u32 << n.saturating_sub(1) } else { 1 };
    (0..patterns)
        .map(move |ties| (0..n as u32).map(|i| i + 1 - (ties % (1 << i)).count_ones()).collect())
}

/// Visits every permutation of `1..=n`, or with ties every weak ordering: each way to rank keys that
/// may be equal.
pub(crate) fn each_ordering(n: usize, has_ties: bool, mut visit: impl FnMut(&[u32])) {
    for mut keys in value_sets(n, has_ties) {
        let _ = permute_from::<()>(&mut keys, 0, &mut |keys| {
            visit(keys);
            ControlFlow::Continue(())
        });
    }
}

/// Visits every different order of the keys from slot `first` on, until `visit` breaks.
pub(crate) fn permute_from<T>(
    keys: &mut [u32],
    first: usize,
    visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    permute_promising(keys, first, &|_| true, visit)
}

/// [`permute_from`], without the orders that begin with a prefix which is not promising.
pub(crate) fn permute_promising<T>(
    keys: &mut [u32],
    first: usize,
    is_promising: &impl Fn(&[u32]) -> bool,
    visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    if !is_promising(&keys[..first.min(keys.len())]) {
        return ControlFlow::Continue(());
    }
    if first + 1 >= keys.len() {
        return visit(keys);
    }
    for other in first..keys.len() {
        if !keys[first..other].contains(&keys[other]) {
            keys.swap(first, other);
            permute_promising(keys, first + 1, is_promising, visit)?;
            keys.swap(first, other);
        }
    }
    ControlFlow::Continue(())
}

/// Replaces the keys' values by 1, 2, 3 and so on, in the same order. A
/// [`BETWEEN_RUNS`](super::BETWEEN_RUNS) stays.
pub(crate) fn rank(keys: &mut [u32]) {
    let mut ranks = vec![0; keys.iter().max().map_or(1, |&key| key as usize + 1)];
    keys.iter().for_each(|&key| ranks[key as usize] = 1);
    ranks[super::BETWEEN_RUNS as usize] = 0;
    (1..ranks.len()).for_each(|key| ranks[key] += ranks[key - 1]);
    keys.iter_mut().for_each(|key| *key = ranks[*key as usize]);
}

/// The Fubini numbers, OEIS A000670.
#[test]
fn each_weak_ordering_comes_once() {
    for (n, count) in [1, 1, 3, 13, 75, 541, 4683].into_iter().enumerate() {
        let (mut visits, mut seen) = (0, std::collections::BTreeSet::new());
        each_ordering(n, true, |keys| {
            visits += 1;
            seen.insert(keys.to_vec());
        });
        assert_eq!((visits, seen.len()), (count, count));
    }
}

#[test]
fn repeated_and_stray_keys_are_not_a_permutation() {
    assert_eq!(is_permutation(&[2_u32, 3, 1], u64::from), Ok(true));
    for keys in [[2_u32, 2, 1], [0, 1, 2], [1, 2, 4]] {
        assert_eq!(is_permutation(&keys, u64::from), Ok(false), "{keys:?}");
    }
}
