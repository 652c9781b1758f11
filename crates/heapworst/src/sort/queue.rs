//! A workload that is run one step at a time, in memory for the keys that it holds.

use std::cmp::Ordering;

use super::{Counts, Event, Ops, Phase, Workload};
use crate::watch::Watch;
use crate::{Error, Result};

pub(crate) struct Queue<T, C, O> {
    workload: Workload,
    /// The heap. During a turn the later key comes just after it.
    pub keys: Vec<T>,
    compare: C,
    observe: O,
    notes: Vec<u32>,
    /// What its steps have really cost.
    pub counts: Counts,
}

impl<T, C: FnMut(&T, &T) -> Ordering, O: FnMut(Event)> Queue<T, C, O> {
    /// Holds `keys` as they come. Unless they are a heap, [`fill`](Self::fill) must follow.
    pub fn new(
        workload: Workload,
        keys: impl ExactSizeIterator<Item = T>,
        compare: C,
        observe: O,
    ) -> Result<Self> {
        let (mut held, room) = (vec![], keys.len() + 1);
        let refusal = Error::OutOfMemory { bytes: room as u128 * size_of::<T>() as u128 };
        held.try_reserve_exact(room).map_err(|_| refusal)?;
        held.extend(keys);
        Ok(Self {
            workload,
            keys: held,
            compare,
            observe,
            notes: vec![],
            counts: Counts::default(),
        })
    }

    /// Builds the heap.
    pub fn fill(&mut self, watch: Watch) -> Result<()> {
        let len = self.keys.len();
        self.counted(Phase::Build, |workload, tape| workload.fill(tape, len, watch))
    }

    /// Gives `key` its turn. The key that leaves is dropped.
    pub fn admit(&mut self, key: T) {
        let len = self.keys.len();
        self.keys.push(key);
        self.counted(Phase::Select, |workload, tape| workload.take_turn(tape, len + 1, len));
        self.keys.truncate(len);
    }

    /// Drops the root. As in a sort, the last key of all leaves without a step.
    pub fn pop(&mut self) {
        let len = self.keys.len();
        if len > 1 {
            self.counted(Phase::Extract, |workload, tape| workload.extract(tape, len));
        }
        self.keys.pop();
    }

    /// Pops every key, and returns what the whole workload has cost.
    pub fn finish(mut self, watch: Watch) -> Result<Counts> {
        let len = self.keys.len();
        self.counted(Phase::Extract, |workload, tape| workload.empty(tape, len, watch))?;
        Ok(self.counts)
    }

    fn counted<R>(&mut self, phase: Phase, work: impl FnOnce(Workload, &mut dyn Ops) -> R) -> R {
        let mut tape = self.workload.tape(&mut self.keys, &mut self.compare, &mut self.observe);
        std::mem::swap(&mut tape.notes, &mut self.notes);
        let result = work(self.workload, &mut tape);
        std::mem::swap(&mut tape.notes, &mut self.notes);
        let share = match phase {
            Phase::Build => &mut self.counts.build,
            Phase::Select => &mut self.counts.select,
            _ => &mut self.counts.extract,
        };
        *share += u128::from(tape.take_tally(self.workload.cost));
        result
    }
}
