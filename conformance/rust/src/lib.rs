//! What the drivers of single Rust calls share.

use std::cmp::Ordering;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

static COMPARISONS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key(pub usize);

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.fetch_add(1, Relaxed);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Calls `run` with the numbers of each line but its first, and prints its comparisons.
pub fn answer_probes(run: impl Fn(Vec<Key>)) {
    for line in std::io::stdin().lines() {
        let key = |word: &str| Key(word.parse().expect("a key is a number"));
        run(line.expect("the input is text").split_whitespace().skip(1).map(key).collect());
        println!("{}", COMPARISONS.swap(0, Relaxed));
    }
}

/// The driver's argument.
pub fn k() -> usize {
    std::env::args().nth(1).and_then(|k| k.parse().ok()).expect("the argument is K")
}
