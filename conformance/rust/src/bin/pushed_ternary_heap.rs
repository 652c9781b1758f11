//! `dary_heap` with 3 children, pushed and then popped.

use dary_heap::TernaryHeap;

fn main() {
    driver::answer_probes(|keys| {
        let mut heap = TernaryHeap::new();
        keys.into_iter().for_each(|key| heap.push(key));
        while heap.pop().is_some() {}
    });
}
