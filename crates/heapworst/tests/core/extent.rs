//! How far the long tests go. `scripts/slow.sh` sets `HEAPWORST_SLOW`, and then they go all the way.

fn is_slow() -> bool {
    std::env::var_os("HEAPWORST_SLOW").is_some()
}

/// The last size to try.
pub fn up_to<T>(quick: T, slow: T) -> T {
    if is_slow() { slow } else { quick }
}

/// One in so many of the `cases`, and always the same ones. A slow run takes them all.
pub fn sampled<T>(one_in: usize, cases: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut cases = Vec::from_iter(cases);
    fastrand::Rng::with_seed(1).shuffle(&mut cases);
    cases.truncate(cases.len().div_ceil(up_to(one_in, 1)));
    cases
}
