//! `dary_heap` with 4 children, built at once and then popped.

use dary_heap::QuaternaryHeap;

fn main() {
    driver::answer_probes(|keys| {
        let mut heap = QuaternaryHeap::from(keys);
        while heap.pop().is_some() {}
    });
}
