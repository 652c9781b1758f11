//! An input that drives an introsort into its heapsort.

use std::fmt;

use heapworst::{FALLBACK_LIMIT, Fallback};
use serde::Serialize;

use crate::text::grouped;
use crate::{Host, Report, Result};

const BYTES_A_KEY: u128 = 100;

/// An input that ends in a sort's heapsort, with the counts of a real run on it. The front end runs
/// the sort, against a [`heapworst::Adversary`]. The sentences leave out the keys.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FallbackReport {
    /// The number of keys.
    pub n: u64,
    /// What the sort is called.
    pub sort: String,
    /// Its comparisons.
    pub total: u128,
    /// How many keys its heapsort gets.
    pub range: u64,
    /// The heapsort's comparisons.
    pub fallback: u128,
    /// The model that the heapsort follows.
    pub model: &'static str,
    /// 0 if that model's heaviest input was placed exactly.
    pub shortfall: u128,
    /// Whether the run left the keys in order, or `None` if they were not seen.
    pub is_sorted: Option<bool>,
    /// The input.
    pub keys: Vec<u32>,
}

impl FallbackReport {
    /// Fails if the search for an input of `n` keys will not fit in memory.
    pub fn ensure_room(host: Host, n: u64) -> Result<()> {
        // A larger size is refused for itself.
        let bytes = if n <= FALLBACK_LIMIT { BYTES_A_KEY * u128::from(n) } else { 0 };
        host.ensure_room(bytes, "this input", "use a smaller N")
    }

    /// The report of what was `found` against the sort that is called `sort`.
    pub fn new(sort: &str, found: Fallback) -> Self {
        let Fallback { keys, total, range, fallback, model, shortfall, is_sorted, .. } = found;
        let (n, sort, model) = (keys.len() as u64, sort.to_owned(), model.name());
        Self { n, sort, total, range, fallback, model, shortfall, is_sorted, keys }
    }
}

impl Report for FallbackReport {}

impl fmt::Display for FallbackReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { sort, model, .. } = self;
        let (all, share, range) =
            (grouped(self.total), grouped(self.fallback), grouped(self.range));
        writeln!(
            out,
            "{sort} made {all} comparisons, {share} of them in its {model} heapsort of {range} keys"
        )?;
        if self.shortfall > 0 {
            let short = grouped(self.shortfall);
            writeln!(
                out,
                "the heavy input could not be placed exactly: the heapsort is {short} short of it"
            )?;
        }
        Ok(())
    }
}
