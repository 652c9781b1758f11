//! A depth-first walk of the heaps within a loss budget, which remembers dead ends.

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use super::relaxed::EasierGame;
use super::rules::Rules;
use super::state::{Code, Small};
use super::table::Table;
use crate::Result;
use crate::watch::Watch;

/// Threads share out the heaps of this size.
const SPLIT_AT: usize = 11;
/// This close to the end, playing on is cheaper than a look in the table.
const UNRECORDED: usize = 3;

pub(super) struct Walk<'a> {
    rules: &'a Rules,
    /// For each size, the least that the rest of a game is known to lose from a state.
    floors: Vec<Table<Code, u8>>,
    relaxed: EasierGame<'a>,
    watch: Watch<'a>,
}

impl<'a> Walk<'a> {
    pub fn new(rules: &'a Rules, watch: Watch<'a>) -> Self {
        Self {
            rules,
            watch,
            relaxed: EasierGame::new(rules, watch),
            floors: (0..rules.n).map(|_| Table::new()).collect(),
        }
    }

    /// Shows `visit` each finished heap whose loss is within `budget`, with that loss, until it
    /// breaks. Otherwise returns a floor for the loss from `heap` on.
    pub fn explore<T>(
        &self,
        heap: &Small,
        spent: u8,
        budget: u8,
        visit: &mut impl FnMut(&Small, u8) -> ControlFlow<T>,
    ) -> ControlFlow<Result<T>, u8> {
        let steps_left = self.rules.n - heap.len();
        if steps_left == 0 {
            return visit(heap, spent).map_break(Ok).map_continue(|()| 0);
        }
        match self.watch.check().and_then(|()| self.relaxed.floor_above(heap, budget - spent)) {
            Ok(None) => {}
            Ok(Some(floor)) => return Continue(floor),
            Err(error) => return Break(Err(error)),
        }
        let record =
            (steps_left > UNRECORDED).then(|| (&self.floors[heap.len()], self.rules.encode(heap)));
        let known = record.map_or(0, |(table, code)| table.get(&code));
        if known > budget - spent {
            return Continue(known);
        }
        let mut floor = u8::MAX;
        let least_untried = self.rules.each_move(heap, budget - spent, |loss, next| {
            floor = floor.min(loss + self.explore(next, spent + loss, budget, visit)?);
            Continue(())
        })?;
        let floor = floor.min(least_untried);
        if let Some((table, code)) = record
            && floor > known
            && let Err(error) = table.update(code, |other| other.max(floor))
        {
            return Break(Err(error));
        }
        Continue(floor.max(known))
    }

    /// What `accept` makes of the first heap within `budget` that it takes. "First" is in the
    /// order of [`explore`](Self::explore), on any number of threads.
    pub fn find_first<T: Send>(
        &self,
        budget: u8,
        accept: impl Fn(&Small, u8) -> Option<T> + Sync,
    ) -> Result<Option<T>> {
        let mut starts = vec![(0, self.rules.start)];
        while starts.first().is_some_and(|(_, heap)| heap.len() < SPLIT_AT.min(self.rules.n)) {
            starts = self.rules.extend(&starts, budget);
        }
        // Threads take the starts in order, so that the promising ones fill the table first.
        let (earliest, done) = (AtomicUsize::new(usize::MAX), AtomicU64::new(0));
        let finds = self.watch.share_out(starts.iter().enumerate(), |(place, (spent, heap))| {
            if place > earliest.load(Relaxed) {
                return None;
            }
            let mut visit = |heap: &Small, loss| accept(heap, loss).map_or(Continue(()), Break);
            let outcome = self.explore(heap, *spent, budget, &mut visit);
            (self.watch.progress)(done.fetch_add(1, Relaxed) + 1, starts.len() as u64);
            let found = outcome.break_value()?;
            earliest.fetch_min(place, Relaxed);
            Some(found)
        });
        finds.into_iter().flatten().next().transpose()
    }
}
