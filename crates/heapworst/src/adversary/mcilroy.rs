//! The adversary of McIlroy's "A Killer Adversary for Quicksort".

use std::cmp::Ordering;

use crate::Result;
use crate::referee::{Player, Replay, Settled};

/// When two unsettled items meet, it settles the one that is likelier to be a pivot.
#[derive(Default)]
pub struct McIlroy {
    /// The last item that was in a question and stayed unsettled.
    suspect: u32,
}

impl Player for McIlroy {
    fn answer(&mut self, settled: &mut Settled, a: u32, b: u32) -> Result<Ordering> {
        let is_open = |settled: &Settled, item: u32| settled.ranks[item as usize] == Settled::NOT;
        if a != b && is_open(settled, a) && is_open(settled, b) {
            settled.add(if a == self.suspect { a } else { b });
        }
        let open = [a, b].into_iter().find(|&item| is_open(settled, item));
        self.suspect = open.unwrap_or(self.suspect);
        Replay.answer(settled, a, b)
    }
}
