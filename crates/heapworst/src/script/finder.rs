//! Where each key of a script's heap stands, so that finding one takes no search of the array.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};

use super::{Name, Outcome, Plan};
use crate::error::{try_collect, try_vec};
use crate::{Operation, Result};

/// What a key can be sought by: some of its value's rank, its label and its arrival.
type Handle = [Option<u32>; 3];

pub struct Finder<'a> {
    names: &'a [(usize, Name)],
    /// All three of each key.
    handles: Vec<Handle>,
    /// Each choice of them by which the script seeks a key. No others are kept up.
    masks: Vec<[bool; 3]>,
    arrivals: u32,
    /// That of each key, from 1, or 0 if it is not in the heap.
    positions: Vec<u32>,
    /// The keys whose handles were all free when they entered. Their moves cost one write.
    alone: HashMap<Handle, u32>,
    /// The others, as `(handle, position, key)`, so that the first in the array comes first.
    shared: BTreeSet<(Handle, u32, u32)>,
    is_shared: Vec<bool>,
}

fn masked(handle: Handle, mask: [bool; 3]) -> Handle {
    std::array::from_fn(|at| handle[at].filter(|_| mask[at]))
}

impl<'a> Finder<'a> {
    /// `None` if the plan seeks no key. The comparisons that rank the keys are not counted.
    pub fn new(
        plan: Plan<'a>,
        compare: &mut dyn FnMut(usize, usize) -> Ordering,
    ) -> Result<Option<Self>> {
        let seeks =
            |operation: &Operation| matches!(operation, Operation::Remove | Operation::Change);
        if !plan.operations.iter().any(seeks) {
            return Ok(None);
        }
        let count = plan.key_count();
        let mut own = Self {
            names: plan.names,
            handles: try_vec([Some(0), None, None], count as u64)?,
            masks: vec![],
            arrivals: 0,
            positions: try_vec(0, count as u64)?,
            alone: HashMap::new(),
            shared: BTreeSet::new(),
            is_shared: try_vec(false, count as u64)?,
        };
        own.handles.iter_mut().zip(plan.labels).for_each(|(handle, &label)| handle[1] = label);
        let mut next = plan.first_keys;
        for operation in plan.operations {
            let mask = seeks(operation).then(|| own.handle_of(next).map(|part| part.is_some()));
            own.masks.extend(mask.filter(|mask| mask.contains(&true) && !own.masks.contains(mask)));
            next += operation.key_count();
        }
        if own.masks.iter().any(|mask| mask[0]) {
            let mut sorted = try_collect(0..count as u32)?;
            sorted.sort_unstable_by(|&a, &b| compare(a as usize, b as usize));
            let (mut last, mut rank) = (None, 0);
            for key in sorted.into_iter().map(|key| key as usize) {
                rank += u32::from(last.replace(key).is_some_and(|last| compare(last, key).is_ne()));
                own.handles[key][0] = Some(rank);
            }
        }
        for key in 0..plan.first_keys {
            own.arrive(key);
            own.place(key, key as u32 + 1);
        }
        Ok(Some(own))
    }

    fn name_of(&self, sought: usize) -> Option<Name> {
        Some(self.names[self.names.binary_search_by_key(&sought, |own| own.0).ok()?].1)
    }

    fn handle_of(&self, sought: usize) -> Handle {
        let [rank, label, _] = self.handles[sought];
        match self.name_of(sought) {
            None => [rank, label, None],
            Some(Name::Label) => [None, label, None],
            Some(Name::Arrival(number)) => [None, None, u32::try_from(number).ok()],
            Some(Name::Position(_)) => [None; 3],
        }
    }

    /// The first position whose key is the one that `sought` names, in a heap of `len` keys.
    pub fn find(&self, sought: usize, len: usize) -> Option<usize> {
        if let Some(Name::Position(position)) = self.name_of(sought) {
            return (1..=len).contains(&position).then_some(position);
        }
        let handle = self.handle_of(sought);
        let alone = self.alone.get(&handle).map(|&key| self.positions[key as usize]);
        let shared =
            self.shared.range((handle, 0, 0)..=(handle, u32::MAX, 0)).next().map(|own| own.1);
        alone.into_iter().chain(shared).min().map(|position| position as usize)
    }

    /// Takes in what an operation has `done`. It left `heap`, and moved no key but to the `touched` positions.
    pub fn follow(&mut self, done: Outcome, heap: &[usize], touched: &[usize]) {
        done.popped.or(done.removed()).into_iter().for_each(|key| self.place(key, 0));
        match (done.added, done.removed()) {
            (Some(new), Some(old)) => {
                let ([_, label, arrival], own) = (self.handles[old], self.handles[new]);
                self.handles[new] = [own[0], own[1].or(label), arrival];
            }
            (Some(new), None) => self.arrive(new),
            _ => {}
        }
        for &position in touched.iter().chain(&[heap.len()]) {
            if let Some(&key) = heap.get(position.wrapping_sub(1)) {
                self.place(key, position as u32);
            }
        }
    }

    fn arrive(&mut self, key: usize) {
        self.arrivals += 1;
        self.handles[key][2] = Some(self.arrivals);
    }

    fn place(&mut self, key: usize, position: u32) {
        let before = std::mem::replace(&mut self.positions[key], position);
        if before == position || (before > 0 && position > 0 && !self.is_shared[key]) {
            return;
        }
        let whole = self.handles[key];
        // A key without a label has no handle that needs one.
        let masks = self.masks.iter().filter(|mask| whole[1].is_some() || !mask[1]);
        let handles = masks.map(|&mask| masked(whole, mask));
        if before == 0 {
            self.is_shared[key] = handles.clone().any(|handle| self.alone.contains_key(&handle));
        }
        for handle in handles {
            match (self.is_shared[key], position) {
                (false, 0) => _ = self.alone.remove(&handle),
                (false, _) => _ = self.alone.insert(handle, key as u32),
                (true, _) => {
                    self.shared.remove(&(handle, before, key as u32));
                    self.shared.extend((position > 0).then_some((handle, position, key as u32)));
                }
            }
        }
    }
}
