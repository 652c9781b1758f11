//! The steps of a workload, and how each is undone.
//!
//! A step moves keys along one path of the tree. So the array after it, and the node at which its
//! key ended, give back the array before it. Every generator and every search works this way.

use super::Shape;
use crate::tree::Nodes;

/// One step of a workload on a heap of `len` keys. [`Theory`](crate::theory::Theory) has its limit.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// The build sifts the key at `top` down.
    Sift { top: usize, len: usize },
    /// The key at `node` joins the heap, and climbs.
    Climb { node: usize },
    /// The key at `later`, which lies beyond the heap, has its turn. It is undone as a replacement
    /// by one sift: a turn of another [`Loop`](super::Loop) is undone as its `Pop` and its `Climb`.
    Turn { later: usize, len: usize },
    /// The root leaves, and the last key takes its place.
    Pop { len: usize },
}

impl Step {
    /// Undoes the step, whose key ended at the node `end`. A step that took out the root puts back
    /// `root`, which the others ignore.
    #[inline]
    pub fn undo<T: Copy>(self, shape: Shape, keys: &mut [T], end: usize, root: T) {
        match self {
            Self::Sift { top, .. } => shape.unsift(keys, top, end),
            Self::Climb { node } => shape.unclimb(keys, node, end),
            Self::Turn { later: from, .. } | Self::Pop { len: from } => {
                shape.unreplace(keys, from, end, root)
            }
        }
    }
}

// These are inlined so that a binary shape, given as a constant, divides by shifting.
impl Shape {
    /// Takes the key at `end`, moves each key on the path from `top` to `end` down one place, and
    /// returns the key taken. `top` keeps its old key, for the caller to overwrite.
    #[inline(always)]
    pub fn pull_down<T: Copy>(self, keys: &mut [T], top: usize, end: usize) -> T {
        let (mut keys, mut node) = (Nodes(keys), end);
        let pulled = keys[end];
        while node > top {
            let parent = self.parent(node);
            keys[node] = keys[parent];
            node = parent;
        }
        pulled
    }

    /// Undoes a sift from `top` that ended at `end`.
    #[inline(always)]
    pub fn unsift<T: Copy>(self, keys: &mut [T], top: usize, end: usize) {
        Nodes(keys)[top] = self.pull_down(keys, top, end);
    }

    /// Undoes a step in which the key at `from` took the place of `root`, and sank to `end`.
    #[inline(always)]
    pub fn unreplace<T: Copy>(self, keys: &mut [T], from: usize, end: usize, root: T) {
        Nodes(keys)[from] = self.pull_down(keys, 1, end);
        Nodes(keys)[1] = root;
    }

    /// Undoes a climb from `node` that ended at `end`. It is also the inverse of an `unsift`.
    #[inline(always)]
    pub fn unclimb<T: Copy>(self, keys: &mut [T], mut node: usize, end: usize) {
        let mut keys = Nodes(keys);
        let mut carried = keys[end];
        while node > end {
            std::mem::swap(&mut carried, &mut keys[node]);
            node = self.parent(node);
        }
        keys[end] = carried;
    }
}

#[test]
fn each_real_step_is_undone() {
    use super::Workload;

    let mut random = fastrand::Rng::with_seed(1);
    for (arity, len) in itertools::iproduct!(2..6, 2..60) {
        let shape = Shape::with_arity(arity);
        let workload = Workload { shape, capacity: len, ..crate::heap::classic::SORT };
        let mut heap = Vec::from_iter(1..=len as u32 + 1);
        random.shuffle(&mut heap[..len]);
        let shuffled = heap.clone();
        workload.make_heap(&mut heap);
        let (mut smallest_last, top) = (heap.clone(), random.usize(1..=len));
        smallest_last[len] = 0;
        for (step, before, moving) in [
            (Step::Sift { top, len }, &shuffled, top),
            (Step::Climb { node: len }, &shuffled, len),
            (Step::Turn { later: len + 1, len }, &smallest_last, len + 1),
            (Step::Pop { len }, &heap, len),
        ] {
            let mut keys = before.clone();
            workload.cost_of(&mut keys, &|tape| match step {
                Step::Sift { top, len } => _ = tape.sink(top, len),
                Step::Climb { node } => workload.heap.push(tape, node),
                Step::Turn { later, len } => workload.take_turn(tape, later, len),
                Step::Pop { len } => _ = workload.heap.pop(tape, len),
            });
            let end = 1 + keys.iter().position(|&key| key == before[moving - 1]).unwrap();
            step.undo(shape, &mut keys, end, before[0]);
            assert_eq!(&keys, before, "{step:?}, {arity} children");
        }
    }
}
