//! The keys that a picture shows.

use std::cmp::Ordering;
use std::fmt::Display;

use crate::error::{Result, require};

/// The most keys in a [`Tree::marked`](crate::Tree::marked) or a [`Recording`](crate::Recording).
pub const MOST_KEYS: usize = 1023;

/// The keys to be shown, each known by its index from 0.
pub trait Keys {
    /// How many there are.
    fn count(&self) -> usize;
    /// Their order.
    fn compare(&self, a: usize, b: usize) -> Ordering;
    /// A key as its owner writes it. Every picture keeps it text, whatever it holds.
    fn spelling(&self, index: usize) -> String;
    /// A key as the text of a JSON value. That is a string, unless this is overridden.
    fn json_text(&self, index: usize) -> String {
        serde_json::Value::from(self.spelling(index)).to_string()
    }
}

impl<T: Ord + Display> Keys for [T] {
    fn count(&self) -> usize {
        self.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self[a].cmp(&self[b])
    }

    fn spelling(&self, index: usize) -> String {
        self[index].to_string()
    }
}

/// The index of each key, if they are few enough to show.
pub(crate) fn indices(keys: &(impl Keys + ?Sized)) -> Result<Vec<usize>> {
    let n = keys.count();
    require(n <= MOST_KEYS, format_args!("{n} keys are too many to show: use up to {MOST_KEYS}"))?;
    Ok(Vec::from_iter(0..n))
}
