//! Permutations of `1..=N`: checking one, and visiting all.

use std::ops::ControlFlow;

use crate::Result;
use crate::error::try_vec;

/// Takes one bit of memory a key.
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

/// Visits every permutation of `1..=n`.
pub(crate) fn each_permutation(n: usize, mut visit: impl FnMut(&[u32])) {
    let _ = permute_from::<()>(&mut Vec::from_iter(1..=n as u32), 0, &mut |keys| {
        visit(keys);
        ControlFlow::Continue(())
    });
}

/// Visits every order of the keys from slot `first` on, until `visit` breaks.
pub(crate) fn permute_from<T>(
    keys: &mut [u32],
    first: usize,
    visit: &mut impl FnMut(&[u32]) -> ControlFlow<T>,
) -> ControlFlow<T> {
    if first + 1 >= keys.len() {
        return visit(keys);
    }
    for other in first..keys.len() {
        keys.swap(first, other);
        permute_from(keys, first + 1, visit)?;
        keys.swap(first, other);
    }
    ControlFlow::Continue(())
}

#[test]
fn repeated_and_stray_keys_are_not_a_permutation() {
    assert_eq!(is_permutation(&[2_u32, 3, 1], u64::from), Ok(true));
    for keys in [[2_u32, 2, 1], [0, 1, 2], [1, 2, 4]] {
        assert_eq!(is_permutation(&keys, u64::from), Ok(false), "{keys:?}");
    }
}
