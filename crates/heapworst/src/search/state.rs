//! Small heaps, and the codes under which heaps with the same future merge.

use crate::sort::{Shape, sorted_by_key};
use crate::tree::{self, slot};

/// The most keys in a walk. A code has four bits for each node but the root.
pub(super) const MOST_KEYS: usize = 33;

/// A heap of `1..=len`, without an allocation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Small {
    keys: [u8; MOST_KEYS],
    len: u8,
}

impl Default for Small {
    fn default() -> Self {
        Self::ONE
    }
}

impl Small {
    pub const ONE: Self = Self { keys: [1; MOST_KEYS], len: 1 };

    pub fn len(&self) -> usize {
        self.len.into()
    }

    pub fn at(&self, node: usize) -> u8 {
        self.keys[slot(node)]
    }

    pub fn keys(&self) -> &[u8] {
        &self.keys[..self.len.into()]
    }

    pub fn keys_mut(&mut self) -> &mut [u8] {
        &mut self.keys[..self.len.into()]
    }

    /// Appends a key larger than all others, for the caller to move. Returns its node.
    pub fn push_largest(&mut self) -> usize {
        self.keys[self.len()] = self.len + 1;
        self.len += 1;
        self.len()
    }

    pub fn to_vec(self) -> Vec<u32> {
        self.keys().iter().map(|&key| key.into()).collect()
    }

    /// The heap after pulling down `index`.
    #[inline]
    pub fn pulled(mut self, index: usize) -> Self {
        self.len += 1;
        Shape::BINARY.unreplace(&mut self.keys, self.len.into(), index, self.len);
        self
    }
}

pub(super) type Code = [u8; 16];

/// Encodes the heaps of one size, keeping only what can affect the rest of a game.
///
/// Later moves compare a key only with a *cap*: a key that is, or may be moved down to be, the
/// parent of a new slot. So a key matters only by how many caps lie below it. And two sibling
/// subtrees without a cap have the same shape for good, so their order does not matter.
pub(super) struct Coder {
    len: usize,
    caps: Vec<usize>,
    /// Left siblings that may swap with the right one, the deepest first.
    twins: Vec<usize>,
    /// Every node, in the order of their keys where classes are equal: caps last, parents later.
    rising: Vec<usize>,
}

impl Coder {
    /// For heaps of `len` keys in a game that ends at `n`.
    pub fn new(len: usize, n: usize) -> Self {
        let parents = len.div_ceil(2)..=n / 2;
        // While new slots will be parents too, any key may be pulled to one.
        let is_cap = |node: usize| {
            len < n / 2 || parents.clone().any(|parent| tree::covers(node as u64, parent as u64))
        };
        let is_twin = |&left: &usize| left % 2 == 0 && !is_cap(left) && !is_cap(left + 1);
        let rising = sorted_by_key((1..=len).rev(), |&node| is_cap(node));
        Self {
            len,
            rising,
            caps: (2..=len).filter(|&node| is_cap(node)).collect(),
            twins: (2..len).rev().filter(is_twin).collect(),
        }
    }

    #[inline]
    pub fn encode(&self, heap: &Small) -> Code {
        let mut caps_below = [0_u8; 64];
        for &cap in &self.caps {
            caps_below[usize::from(heap.at(cap) + 1) % 64] = 1;
        }
        let mut seen = 0;
        for count in &mut caps_below[..=self.len] {
            seen += *count;
            *count = seen;
        }
        let mut classes = [0; MOST_KEYS];
        for (class, &key) in classes.iter_mut().zip(&heap.keys).take(self.len) {
            *class = caps_below[usize::from(key) % 64];
        }
        for &left in &self.twins {
            order_twins(&mut classes[..self.len], left);
        }
        std::array::from_fn(|byte| classes[1 + byte] | classes[17 + byte] << 4)
    }

    /// A heap with the same future as those that have this code.
    pub fn decode(&self, code: Code) -> Small {
        let mut classes = [16; MOST_KEYS];
        for (byte, pair) in code.into_iter().enumerate() {
            (classes[1 + byte], classes[17 + byte]) = (pair & 15, pair >> 4);
        }
        // A counting sort turns classes back into distinct keys.
        let mut taken = [0_u8; 18];
        classes[..self.len].iter().for_each(|&class| taken[usize::from(class) + 1] += 1);
        (1..taken.len()).for_each(|class| taken[class] += taken[class - 1]);
        let mut heap = Small { len: self.len as u8, ..Small::ONE };
        for &node in &self.rising {
            let key = &mut taken[usize::from(classes[slot(node)])];
            *key += 1;
            heap.keys[slot(node)] = *key;
        }
        heap
    }
}

/// Swaps the subtrees at `left` and `left + 1` if that makes them smaller, read level by level.
#[inline]
fn order_twins(classes: &mut [u8], left: usize) {
    let (mut first, mut width, mut swap) = (slot(left), 1, false);
    if 2 * left > classes.len() {
        let (a, b) = (classes[first], classes[first + 1]);
        (classes[first], classes[first + 1]) = (a.min(b), a.max(b));
        return;
    }
    // The levels above `first` were equal, or have been swapped.
    while let Some(level) = classes.get_mut(first..first + 2 * width) {
        let (a, b) = level.split_at_mut(width);
        if !swap && a.iter().lt(b.iter()) {
            return;
        }
        swap = swap || a.iter().gt(b.iter());
        a.swap_with_slice(b);
        (first, width) = (2 * first + 1, 2 * width);
    }
}
