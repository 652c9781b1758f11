//! `BinaryHeap::from`, and then `into_sorted_vec`.

use std::collections::BinaryHeap;

fn main() {
    driver::answer_probes(|keys| drop(BinaryHeap::from(keys).into_sorted_vec()));
}
