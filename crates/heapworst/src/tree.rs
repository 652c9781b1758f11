//! The arithmetic of a binary tree. Nodes count from 1, and node `v` has children `2v` and `2v + 1`.
//! `sort/shape.rs` has that of the other trees.

use std::ops::{Index, IndexMut, RangeInclusive};

/// A slice indexed by node: the one place where 1-based nodes meet 0-based slots.
pub(crate) struct Nodes<'a, T>(pub &'a mut [T]);

impl<T> Nodes<'_, T> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn swap(&mut self, a: usize, b: usize) {
        self.0.swap(slot(a), slot(b));
    }
}

impl<T> Index<usize> for Nodes<'_, T> {
    type Output = T;

    fn index(&self, node: usize) -> &T {
        &self.0[slot(node)]
    }
}

impl<T> IndexMut<usize> for Nodes<'_, T> {
    fn index_mut(&mut self, node: usize) -> &mut T {
        &mut self.0[slot(node)]
    }
}

/// Where a slice keeps `node`.
#[inline]
pub(crate) fn slot(node: usize) -> usize {
    node - 1
}

/// ⌊log₂ x⌋, which is also the depth of node `x`. It is 0 for `x = 0`.
#[inline]
pub(crate) fn lg(x: u64) -> u32 {
    (x | 1).ilog2()
}

/// The length of the longest path down from `node` in a tree of `n` nodes: ⌊log₂(n / node)⌋.
#[inline]
pub(crate) fn height(node: u64, n: u64) -> u32 {
    let levels = lg(n) - lg(node);
    levels - u32::from(node << levels > n)
}

/// Whether `other` is `node` or lies below it.
#[inline]
pub(crate) fn covers(node: u64, other: u64) -> bool {
    other >= node && other >> (lg(other) - lg(node)) == node
}

/// The nodes that lie `levels` levels below `node`.
#[inline]
pub(crate) fn descendants(node: u64, levels: u32) -> RangeInclusive<u64> {
    node << levels..=(node << levels) + ((1 << levels) - 1)
}

/// How many children `node` has in a tree of `n` nodes.
#[inline]
pub(crate) fn children(node: u64, n: u64) -> u32 {
    u32::from(node <= n / 2) + u32::from(node < n.div_ceil(2))
}

/// The size of the largest complete tree of at most `n` nodes. It is also the game's first move
/// in the level that move `n` fills.
#[inline]
pub(crate) fn level_start(n: u64) -> u64 {
    (1 << lg(n + 1)) - 1
}

/// The nodes of the subtree at `top` in a tree of `n` nodes, level by level.
pub(crate) fn subtree(top: usize, n: usize) -> impl Iterator<Item = usize> {
    let levels = (0..).take_while(move |level| top << level <= n);
    levels.flat_map(move |level| top << level..((top + 1) << level).min(n + 1))
}

/// The length of the longest odd prefix of `len ≥ 1` keys.
pub(crate) fn odd_prefix(len: usize) -> usize {
    (len - 1) | 1
}
