//! Dealing a stretched input into the runs of a merge.
//!
//! Each later key joins the run of the root that it follows. Over one period of the heap, the run at
//! each position gains some keys and moves to another position. So a run goes round an *orbit* of
//! positions, and once round that orbit is one lap of its keys.

use super::{Period, RUN_ENDS, Stretched};
use crate::Result;
use crate::error::try_vec;
use crate::generate::Laps;
use crate::sort::{Queue, Workload, unobserved};
use crate::watch::Watch;

/// A key in the heap, and the position that its run had when the present leg began.
type Tagged = (u64, usize);

/// What became of the runs over one part of the input. They are known by their positions in the heap
/// as it began, from 0.
struct Leg {
    /// The keys that entered, each with its run, run by run.
    entered: Vec<Tagged>,
    /// The position of each run at the end, unless it has ended.
    moved_to: Vec<Option<usize>>,
}

impl Leg {
    /// Really runs the `later` keys on `heap`, which is first built unless it `is_built`.
    fn run(
        workload: Workload,
        (heap, is_built): (&mut Vec<u64>, bool),
        later: &mut dyn Iterator<Item = u64>,
        watch: Watch,
    ) -> Result<Self> {
        let tagged = heap.iter().copied().zip(0..heap.len());
        let mut queue = Queue::new(workload, tagged, |a: &Tagged, b| a.0.cmp(&b.0), unobserved)?;
        if !is_built {
            queue.fill(watch)?;
        }
        let mut leg = Self { entered: vec![], moved_to: try_vec(None, heap.len() as u64)? };
        for key in later {
            if key == u64::from(RUN_ENDS) {
                queue.pop();
            } else {
                let tagged = (key, queue.keys[0].1);
                leg.entered.push(tagged);
                queue.admit(tagged);
            }
        }
        leg.entered.sort_by_key(|&(_, run)| run);
        heap.clear();
        for (position, &(key, run)) in queue.keys.iter().enumerate() {
            heap.push(key);
            leg.moved_to[run] = Some(position);
        }
        Ok(leg)
    }

    fn keys_of(&self, run: usize) -> impl ExactSizeIterator<Item = u64> {
        let start = |run| self.entered.partition_point(|&(_, own)| own < run);
        self.entered[start(run)..start(run + 1)].iter().map(|&(key, _)| key)
    }

    /// Appends what `run` gains if this leg is run so many `times`, with its keys less by `fall`
    /// each time. Returns the run's position after that.
    fn repeat(&self, run: usize, times: u64, fall: u64, laps: &mut Laps) -> Result<usize> {
        // Each position of the orbit, with how many keys of the lap come before it.
        let (mut orbit, mut lap, mut at) = (vec![], vec![], run);
        while (orbit.len() as u64) < times && (orbit.is_empty() || at != run) {
            let fallen = orbit.len() as u64 * fall;
            orbit.push((at, lap.len() as u64));
            lap.extend(self.keys_of(at).map(|key| key - fallen));
            // No run ends within a period.
            at = self.moved_to[at].unwrap_or(at);
        }
        let len = orbit.len() as u64;
        if len == times {
            return laps.extend(lap.into_iter()).map(|()| at);
        }
        let (end, more) = orbit[(times % len) as usize];
        laps.repeat(&lap, len * fall, times / len * lap.len() as u64 + more)?;
        Ok(end)
    }
}

impl Stretched {
    pub(super) fn in_runs(&self, workload: Workload, period: Period, watch: Watch) -> Result<Laps> {
        let Period { from, copies } = period;
        let (times, fall) = (from.checked_div(copies).unwrap_or(0), copies * self.rise);
        let copies_between =
            |first: u64, after: u64| (after..first).rev().flat_map(|at| self.copy(at + 1));

        let mut heap = try_vec(0, self.held as u64)?;
        heap.iter_mut().zip(self.first_keys()).for_each(|(slot, key)| *slot = key);
        let mut opening = self.before_the_copies().chain(copies_between(self.copies, from));
        let opening = Leg::run(workload, (&mut heap, false), &mut opening, watch)?;
        let period =
            Leg::run(workload, (&mut heap, true), &mut copies_between(from, from - copies), watch)?;
        let least = self.least_raised();
        let leaving = heap.iter_mut().filter(|key| **key >= least);
        leaving.for_each(|key| *key -= times.saturating_sub(1) * fall);
        let mut ending = copies_between(from - times * copies, 0).chain(self.after_the_copies());
        let ending = Leg::run(workload, (&mut heap, true), &mut ending, watch)?;

        let mut laps = Laps::default();
        for (run, first) in self.first_keys().enumerate() {
            watch.pass(run, self.held)?;
            laps.extend(std::iter::once(first))?;
            laps.extend(opening.keys_of(run))?;
            if let Some(position) = opening.moved_to[run] {
                let position = period.repeat(position, times, fall, &mut laps)?;
                laps.extend(ending.keys_of(position))?;
            }
            laps.end_run();
        }
        Ok(laps)
    }
}
