//! The paper's reverse operations on plain arrays.

use crate::sort::Shape;
use crate::tree::{covers, height, slot};
use crate::{Error, Result};

/// The paper's PullDown: takes the key at `node`, and moves each key on the path from `top` down
/// one place. `top` keeps its old key, for the caller to overwrite. Positions count from 1.
///
/// ```
/// let mut keys = [4, 3, 2, 1];
/// assert_eq!(heapworst::game::pull_down(&mut keys, 1, 4), Ok(1));
/// assert_eq!(keys, [4, 4, 2, 3]);
/// ```
pub fn pull_down<T: Copy>(keys: &mut [T], top: usize, node: usize) -> Result<T> {
    check_position(top, keys.len())?;
    check_position(node, keys.len())?;
    if !covers(top as u64, node as u64) {
        return Err(Error::NotBelow { top, node });
    }
    Ok(Shape::BINARY.pull_down(keys, top, node))
}

/// The paper's unFixHeap: given a heap under `node`, undoes the costliest sift that could have
/// made it.
///
/// ```
/// let mut keys = [4, 3, 2, 1];
/// heapworst::game::un_fix_heap(&mut keys, 1)?;
/// assert_eq!(keys, [1, 4, 2, 3]);
/// # Ok::<(), heapworst::Error>(())
/// ```
pub fn un_fix_heap<T: Copy>(keys: &mut [T], node: usize) -> Result<()> {
    check_position(node, keys.len())?;
    unsift_leftmost(keys, node);
    Ok(())
}

fn unsift_leftmost<T: Copy>(keys: &mut [T], node: usize) {
    Shape::BINARY.unsift(keys, node, node << height(node as u64, keys.len() as u64));
}

/// Turns a heap into an array from which the classic build makes that heap at the greatest cost.
pub(crate) fn unbuild<T: Copy>(keys: &mut [T]) {
    (1..=keys.len() / 2).for_each(|node| unsift_leftmost(keys, node));
}

pub(super) fn check_position(node: usize, n: usize) -> Result<()> {
    if (1..=n).contains(&node) { Ok(()) } else { Err(Error::NoSuchIndex { index: node, n }) }
}

/// The nodes at which a key that climbed from `node` may have ended, leaving the heap of the first
/// `node` keys. They come from `node` upwards.
pub(crate) fn climb_ends(keys: &[u32], node: usize) -> impl Iterator<Item = usize> {
    // A key that the climb pushed down was the parent of its present sibling.
    let was_parent = move |at: usize| at ^ 1 > node || keys[slot(at)] > keys[slot(at ^ 1)];
    std::iter::successors(Some(node), move |&end| (end > 1 && was_parent(end)).then_some(end / 2))
}
