//! `BinaryHeap::push`, and then `into_sorted_vec`.

use std::collections::BinaryHeap;

fn main() {
    driver::answer_probes(|keys| {
        let mut heap = BinaryHeap::new();
        keys.into_iter().for_each(|key| heap.push(key));
        drop(heap.into_sorted_vec());
    });
}
