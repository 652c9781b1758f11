//! A recording's steps as JSON.

use std::sync::Arc;

use heapworst::Event;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::step::{Move, Step, is_counted, parts};
use crate::{Keys, Recording};

/// A value for each key. Every step's array lists them, so they are shared.
type Values = Arc<[Option<Box<RawValue>>]>;

#[derive(Debug)]
pub struct JsonKeys {
    keys: Values,
    /// `None` if no key has a label.
    labels: Option<Values>,
}

impl JsonKeys {
    pub fn new(keys: &(impl Keys + ?Sized)) -> Self {
        let label = |key| serde_json::value::to_raw_value(&keys.label(key)?).ok();
        let labels = Values::from_iter((0..keys.count()).map(label));
        Self {
            keys: (0..keys.count())
                .map(|key| RawValue::from_string(keys.json_text(key)).ok())
                .collect(),
            labels: labels.iter().any(Option::is_some).then_some(labels),
        }
    }
}

/// The values of the keys in an array.
struct Picked(Values, Arc<[usize]>);

impl Serialize for Picked {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|&key| &self.0[key]))
    }
}

#[derive(Serialize)]
struct StepFields {
    title: String,
    phase: &'static str,
    node: usize,
    len: usize,
    cost: u32,
    limit: Option<u32>,
    array: Picked,
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<Picked>,
    heap_len: usize,
    events: Vec<EventFields>,
}

#[derive(Serialize)]
struct EventFields {
    kind: &'static str,
    a: usize,
    b: usize,
    count: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    sinks: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    is_tie: Option<bool>,
}

impl Recording {
    /// A list of the steps, each with its events, their running count, and the array that it leaves.
    pub fn steps(&self) -> impl Serialize + use<> {
        self.first_steps(usize::MAX)
    }

    /// The first `most` of the [`steps`](Self::steps).
    pub fn first_steps(&self, most: usize) -> impl Serialize + use<> {
        let mut count = 0;
        let mut event = |&Move { event, .. }: &Move| {
            let (kind, a, b) = parts(event);
            count += u32::from(is_counted(self.problem.cost(), event));
            let (sinks, is_tie) = match event {
                Event::Compare { sinks, is_tie, .. } => (Some(sinks), Some(is_tie)),
                _ => (None, None),
            };
            EventFields { kind, a, b, count, sinks, is_tie }
        };
        Vec::from_iter(self.measured().take(most).map(|(index, step)| {
            let &Step { phase, node, len, cost, limit, .. } = step;
            let (array, heap_len) = self.shown_after(index + 1);
            let array = Arc::<[usize]>::from(array);
            let picked = |values: &Values| Picked(values.clone(), array.clone());
            StepFields {
                title: step.title.clone(),
                phase: phase.name(),
                node,
                len,
                cost,
                limit,
                array: picked(&self.json_keys.keys),
                labels: self.json_keys.labels.as_ref().map(picked),
                heap_len,
                events: step.moves.iter().map(&mut event).collect(),
            }
        }))
    }
}
