//! A script's keys as they are shown. A label stays on a key that is changed.

use std::cmp::Ordering;
use std::collections::HashMap;

use heapworst::{Name, ScriptRun};
use heapworst_pictures::Keys;

/// Each key's label as a number, for the library.
pub fn numbered(keys: &(impl Keys + ?Sized)) -> Vec<Option<u32>> {
    let mut numbers = HashMap::new();
    let number = |key| {
        let next = numbers.len() as u32;
        Some(*numbers.entry(keys.label(key)?).or_insert(next))
    };
    (0..keys.count()).map(number).collect()
}

#[derive(Debug)]
pub struct Labelled<'a, K: ?Sized> {
    keys: &'a K,
    /// Those that are only a name, in order.
    names: &'a [(usize, Name)],
    /// For a key that took another's place: the key that was given the label which it now has.
    heirs: HashMap<usize, usize>,
}

impl<'a, K: Keys + ?Sized> Labelled<'a, K> {
    /// `labels` are the [`numbered`] ones that `run` was made with.
    pub fn new(
        keys: &'a K,
        names: &'a [(usize, Name)],
        labels: &[Option<u32>],
        run: &ScriptRun,
    ) -> Self {
        let mut heirs = HashMap::new();
        for (new, old) in run.outcomes.iter().filter_map(|done| done.added.zip(done.removed())) {
            let source = heirs.get(&old).copied().unwrap_or(old);
            heirs.extend(labels[source].filter(|_| labels[new].is_none()).map(|_| (new, source)));
        }
        Self { keys, names, heirs }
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
        let is_a_name = self.names.binary_search_by_key(&index, |own| own.0).is_ok();
        if is_a_name { "null".to_owned() } else { self.keys.json_text(index) }
    }

    fn label(&self, index: usize) -> Option<String> {
        self.keys.label(self.heirs.get(&index).copied().unwrap_or(index))
    }
}
