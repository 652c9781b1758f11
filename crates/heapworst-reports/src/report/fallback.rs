//! An input that drives an introsort into its heapsort.

use std::fmt;

use heapworst::{FALLBACK_LIMIT, Fallback};

use crate::text::grouped;
use crate::{Host, Report, Result};

const BYTES_A_KEY: u128 = 100;

/// An input that ends in a sort's heapsort, with the counts of a real run on it. The front end runs
/// the sort, against a [`heapworst::Adversary`]. The sentences leave out the keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FallbackReport {
    /// What the sort is called.
    pub sort: &'static str,
    /// What was found against it.
    pub found: Fallback,
}

serialize_as!(FallbackReport, |FallbackReport { sort, found }| {
    let Fallback { keys, total, range, fallback, model, shortfall, is_sorted, .. } = found;
    object! { n: keys.len(), sort, total, range, fallback, model: model.name(), shortfall, is_sorted, keys }
});

impl FallbackReport {
    /// Fails if the search for an input of `n` keys will not fit in memory.
    pub fn ensure_room(host: Host, n: u64) -> Result<()> {
        // A larger size is refused for itself.
        let bytes = if n <= FALLBACK_LIMIT { BYTES_A_KEY * u128::from(n) } else { 0 };
        host.ensure_room(bytes, "this input", "use a smaller N")
    }
}

impl Report for FallbackReport {}

impl fmt::Display for FallbackReport {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (Self { sort, found }, model) = (self, self.found.model.name());
        let (all, share, range) =
            (grouped(found.total), grouped(found.fallback), grouped(found.range));
        writeln!(
            out,
            "{sort} made {all} comparisons, {share} of them in its {model} heapsort of {range} keys"
        )?;
        if found.shortfall > 0 {
            let short = grouped(found.shortfall);
            writeln!(
                out,
                "the heavy input could not be placed exactly: the heapsort is {short} short of it"
            )?;
        }
        Ok(())
    }
}
