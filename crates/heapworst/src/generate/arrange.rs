//! Putting the caller's own values in an input's order.

use std::cmp::Ordering;

use super::Input;
use crate::error::try_vec;
use crate::{Error, Result, heapsort_by};

impl Input {
    /// Reorders N distinct values so that they rank as this input's keys do.
    ///
    /// It takes O(N log N) comparisons and two words of memory a value. On an error, such as two
    /// equal values, and if `compare` panics, `values` is left as it was.
    ///
    /// ```
    /// let mut values = [0.1, 0.2, 0.3, 0.4, 0.5];
    /// heapworst::worst_input(5)?.arrange_by(&mut values, f64::total_cmp)?;
    /// assert_eq!(values, [0.2, 0.4, 0.3, 0.5, 0.1]);
    /// # Ok::<(), heapworst::Error>(())
    /// ```
    pub fn arrange_by<T>(
        &self,
        values: &mut [T],
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Result<()> {
        self.check_length(values.len())?;
        let mut by_rank = try_vec(0, self.len())?;
        by_rank.iter_mut().zip(0..).for_each(|(slot, index)| *slot = index);
        // Unlike the standard sorts, ours does not panic when `compare` contradicts itself.
        heapsort_by(&mut by_rank, |&a: &usize, &b| compare(&values[a], &values[b]).then(a.cmp(&b)));
        if let Some(pair) =
            by_rank.windows(2).find(|p| compare(&values[p[0]], &values[p[1]]).is_eq())
        {
            return Err(Error::Duplicate { first: pair[0] + 1, second: pair[1] + 1 });
        }
        let mut sources = self.to_vec::<usize>()?;
        sources.iter_mut().for_each(|key| *key = by_rank[*key - 1]);
        permute(values, &mut sources);
        Ok(())
    }
}

/// Moves `values[sources[i]]` to each slot `i`, cycle by cycle.
fn permute<T>(values: &mut [T], sources: &mut [usize]) {
    for start in 0..values.len() {
        let mut slot = start;
        // The value that began at `start` is at `slot`. A finished slot is its own source.
        loop {
            let source = std::mem::replace(&mut sources[slot], slot);
            if source == start {
                break;
            }
            values.swap(slot, source);
            slot = source;
        }
    }
}
