//! The life of one queue, as calls that any right queue can take.
//!
//! A pop may take any of several equal keys. After that none of them is *sure* to be there, so no later
//! call names one.

use std::collections::{BTreeMap, HashMap};

use super::Call;
use crate::Order;

#[derive(Clone, Debug)]
pub struct Trial {
    /// Pushes, pops, removals and changes.
    pub steps: Vec<Call>,
    /// So many of the first steps are pushes that the queue gets at once, by a heapify.
    pub heapified: usize,
}

impl Trial {
    pub fn calls(&self) -> Vec<Call> {
        let (first, rest) = self.steps.split_at(self.heapified);
        let key = |step: &Call| if let &Call::Push { key, .. } = step { key } else { 0 };
        let keys = Vec::from_iter(first.iter().map(key));
        let start = if keys.is_empty() { Call::New } else { Call::Heapify(keys) };
        [&[start], rest].concat()
    }

    /// As far as the call with this index. A trial keeps at least one step.
    pub fn up_to(&self, call: usize) -> Self {
        let len = (self.heapified + call).max(1).min(self.steps.len());
        Self { steps: self.steps[..len].to_vec(), heapified: self.heapified }
    }

    /// The trial as `--ops` reads it, with each entry's ID as its label.
    pub fn script(&self, order: Order) -> String {
        let (mut keys, mut lines, order) = (vec![], vec![], order.name());
        for call in self.calls() {
            lines.push(match call {
                Call::New => continue,
                Call::Heapify(first) => {
                    keys = first;
                    let entries = keys.iter().enumerate().map(|(id, key)| format!(" {key} id{id}"));
                    format!("heapify{}", String::from_iter(entries))
                }
                Call::Push { id, key } => {
                    keys.push(key);
                    format!("push {key} id{id}")
                }
                Call::Pop => format!("pop-{order}"),
                Call::Remove { id } => format!("remove {} id{id}", keys[id]),
                Call::Change { id, key } => {
                    format!("change {} {key} id{id}", std::mem::replace(&mut keys[id], key))
                }
            });
        }
        // Without a pop, the first verb must give the order.
        if let Some(first) = lines.first_mut().filter(|_| !self.steps.contains(&Call::Pop)) {
            *first = first.replacen("heapify", "build", 1);
            first.insert_str(0, &format!("{order}-heap-"));
        }
        lines.join("\n") + "\n"
    }
}

/// The entries that have one key.
#[derive(Default)]
struct Equals {
    count: usize,
    sure: Vec<usize>,
}

/// Builds a trial from any steps. It leaves out those that a right queue might be unable to take, and
/// numbers the entries anew.
pub struct Builder {
    order: Order,
    steps: Vec<Call>,
    by_key: BTreeMap<i64, Equals>,
    /// For each sure entry, by the ID that the steps give it: its new ID and its key.
    sure: HashMap<usize, (usize, i64), rustc_hash::FxBuildHasher>,
    pub pushed: usize,
}

impl Builder {
    pub fn new(order: Order) -> Self {
        let (by_key, sure) = Default::default();
        Self { order, steps: vec![], by_key, sure, pushed: 0 }
    }

    pub fn is_sure(&self, id: usize) -> bool {
        self.sure.contains_key(&id)
    }

    pub fn add(&mut self, step: &Call) {
        let taken = self.take(step);
        self.steps.extend(taken);
    }

    fn take(&mut self, step: &Call) -> Option<Call> {
        Some(match *step {
            Call::Push { id, key } => {
                self.pushed += 1;
                Call::Push { id: self.enter(id, self.pushed - 1, key), key }
            }
            Call::Remove { id } => Call::Remove { id: self.leave(id)? },
            Call::Change { id, key } => {
                let new_id = self.leave(id)?;
                Call::Change { id: self.enter(id, new_id, key), key }
            }
            _ => {
                let mut keys = self.by_key.iter_mut();
                let (&key, equals) =
                    if self.order == Order::Min { keys.next() } else { keys.next_back() }?;
                for id in equals.sure.drain(..) {
                    // The entry may have been changed since it had this key.
                    if self.sure.get(&id).is_some_and(|own| own.1 == key) {
                        self.sure.remove(&id);
                    }
                }
                self.drop_one(key);
                Call::Pop
            }
        })
    }

    fn enter(&mut self, id: usize, new_id: usize, key: i64) -> usize {
        let equals = self.by_key.entry(key).or_default();
        equals.sure.push(id);
        equals.count += 1;
        self.sure.insert(id, (new_id, key));
        new_id
    }

    fn leave(&mut self, id: usize) -> Option<usize> {
        let (new_id, key) = self.sure.remove(&id)?;
        self.drop_one(key);
        Some(new_id)
    }

    fn drop_one(&mut self, key: i64) {
        let equals = self.by_key.entry(key).or_default();
        equals.count -= 1;
        if equals.count == 0 {
            self.by_key.remove(&key);
        }
    }

    pub fn drain(&mut self) {
        while !self.by_key.is_empty() {
            self.add(&Call::Pop);
        }
    }

    pub fn finish(self, heapified: usize) -> Trial {
        Trial { steps: self.steps, heapified }
    }
}
