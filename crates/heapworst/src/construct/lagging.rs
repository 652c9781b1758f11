//! A heavy classic heap with any number of children.
//!
//! Each move pulls the leaf that is `lag` positions before the last, so the `lag + 1` smallest keys
//! rotate through the last positions. With `lag = d − 1` the leaf's parent always has all its children,
//! except that a level's first moves must still pull from the level above.
//! `docs/theory/wide-heaps.md` has the cost.

use crate::Result;
use crate::error::try_vec;
use crate::sort::Shape;
use crate::tree::slot;
use crate::watch::Watch;

pub(crate) fn lagging(shape: Shape, lag: usize, n: usize, watch: Watch) -> Result<Vec<u32>> {
    let mut keys = try_vec(1, n as u64)?;
    // From the node that is pulled up to the root.
    let mut path = vec![1];
    for len in 1..n {
        watch.pass(len, n)?;
        if len > lag + 1 {
            advance(shape, &mut path);
        }
        keys[len] = keys[slot(path[0])];
        for pair in path.windows(2) {
            keys[slot(pair[0])] = keys[slot(pair[1])];
        }
        keys[0] = len as u32 + 1;
    }
    Ok(keys)
}

/// Makes it the next node's path, without a division.
fn advance(shape: Shape, path: &mut Vec<usize>) {
    for level in 0..path.len() {
        path[level] += 1;
        match path.get(level + 1) {
            Some(&parent) if path[level] < shape.first_child(parent + 1) => return,
            Some(_) => {}
            None => path.push(1),
        }
    }
}

#[test]
fn it_is_what_undoing_each_pop_plainly_makes() {
    for (arity, n) in itertools::iproduct!(2..6, 1..200) {
        let (shape, lag, mut plain) = (Shape::with_arity(arity), arity - 1, vec![1; n]);
        for len in 2..=n {
            let end = (len - 1).saturating_sub(lag).max(1);
            shape.unreplace(&mut plain, len, end, len as u32);
        }
        assert_eq!(lagging(shape, lag, n, Watch::NONE), Ok(plain));
    }
}
