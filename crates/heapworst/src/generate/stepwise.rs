//! The paper's own generator: the oracle for the others, and the benchmarks' baseline.

use super::{Key, Layout, Schedule, key};
use crate::game::unbuild;
use crate::sort::Shape;

use crate::{Phase, Result};

/// Fills `keys` by the paper's algorithm, in O(N log N) time: plays [`win(N)`](crate::game::Strategy::Win)
/// move by move, then undoes the heap's build unless `phase` is [`Phase::Extract`].
///
/// [`Input::fill`](crate::Input::fill) gives the same keys much faster.
///
/// ```
/// let mut heap = [0_u32; 7];
/// heapworst::fill_stepwise(&mut heap, heapworst::Phase::Extract)?;
/// assert_eq!(heap, [7, 6, 3, 4, 5, 2, 1]);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn fill_stepwise<K: Key>(keys: &mut [K], phase: Phase) -> Result<()> {
    let n = keys.len() as u64;
    key::check_fits::<K>(n)?;
    fill(Layout::new(Schedule::win(n), n, phase), keys);
    Ok(())
}

pub(super) fn fill<K: Key>(layout: Layout, keys: &mut [K]) {
    let Some(root) = keys.first_mut() else { return };
    *root = K::wrap(1);
    for step in 1..keys.len() {
        let end = layout.schedule.position(step as u64) as usize;
        let root = layout.schedule.root(step as u64 + 1);
        Shape::BINARY.unreplace(keys, step + 1, end, K::wrap(root));
    }
    if layout.unbuilt {
        unbuild(keys);
    }
}
