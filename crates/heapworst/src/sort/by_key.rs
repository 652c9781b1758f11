//! Ordering the crate's own short lists. The standard sorts are compiled anew for each use, which
//! would take a tenth of the time to compile this crate. So the uses that are never hot share one copy.

use std::cmp::Ordering;

/// `items` in the order of their keys. Equal ones keep their order.
pub(crate) fn sorted_by_key<T, K: Ord>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<T> {
    let mut keyed = Vec::from_iter(items.into_iter().map(|item| (key(&item), Some(item))));
    let order = order(keyed.len(), &|a, b| keyed[a].0.cmp(&keyed[b].0));
    order.into_iter().filter_map(|index| keyed[index].1.take()).collect()
}

fn order(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices = Vec::from_iter(0..len);
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}
