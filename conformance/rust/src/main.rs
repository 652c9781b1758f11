//! Driver for `BinaryHeap` and `dary_heap`. Its first argument is `sorted-vec`, `pop`, `dary3` or
//! `dary4`, and `push` may follow. With `unstable` it runs `sort_unstable`, and with `k-smallest K`,
//! `k-smallest-by K` or `kmerge` those of itertools.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::error::Error;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use dary_heap::DaryHeap;
use itertools::Itertools;

static COMPARISONS: AtomicU64 = AtomicU64::new(0);

#[derive(Clone, Copy, PartialEq, Eq)]
struct Key(i64);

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

/// A heap of `$heap` that has taken in `$keys`.
macro_rules! filled {
    ($heap:ty, $keys:expr, $words:expr) => {{
        let mut heap = <$heap>::new();
        match $words.contains(&"push".to_owned()) {
            true => $keys.iter().for_each(|&key| heap.push(key)),
            false => heap = $keys.into(),
        }
        heap
    }};
}

fn pop_all<H>(mut heap: H, pop: fn(&mut H) -> Option<Key>) {
    while pop(&mut heap).is_some() {}
}

/// The runs of a line that gives each run's length, and then its keys.
fn runs(mut numbers: &[Key]) -> Vec<&[Key]> {
    std::iter::from_fn(|| {
        let len = numbers.split_off_first()?.0;
        numbers.split_off(..len as usize)
    })
    .collect()
}

fn main() -> Result<(), Box<dyn Error>> {
    let words = Vec::from_iter(std::env::args().skip(1));
    for line in std::io::stdin().lines() {
        let line = line?;
        let keys = line.split_whitespace().skip(1).map(|word| word.parse().map(Key));
        let keys: Vec<Key> = keys.collect::<Result<_, _>>()?;
        match words.first().map(String::as_str) {
            Some("sorted-vec") => drop(filled!(BinaryHeap<Key>, keys, words).into_sorted_vec()),
            Some("unstable") => Vec::from_iter(keys.iter().map(|key| key.0 as u32))
                .sort_unstable_by_key(|&key| Key(key.into())),
            Some("pop") => pop_all(filled!(BinaryHeap<Key>, keys, words), BinaryHeap::pop),
            Some("dary3") => pop_all(filled!(DaryHeap<Key, 3>, keys, words), DaryHeap::pop),
            Some("dary4") => pop_all(filled!(DaryHeap<Key, 4>, keys, words), DaryHeap::pop),
            Some("k-smallest") => drop(keys.iter().k_smallest(words[1].parse()?)),
            Some("k-smallest-by") => drop(keys.iter().k_smallest_by(words[1].parse()?, Ord::cmp)),
            Some("kmerge") => runs(&keys).into_iter().kmerge().for_each(drop),
            _ => return Err("name the heap first".into()),
        }
        println!("{}", COMPARISONS.swap(0, Relaxed));
    }
    Ok(())
}
