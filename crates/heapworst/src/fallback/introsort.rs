//! The introsorts that need no other program.

use std::cmp::Ordering;

use crate::heap::{bottom_up::BottomUp, classic};
use crate::referee::Compare;
use crate::sort::{Workload, unobserved};
use crate::tree::lg;

/// Ranges this short are left to the final insertion sort.
const SHORT: usize = 16;

/// An introsort that is built in, to give to [`fallback`](crate::fallback()).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Introsort {
    /// The real `sort_unstable` of the Rust that compiled this, on keys of 4 bytes.
    Rust,
    /// A simulation of libstdc++'s `std::sort`, which compares the same pairs in the same order.
    Libstdcxx,
}

impl Introsort {
    /// Sorts `items`. `compare` must be a total order.
    pub fn sort(self, items: &mut [u32], compare: Compare) {
        match self {
            Self::Rust => items.sort_unstable_by(|&a, &b| compare(a, b)),
            Self::Libstdcxx => {
                partition_down(items, 2 * lg(items.len() as u64), compare);
                insert_each(items, compare);
            }
        }
    }
}

/// Leaves each item within [`SHORT`] places of its own.
fn partition_down(mut items: &mut [u32], mut depth: u32, compare: Compare) {
    while items.len() > SHORT {
        if depth == 0 {
            let compare: &mut dyn FnMut(&u32, &u32) -> Ordering = &mut |&a, &b| compare(a, b);
            Workload { heap: &BottomUp, ..classic::SORT }.observe(items, compare, unobserved);
            return;
        }
        depth -= 1;
        let cut = partition(items, compare);
        let (low, high) = items.split_at_mut(cut);
        partition_down(high, depth, compare);
        items = low;
    }
}

/// Hoare's partition about a median of three, which stays in the first place.
fn partition(items: &mut [u32], compare: Compare) -> usize {
    let (a, b, c) = (1, items.len() / 2, items.len() - 1);
    let mut less = |x: usize, y: usize| compare(items[x], items[y]).is_lt();
    let (low, high) = if less(a, b) { (a, b) } else { (b, a) };
    let median = if less(high, c) {
        high
    } else if less(low, c) {
        c
    } else {
        low
    };
    items.swap(0, median);
    let (pivot, mut left, mut right) = (items[0], 1, items.len() - 1);
    loop {
        while left < items.len() && compare(items[left], pivot).is_lt() {
            left += 1;
        }
        while compare(pivot, items[right]).is_lt() && right > 0 {
            right -= 1;
        }
        if left >= right {
            return left;
        }
        items.swap(left, right);
        (left, right) = (left + 1, right - 1);
    }
}

/// The first few items are tested against the front, so that no scan needs a test for its end.
fn insert_each(items: &mut [u32], compare: Compare) {
    for end in 1..items.len() {
        let (item, mut place) = (items[end], end);
        if end < SHORT && compare(item, items[0]).is_lt() {
            place = 0;
        }
        while place > 0 && compare(item, items[place - 1]).is_lt() {
            place -= 1;
        }
        items[place..=end].rotate_right(1);
    }
}
