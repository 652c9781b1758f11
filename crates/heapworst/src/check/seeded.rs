//! The seeded trials: many tiny ones, so that a failure starts small, and then ever fewer and larger ones.

use super::Call;
use super::trial::{Builder, Trial};
use crate::random::Random;
use crate::{Operation, Order};

/// So many trials fill their queue to a size in each of these ranges. Arrays tend to grow, and trees to gain
/// a level, at a power of two, so the large sizes pass several.
const SIZES: [(usize, usize, usize); 6] =
    [(100, 1, 4), (1500, 5, 12), (300, 13, 40), (30, 41, 300), (4, 1030, 1300), (2, 4100, 5000)];
/// Keys lie within so much of 0, so that any language's integers hold their differences.
pub const WIDEST: usize = 1_000_000;

/// The trials of a queue that has these operations, from the smallest up.
pub fn trials(operations: &[Operation], order: Order, seed: u64) -> Vec<Trial> {
    let (mut random, mut trials) = (Random(seed), vec![]);
    for (count, least, most) in SIZES {
        for number in 0..count {
            let size = least + (most - least + 1) * number / count;
            // Every other trial has few values, and so many equal keys.
            let values = [[1, 2, 3, size / 4 + 2], [size, 3 * size, WIDEST, 2 * WIDEST]];
            let values = values[number % 2][random.below(4)];
            let (builder, named) = (Builder::new(order), vec![]);
            let maker = Maker { random: &mut random, builder, values, named };
            // A fault is met sooner where the other operations do not crowd it out.
            trials.push(maker.trial(size, operations, count > 10));
        }
    }
    trials
}

struct Maker<'r> {
    random: &'r mut Random,
    builder: Builder,
    /// How many different keys there can be.
    values: usize,
    /// The entries that may still be sure.
    named: Vec<usize>,
}

impl Maker<'_> {
    fn trial(mut self, size: usize, operations: &[Operation], leaves_some_out: bool) -> Trial {
        let has = |operation| operations.contains(&operation);
        let heapifies =
            !has(Operation::Push) || has(Operation::Heapify) && self.random.below(3) == 0;
        let mut keys = Vec::from_iter((0..size).map(|_| self.key()));
        match self.random.below(8) {
            0 => keys.sort_unstable(),
            1 => keys.sort_unstable_by(|a, b| b.cmp(a)),
            _ => {}
        }
        keys.into_iter().for_each(|key| self.push(key));

        let mut mix = operations.to_vec();
        mix.retain(|&own| {
            own != Operation::Heapify && !(leaves_some_out && self.random.below(2) == 0)
        });
        let steps = if leaves_some_out && self.random.below(2) == 0 { 1 + size / 8 } else { size };
        for _ in (0..steps).take_while(|_| !mix.is_empty()) {
            let operation = mix[self.random.below(mix.len())];
            self.step(operation);
        }
        self.builder.drain();
        // A queue that has run empty must work again.
        if has(Operation::Push) && self.random.below(8) == 0 {
            (0..2).for_each(|_| self.step(Operation::Push));
            self.builder.drain();
        }
        self.builder.finish(if heapifies { size } else { 0 })
    }

    fn key(&mut self) -> i64 {
        self.random.below(self.values) as i64 - (self.values / 2) as i64
    }

    fn push(&mut self, key: i64) {
        let id = self.builder.pushed;
        self.builder.add(&Call::Push { id, key });
        self.named.push(id);
    }

    fn sure_entry(&mut self) -> Option<usize> {
        loop {
            let at = self.random.below(self.named.len());
            if self.builder.is_sure(*self.named.get(at)?) {
                return Some(self.named[at]);
            }
            self.named.swap_remove(at);
        }
    }

    fn step(&mut self, operation: Operation) {
        let key = self.key();
        match (operation, self.sure_entry()) {
            (Operation::Push, _) => self.push(key),
            (Operation::Remove, Some(id)) => self.builder.add(&Call::Remove { id }),
            (Operation::Change, Some(id)) => self.builder.add(&Call::Change { id, key }),
            _ => self.builder.add(&Call::Pop),
        }
    }
}
