//! Driver for `BinaryHeap`. Its argument is `sorted-vec`, `pop` or `push`.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::error::Error;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

static COMPARISONS: AtomicU64 = AtomicU64::new(0);

#[derive(PartialEq, Eq)]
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

fn main() -> Result<(), Box<dyn Error>> {
    let way = std::env::args().nth(1).unwrap_or_default();
    for line in std::io::stdin().lines() {
        let line = line?;
        let keys = line.split_whitespace().skip(1).map(|word| word.parse().map(Key));
        let keys: Vec<Key> = keys.collect::<Result<_, _>>()?;
        match way.as_str() {
            "sorted-vec" => drop(BinaryHeap::from(keys).into_sorted_vec()),
            "pop" => {
                let mut heap = BinaryHeap::from(keys);
                while heap.pop().is_some() {}
            }
            "push" => {
                let mut heap = BinaryHeap::new();
                keys.into_iter().for_each(|key| heap.push(key));
                drop(heap.into_sorted_vec());
            }
            _ => return Err("the argument must be sorted-vec, pop or push".into()),
        }
        println!("{}", COMPARISONS.swap(0, Relaxed));
    }
    Ok(())
}
