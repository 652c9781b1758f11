//! Labels in a script. One may name the key that is meant, and it stays on a key that is changed.

use std::cmp::Ordering;
use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use heapworst::Operation;
use heapworst_keys::quote;
use heapworst_pictures::Keys;

/// A script's keys, whose labels follow them as it runs.
#[derive(Debug)]
pub struct Labelled<'a, K: ?Sized> {
    keys: &'a K,
    /// Those that are only a label, in order.
    by_label: &'a [usize],
    /// For a key that took another's place: the key that was given the label which it now has.
    heirs: Mutex<HashMap<usize, usize>>,
}

impl<'a, K: Keys + ?Sized> Labelled<'a, K> {
    pub fn new(keys: &'a K, by_label: &'a [usize]) -> Self {
        Self { keys, by_label, heirs: Mutex::default() }
    }

    /// Whether `key` is the one that `sought` names: by its value, its label, or both.
    pub fn is_meant(&self, operation: Operation, sought: usize, key: usize) -> bool {
        let is_meant = (self.is_only_a_label(sought) || self.keys.compare(sought, key).is_eq())
            && self.keys.label(sought).is_none_or(|label| Some(label) == self.label(key));
        let new = sought + 1;
        if is_meant && operation == Operation::Change && self.keys.label(new).is_none() {
            let source = self.source(key);
            self.heirs().extend(self.keys.label(source).map(|_| (new, source)));
        }
        is_meant
    }

    /// `sought` for a message.
    pub fn described(&self, sought: usize) -> String {
        let key = (!self.is_only_a_label(sought)).then(|| quote(&self.spelling(sought)));
        let label = self.keys.label(sought).map(|label| format!("labelled {}", quote(&label)));
        crate::text::joined(key.into_iter().chain(label), " ")
    }

    fn is_only_a_label(&self, key: usize) -> bool {
        self.by_label.binary_search(&key).is_ok()
    }

    fn source(&self, key: usize) -> usize {
        self.heirs().get(&key).copied().unwrap_or(key)
    }

    fn heirs(&self) -> MutexGuard<'_, HashMap<usize, usize>> {
        self.heirs.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<K: Keys + ?Sized> Keys for Labelled<'_, K> {
    fn count(&self) -> usize {
        self.keys.count()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.keys.compare(a, b)
    }

    fn spelling(&self, index: usize) -> String {
        self.keys.spelling(index)
    }

    fn json_text(&self, index: usize) -> String {
        if self.is_only_a_label(index) { "null".to_owned() } else { self.keys.json_text(index) }
    }

    fn label(&self, index: usize) -> Option<String> {
        self.keys.label(self.source(index))
    }
}
