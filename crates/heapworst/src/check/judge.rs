//! Holding a queue's answers to a plain reference, and to a model.

use std::collections::BTreeSet;

use super::call::Said;
use super::{Answer, Call, Flaw};
use crate::script::run;
use crate::sort::unobserved;
use crate::watch::Watch;
use crate::{Name, Order, Plan, Problem, Result};

/// What is wrong with the answer to the call at this index.
pub struct Wrong {
    pub call: usize,
    pub flaw: Flaw,
    pub expected: String,
    pub got: String,
}

/// A sorted set of the entries that a queue should hold.
#[derive(Default)]
struct Reference {
    keys: Vec<i64>,
    held: BTreeSet<(i64, usize)>,
}

impl Reference {
    fn push(&mut self, key: i64) {
        self.held.insert((key, self.keys.len()));
        self.keys.push(key);
    }

    fn remove(&mut self, id: usize) {
        self.held.remove(&(self.keys[id], id));
    }

    fn best(&self, order: Order) -> Option<i64> {
        if order == Order::Min { self.held.first() } else { self.held.last() }.map(|own| own.0)
    }

    fn entry(&self, id: usize) -> String {
        match self.keys.get(id) {
            Some(&key) if self.held.contains(&(key, id)) => format!("key {key} (id{id})"),
            Some(key) => format!("key {key} (id{id}), which had left already"),
            None => format!("the ID {id}, which no entry has"),
        }
    }

    /// Does the call. For a pop that must have been answered rightly, by `popped`.
    fn follow(&mut self, call: &Call, popped: usize) {
        match *call {
            Call::New => {}
            Call::Heapify(ref keys) => keys.iter().for_each(|&key| self.push(key)),
            Call::Push { key, .. } => self.push(key),
            Call::Pop => self.remove(popped),
            Call::Remove { id } => self.remove(id),
            Call::Change { id, key } => {
                self.remove(id);
                self.keys[id] = key;
                self.held.insert((key, id));
            }
        }
    }

    /// What is wrong with an answer, with what was expected and what came.
    fn fault(&self, call: &Call, said: &Said, order: Order) -> Option<(Flaw, String, String)> {
        let best = self.best(order).filter(|_| *call == Call::Pop);
        let (flaw, got) = match (said, best) {
            (Said::Done, None) => return None,
            (&Said::Popped(id), Some(best)) if self.held.contains(&(best, id)) => return None,
            (&Said::Popped(id), Some(_)) => (Flaw::Order, self.entry(id)),
            (Said::Done, Some(_)) => (Flaw::Order, "no entry".into()),
            (Said::Popped(id), None) => (Flaw::Answer, format!("\"{id}\"")),
            (Said::Lacking, _) => {
                (Flaw::Answer, "\"?\", though it took this operation before".into())
            }
            (Said::Other(text), _) => (Flaw::Answer, format!("{text:?}")),
        };
        Some((flaw, best.map_or("\"-\"".into(), |key| format!("key {key}")), got))
    }
}

/// The model's comparisons for each call, and the ID that it pops.
fn modelled(problem: Problem, calls: &[Call]) -> Result<Vec<(u64, Option<usize>)>> {
    // The plan's keys, each with its entry's ID. One that only names an entry has no value that matters.
    let (mut keys, mut names, mut first_keys) = (vec![], vec![], 0);
    for call in calls {
        if let Call::Remove { id } | Call::Change { id, .. } = *call {
            names.push((keys.len(), Name::Arrival(id + 1)));
            keys.push((0, id));
        }
        match *call {
            Call::Push { id, key } | Call::Change { id, key } => keys.push((key, id)),
            Call::Heapify(ref first) => {
                keys.extend(first.iter().copied().zip(0..));
                first_keys = first.len();
            }
            _ => {}
        }
    }
    let operations = Vec::from_iter(calls.iter().filter_map(Call::operation));
    let plan = Plan::new(&operations).starting_with(first_keys).naming(&names);
    let compare = &mut |a: usize, b: usize| keys[a].0.cmp(&keys[b].0);
    let outcomes = run(problem, plan, compare, &mut unobserved, Watch::NONE)?.outcomes;
    let outcomes = outcomes.iter().map(|done| (done.cost.into(), done.popped.map(|at| keys[at].1)));
    Ok((first_keys == 0).then_some((0, None)).into_iter().chain(outcomes).collect())
}

/// The first wrong answer to one trial's calls. There may be fewer answers than calls.
pub fn first_wrong(
    calls: &[Call],
    answers: &[Answer],
    order: Order,
    model: Option<Problem>,
) -> Result<Option<Wrong>> {
    let modelled = model.map(|problem| modelled(problem, calls)).transpose()?;
    let mut reference = Reference::default();
    for (index, (call, answer)) in calls.iter().zip(answers).enumerate() {
        let popped = if let Said::Popped(id) = answer.said { id } else { 0 };
        let drift = || match (modelled.as_ref()?[index], answer.comparisons) {
            ((_, Some(id)), _) if id != popped => {
                Some((Flaw::Tie, reference.entry(id), reference.entry(popped)))
            }
            ((cost, _), Some(count)) if cost != count => {
                Some((Flaw::Count, cost.to_string(), count.to_string()))
            }
            _ => None,
        };
        if let Some((flaw, expected, got)) =
            reference.fault(call, &answer.said, order).or_else(drift)
        {
            return Ok(Some(Wrong { call: index, flaw, expected, got }));
        }
        reference.follow(call, popped);
    }
    Ok(None)
}
