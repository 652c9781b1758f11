//! The verbs of a script, under all the names that libraries and textbooks give them.

use std::cmp::Ordering;
use std::str::FromStr;

use heapworst::{Operation, Order};
use heapworst_keys::{Takes, Verbs, quote};

use crate::{Error, Result};

const LISTED: &str = "heap, heapify, push, pop, replace, remove or change, or another name for one, such as insert or extract-min";

/// A word that starts an operation. It parses from any of its names, in any letter case.
///
/// ```
/// use heapworst_reports::heapworst::{Operation, Order};
///
/// let verb: heapworst_reports::Verb = "deleteMin".parse()?;
/// assert_eq!((verb.operation, verb.order), (Some(Operation::Pop), Some(Order::Min)));
/// # Ok::<(), heapworst_reports::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verb {
    /// `None` for `heap`, which only gives the array to start from.
    pub operation: Option<Operation>,
    /// The order that its name says.
    pub order: Option<Order>,
    /// How a change's new key compares with the old one, if its name says that.
    pub(super) direction: Option<Ordering>,
    /// Whether it is one of the functions of Python's `heapq`.
    pub(super) is_pythons: bool,
}

impl FromStr for Verb {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let refusal =
            || Error::new(format_args!("{} is not an operation: use {LISTED}", quote(name)));
        Self::named(&name.to_lowercase().replace(['-', '_', ' '], "")).ok_or_else(refusal)
    }
}

impl Verb {
    /// A name is a plain verb, with "heap", an order or "key" around it, as in `max-heap-insert`.
    fn named(name: &str) -> Option<Self> {
        let orders = [
            ("minimum", Order::Min),
            ("maximum", Order::Max),
            ("min", Order::Min),
            ("max", Order::Max),
        ];
        let said = orders.into_iter().find(|(word, _)| name.contains(word));
        let (order, rest) = match said {
            Some((word, order)) => (Some(order), &*name.replacen(word, "", 1)),
            None => (None, name),
        };
        let plain =
            rest.trim_start_matches("heap").trim_end_matches("heap").trim_end_matches("key");
        let direction = match plain {
            "decrease" => Some(Ordering::Less),
            "increase" => Some(Ordering::Greater),
            _ => None,
        };
        let is_pythons = ["heappush", "heappop", "heapreplace"].contains(&name);
        let verb = Self { operation: None, order, direction, is_pythons };
        let operation = match plain {
            _ if rest == "heap" => return Some(verb),
            // A textbook's MAX-HEAPIFY is one sift, and no build.
            _ if rest == "heapify" && name.starts_with("heapify") => Operation::Heapify,
            "build" | "make" => Operation::Heapify,
            "push" | "insert" | "add" | "offer" | "enqueue" | "emplace" => Operation::Push,
            "pop" | "poll" | "dequeue" | "extract" => Operation::Pop,
            "remove" | "delete" | "del" if order.is_some() => Operation::Pop,
            "replace" => Operation::Replace,
            "remove" | "delete" | "del" | "erase" => Operation::Remove,
            "change" | "update" | "decrease" | "increase" => Operation::Change,
            _ => return None,
        };
        Some(Self { operation: Some(operation), ..verb })
    }
}

/// All the verbs, for the reader.
pub struct Language;

impl Verbs for Language {
    type Meaning = Verb;

    fn find(&self, name: &str) -> Option<(Verb, Takes)> {
        let verb = Verb::named(name)?;
        let takes = match verb.operation {
            None | Some(Operation::Heapify) => Takes::Array,
            Some(Operation::Push) => Takes::Keys,
            Some(Operation::Replace) => Takes::Key,
            Some(Operation::Remove) => Takes::KeysInTheHeap,
            Some(Operation::Change) => Takes::OldAndNew,
            Some(_) => Takes::Nothing,
        };
        Some((verb, takes))
    }

    fn listed(&self) -> String {
        LISTED.to_owned()
    }
}
