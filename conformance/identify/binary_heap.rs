//! A driver for `heapworst identify`, around `BinaryHeap`.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::error::Error;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

static COMPARISONS: AtomicU64 = AtomicU64::new(0);

#[derive(PartialEq, Eq)]
struct Key(u32);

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

fn main() -> Result<(), Box<dyn Error>> {
    for line in std::io::stdin().lines() {
        let line = line?;
        let keys = line.split_whitespace().skip(1).map(|word| word.parse().map(Key));
        let mut heap = BinaryHeap::from(keys.collect::<Result<Vec<_>, _>>()?);
        while heap.pop().is_some() {}
        println!("{}", COMPARISONS.swap(0, Relaxed));
    }
    Ok(())
}
