//! Rust's heaps in every way. `ways/README.md` has the arguments.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::error::Error;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use dary_heap::DaryHeap;

static COMPARISONS: AtomicU64 = AtomicU64::new(0);

/// The smaller value is the greater key. `run` is 0 unless it is to break ties.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Key {
    value: usize,
    run: usize,
    position: usize,
}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.fetch_add(1, Relaxed);
        (other.value, other.run).cmp(&(self.value, self.run))
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

trait Heap: Sized {
    fn heapify(keys: &[Key]) -> Self;
    fn root(&self) -> Option<Key>;
    fn add(&mut self, key: Key);
    fn take(&mut self);
    fn replace(&mut self, key: Key);
    fn sort(self);
}

macro_rules! as_the_standard_one {
    ($($heap:ty),*) => {$(
        impl Heap for $heap {
            fn heapify(keys: &[Key]) -> Self { keys.to_vec().into() }
            fn root(&self) -> Option<Key> { self.peek().copied() }
            fn add(&mut self, key: Key) { self.push(key) }
            fn take(&mut self) { self.pop(); }
            fn replace(&mut self, key: Key) { *self.peek_mut().expect("a root") = key }
            fn sort(self) { drop(self.into_sorted_vec()) }
        }
    )*};
}
as_the_standard_one!(BinaryHeap<Key>, DaryHeap<Key, 2>, DaryHeap<Key, 8>);

#[cfg(feature = "priority-queue")]
impl Heap for priority_queue::PriorityQueue<usize, Key> {
    fn heapify(keys: &[Key]) -> Self {
        keys.iter().map(|&key| (key.position, key)).collect()
    }
    fn root(&self) -> Option<Key> {
        self.peek().map(|(_, &key)| key)
    }
    fn add(&mut self, key: Key) {
        self.push(key.position, key);
    }
    fn take(&mut self) {
        self.pop();
    }
    fn replace(&mut self, _: Key) {
        panic!("it has no replacement");
    }
    fn sort(self) {
        drop(self.into_sorted_vec());
    }
}

struct Way<'a> {
    is_pushed: bool,
    looping: &'a str,
    ends_in_a_sorted_vec: bool,
    /// The keys that top-k keeps.
    kept: usize,
    is_a_merge: bool,
}

impl Way<'_> {
    fn filled<H: Heap>(&self, keys: &[Key]) -> H {
        let mut heap = H::heapify(if self.is_pushed { &[] } else { keys });
        keys.iter().filter(|_| self.is_pushed).for_each(|&key| heap.add(key));
        heap
    }

    fn admit(&self, heap: &mut impl Heap, key: Key) {
        if self.looping == "replace" {
            return heap.replace(key);
        }
        heap.take();
        heap.add(key);
    }

    fn keep<H: Heap>(&self, keys: &[Key]) {
        let (first, later) = keys.split_at(self.kept.min(keys.len()));
        let mut heap: H = self.filled(first);
        for &key in later {
            if self.looping == "push-pop" {
                heap.add(key);
                heap.take();
            } else if heap.root() > Some(key) {
                self.admit(&mut heap, key);
            }
        }
        match self.ends_in_a_sorted_vec {
            true => heap.sort(),
            false => first.iter().for_each(|_| heap.take()),
        }
    }

    fn merge<H: Heap>(&self, runs: &[Vec<Key>]) {
        let mut heap: H = self.filled(&Vec::from_iter(runs.iter().map(|run| run[0])));
        let keys = runs.concat();
        while let Some(root) = heap.root() {
            // A run's length stands before its keys, so positions have a gap where it ends.
            match keys.binary_search_by_key(&(root.position + 1), |key| key.position) {
                Ok(next) => self.admit(&mut heap, keys[next]),
                Err(_) => heap.take(),
            }
        }
    }

    fn run<H: Heap>(&self, runs: &[Vec<Key>]) {
        if self.is_a_merge { self.merge::<H>(runs) } else { self.keep::<H>(&runs[0]) }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let words = Vec::from_iter(std::env::args().skip(1));
    let [library, filling, work, k, looping, rule] = &words[..] else {
        return Err("give six arguments".into());
    };
    let way = Way {
        is_pushed: filling == "push",
        looping,
        ends_in_a_sorted_vec: library.contains("sorted-vec") || library == "rust-push",
        kept: if work == "top" { k.parse()? } else { usize::MAX },
        is_a_merge: work == "merge",
    };
    for line in std::io::stdin().lines() {
        let numbers: Vec<usize> = line?.split(' ').map(str::parse).collect::<Result<_, _>>()?;
        let mut numbers = numbers.into_iter().enumerate().skip(way.is_a_merge.into());
        let runs = Vec::from_iter(std::iter::from_fn(|| {
            let (start, len) = numbers.next()?;
            let run = if rule == "by-run" { start } else { 0 };
            let keys = numbers.by_ref().take(len);
            Some(Vec::from_iter(keys.map(|(position, value)| Key { value, run, position })))
        }));
        match library.as_str() {
            "rust-pop" | "rust-sorted-vec" | "rust-push" => way.run::<BinaryHeap<Key>>(&runs),
            "dary_heap-2" => way.run::<DaryHeap<Key, 2>>(&runs),
            "dary_heap-8" | "dary_heap-sorted-vec-8" => way.run::<DaryHeap<Key, 8>>(&runs),
            #[cfg(feature = "priority-queue")]
            "rust-priority-queue" => way.run::<priority_queue::PriorityQueue<_, _>>(&runs),
            _ => return Err("no such library".into()),
        }
        println!("{}", COMPARISONS.swap(0, Relaxed));
    }
    Ok(())
}
