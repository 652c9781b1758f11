//! A long input with later keys, held as a short one in which one block repeats.
//!
//! Going back in time, each copy of the block is larger than the one after it, and so are the keys
//! that come before the copies and leave among them. Every other key stays in the heap throughout.
//! Once a real run finds its heap as it was some copies ago, but for that difference, all further
//! copies cost the same. So an input of any length is counted by running a short part of it.

mod runs;

use std::cmp::Ordering;
use std::ops::Range;

use crate::error::try_vec;
use crate::generate::Laps;
use crate::sort::{Queue, Workload, unobserved};
use crate::watch::Watch;
use crate::{Counts, Event, Result};

/// Among a merge's later keys, it marks a root that leaves with no key after it in its run.
pub(crate) const RUN_ENDS: u32 = 0;

/// A heap that has not repeated after so many turns is given up.
const MOST_TURNS_TO_REPEAT: u64 = 1 << 20;

#[derive(Clone, Debug)]
pub(crate) struct Stretched {
    /// The keys that fill the heap, and then the later ones as they enter.
    pub keys: Vec<u32>,
    /// How many fill the heap.
    pub held: usize,
    /// The later keys that repeat.
    pub block: Range<usize>,
    /// How many copies come just before the block.
    pub copies: u64,
    /// By how much each copy is larger than the next.
    pub rise: u64,
}

/// When a heap repeats. With `from` copies still to come, the heap is as it will be after every
/// `copies` more.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Period {
    from: u64,
    copies: u64,
}

/// Whether the heap `earlier` is the heap `later`, with the keys from `least` up larger by `rise`.
pub(super) fn is_raised<K: Copy + Into<u64>>(
    earlier: &[K],
    later: &[K],
    least: u64,
    rise: u64,
) -> bool {
    // The last key is the likeliest to differ.
    earlier.iter().zip(later).rev().all(|(&earlier, &later)| {
        earlier.into() == later.into() + if later.into() >= least { rise } else { 0 }
    })
}

impl Stretched {
    /// The keys from this one up leave the heap among the copies, or before them.
    fn least_raised(&self) -> u64 {
        self.keys[self.block.clone()].iter().min().map_or(u64::MAX, |&key| key.into())
    }

    /// The keys at `part`, as they are before so many `copies`.
    fn raised(&self, part: Range<usize>, copies: u64) -> impl ExactSizeIterator<Item = u64> {
        let (least, rise) = (self.least_raised(), copies * self.rise);
        let keys = self.keys[part].iter().map(|&key| u64::from(key));
        keys.map(move |key| if key >= least { key + rise } else { key })
    }

    fn first_keys(&self) -> impl ExactSizeIterator<Item = u64> {
        self.raised(0..self.held, self.copies)
    }

    fn before_the_copies(&self) -> impl ExactSizeIterator<Item = u64> {
        self.raised(self.held..self.block.start, self.copies)
    }

    /// The copy that is so `many` before the block.
    fn copy(&self, many: u64) -> impl ExactSizeIterator<Item = u64> {
        self.keys[self.block.clone()].iter().map(move |&key| u64::from(key) + many * self.rise)
    }

    fn after_the_copies(&self) -> impl ExactSizeIterator<Item = u64> {
        self.raised(self.block.start..self.keys.len(), 0)
    }

    /// What it costs, or `None` if the heap does not repeat.
    pub fn count(&self, workload: Workload, watch: Watch) -> Result<Option<Counts>> {
        let mut queue = self.queue(workload)?;
        self.run_the_turns(&mut queue, watch)?.map(|_| queue.finish(watch)).transpose()
    }

    /// The same for the later keys alone, which spares emptying the heap.
    pub fn count_the_turns(&self, workload: Workload, watch: Watch) -> Result<Option<u128>> {
        let mut queue = self.queue(workload)?;
        Ok(self.run_the_turns(&mut queue, watch)?.map(|_| queue.counts.select))
    }

    fn queue(&self, workload: Workload) -> Result<Queue<u64, impl Compare, impl FnMut(Event)>> {
        Queue::new(workload, self.first_keys(), u64::cmp, unobserved)
    }

    /// Runs all but the last pops.
    fn run_the_turns(
        &self,
        queue: &mut Queue<u64, impl Compare, impl FnMut(Event)>,
        watch: Watch,
    ) -> Result<Option<Period>> {
        queue.fill(watch)?;
        feed(queue, self.before_the_copies());
        let Some(period) = self.run_the_copies(queue, watch)? else { return Ok(None) };
        feed(queue, self.after_the_copies());
        Ok(Some(period))
    }

    /// Finds the period by Brent's method: it holds the heap against a saved one, which it renews
    /// at doubling distances. Then it skips all the whole periods that are left.
    fn run_the_copies(
        &self,
        queue: &mut Queue<u64, impl Compare, impl FnMut(Event)>,
        watch: Watch,
    ) -> Result<Option<Period>> {
        let (least, mut left, mut distance) = (self.least_raised(), self.copies, 1);
        let mut saved = try_vec(0, if left > 0 { queue.keys.len() as u64 } else { 0 })?;
        while left > 0 {
            watch.check()?;
            saved.copy_from_slice(&queue.keys);
            let (from, spent) = (left, queue.counts.select);
            for copies in 1..=distance.min(from) {
                feed(queue, self.copy(left));
                left -= 1;
                if is_raised(&saved, &queue.keys, least, copies * self.rise) {
                    let skipped = left / copies;
                    queue.counts.select += u128::from(skipped) * (queue.counts.select - spent);
                    let leaving = queue.keys.iter_mut().filter(|key| **key >= least);
                    leaving.for_each(|key| *key -= skipped * copies * self.rise);
                    (1..=left % copies).rev().for_each(|many| feed(queue, self.copy(many)));
                    return Ok(Some(Period { from, copies }));
                }
            }
            distance *= 2;
            if left > 0 && distance * self.block.len() as u64 > MOST_TURNS_TO_REPEAT {
                return Ok(None);
            }
        }
        Ok(Some(Period::default()))
    }

    /// All its keys. Those of a merge come run by run, which takes a real run to work out.
    pub fn laid_out(&self, workload: Workload, watch: Watch) -> Result<Option<Laps>> {
        if workload.is_merge {
            let period = self.run_the_turns(&mut self.queue(workload)?, watch)?;
            return period.map(|period| self.in_runs(workload, period, watch)).transpose();
        }
        let mut laps = Laps::default();
        laps.extend(self.raised(0..self.block.start, self.copies))?;
        let first_copy = Vec::from_iter(self.copy(self.copies));
        laps.repeat(&first_copy, self.rise, self.copies * first_copy.len() as u64)?;
        laps.extend(self.after_the_copies())?;
        Ok(Some(laps))
    }
}

trait Compare: FnMut(&u64, &u64) -> Ordering {}

impl<C: FnMut(&u64, &u64) -> Ordering> Compare for C {}

fn feed(queue: &mut Queue<u64, impl Compare, impl FnMut(Event)>, keys: impl Iterator<Item = u64>) {
    keys.for_each(|key| if key == u64::from(RUN_ENDS) { queue.pop() } else { queue.admit(key) });
}
