//! Keys that were read from a user's file, as the reports take them.

use std::cmp::Ordering;

use heapworst_keys::Keys;

use crate::{Host, Result};

/// Keys that were read with their spellings, for a report that shows them again.
#[derive(Clone, Copy, Debug)]
pub struct Shown<'a>(pub &'a Keys);

impl heapworst_pictures::Keys for Shown<'_> {
    fn count(&self) -> usize {
        self.0.len()
    }

    fn compare(&self, a: usize, b: usize) -> Ordering {
        self.0.compare(a, b)
    }

    fn spelling(&self, index: usize) -> String {
        self.0.spelling(index).to_owned()
    }

    fn json_text(&self, index: usize) -> String {
        self.0.json_text(index)
    }

    fn label(&self, index: usize) -> Option<String> {
        self.0.label(index).map(String::from)
    }
}

/// [`Keys::into_integers`], if there is room to rank the keys.
pub fn into_integers(host: Host, keys: Keys) -> Result<Vec<i64>> {
    if keys.integers().is_none() {
        host.ensure_room(17 * keys.len() as u128, "ranking these keys", "use fewer")?;
    }
    keys.into_integers()
}
