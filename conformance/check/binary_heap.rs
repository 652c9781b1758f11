//! A driver for `heapworst check`, around `BinaryHeap`. It counts no comparisons, which is allowed.

use std::collections::BinaryHeap;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let mut heap = BinaryHeap::new();
    for line in std::io::stdin().lines() {
        let line = line?;
        let numbers: Vec<i64> =
            line.split(' ').skip(1).map(str::parse).collect::<Result<_, _>>()?;
        let mut answer = "-".to_owned();
        match line.split(' ').next() {
            Some("new" | "heapify") => heap = numbers.into_iter().zip(0..).collect(),
            Some("push") => heap.push((numbers[1], numbers[0])),
            Some("pop") => answer = heap.pop().ok_or("the heap is empty")?.1.to_string(),
            _ => answer = "?".to_owned(),
        }
        println!("{answer}");
    }
    Ok(())
}
