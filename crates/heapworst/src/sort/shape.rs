//! Which positions of an array are whose children.

/// A tree laid out level by level, with positions from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Shape {
    /// The most children of a node.
    pub arity: usize,
    /// The root's first child. If that is 1, the root is among its own children.
    pub first: usize,
}

impl Shape {
    pub const BINARY: Self = Self { arity: 2, first: 2 };

    pub const fn with_arity(arity: usize) -> Self {
        Self { arity, first: 2 }
    }

    /// It saturates, and so lies past the end of any slice if the true position does.
    #[inline(always)]
    pub fn first_child(self, node: usize) -> usize {
        (node - 1).saturating_mul(self.arity).saturating_add(self.first)
    }

    /// 0 where there is none.
    #[inline(always)]
    pub fn parent(self, node: usize) -> usize {
        node.checked_sub(self.first).map_or(0, |after| after / self.arity + 1)
    }

    /// `node` and its ancestors, from `node` up.
    pub fn path(self, node: usize) -> impl Iterator<Item = usize> + Clone {
        std::iter::successors(Some(node), move |&node| (node > 1).then(|| self.parent(node)))
    }

    /// `node`, its first child, and so on, among the first `len` nodes.
    pub fn leftmost_path(self, node: usize, len: usize) -> impl Iterator<Item = usize> {
        let next = move |&node: &usize| Some(self.first_child(node).max(node + 1));
        std::iter::successors(Some(node), next).take_while(move |&node| node <= len)
    }
}
