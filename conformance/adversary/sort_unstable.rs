//! A driver for `heapworst adversary` and `fallback`. To test other code, change the call of
//! `sort_unstable_by`.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::io::{BufWriter, Stdout, Write, stdin, stdout};

struct Driver {
    output: BufWriter<Stdout>,
    /// Those of the settled items.
    ranks: HashMap<u32, usize>,
}

impl Driver {
    fn read_message(&mut self) -> u32 {
        self.output.flush().unwrap();
        let Some(Ok(line)) = stdin().lines().next() else { std::process::exit(0) };
        let numbers = Vec::from_iter(line.split(' ').map(|word| word.parse().unwrap()));
        self.ranks.extend(numbers[2..].iter().copied().zip(self.ranks.len()..));
        numbers[0]
    }

    fn compare(&mut self, a: u32, b: u32) -> Ordering {
        writeln!(self.output, "{a} {b}").unwrap();
        let rank = |item| *self.ranks.get(&item).unwrap_or(&usize::MAX);
        match rank(a).cmp(&rank(b)) {
            Ordering::Equal if a != b && self.read_message() == 1 => Ordering::Less,
            Ordering::Equal if a != b => Ordering::Greater,
            known => known,
        }
    }
}

fn main() {
    let mut driver = Driver { output: BufWriter::new(stdout()), ranks: HashMap::new() };
    loop {
        driver.ranks.clear();
        Vec::from_iter(0..driver.read_message()).sort_unstable_by(|&a, &b| driver.compare(a, b));
        writeln!(driver.output, "done").unwrap();
    }
}
