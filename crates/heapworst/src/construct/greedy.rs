//! A heavy bottom-up heap with any number of children.
//!
//! A key near the root can be pulled only under a parent that is newer. Pulling the new position's
//! parent is always valid, and brings a newer key down to it. Once it holds a new one, its other
//! children get keys from the top, each of which earns a long climb.

use crate::Result;
use crate::error::try_vec;
use crate::sort::Shape;
use crate::tree::slot;
use crate::watch::Watch;

/// A parent is new if it holds one of the newest so many keys, for each child and level. Under an
/// older one, a search near the top would take long and find nothing.
const NEW_KEYS: usize = 3;
/// No deeper key is pulled for its climb. Going further gains nothing at any size.
const DEEPEST_PULL: usize = 5;
/// Among equally costly pulls that of the largest key is best, but by too little to look at more
/// keys than these for it.
const ENOUGH_KEYS: usize = 64;

pub(crate) fn greedy(shape: Shape, n: usize, watch: Watch) -> Result<Vec<u32>> {
    let keys = try_vec(1, n as u64)?;
    let mut game = Game { shape, keys, path: vec![], level: vec![], below: vec![] };
    for next in 2..=n {
        watch.pass(next, n)?;
        let node = game.choose(next);
        shape.unreplace(&mut game.keys, next, node, next as u32);
    }
    Ok(game.keys)
}

struct Game {
    shape: Shape,
    keys: Vec<u32>,
    /// From the root to the next position's parent.
    path: Vec<usize>,
    /// The nodes whose children are being searched, and those of the children that are too large.
    /// They are kept between moves only for their memory.
    level: Vec<usize>,
    below: Vec<usize>,
}

impl Game {
    /// The node to pull for the position `next`.
    fn choose(&mut self, next: usize) -> usize {
        let (arity, parent) = (self.shape.arity, self.shape.parent(next));
        if self.path.last() != Some(&parent) {
            self.path.clear();
            self.path.extend(self.shape.path(parent));
            self.path.reverse();
        }
        let (depth, cap) = (self.path.len(), self.keys[slot(parent)]);
        if cap as usize + NEW_KEYS * arity * depth < next {
            return parent;
        }
        // The sift that ends at the parent compares the children that it has so far.
        let siblings = next - self.shape.first_child(parent);
        let to_beat = (arity - 1) * (depth - 1) + siblings + 1;
        // Any leaf of a full family on the last level costs at least as much.
        let leaf = next.saturating_sub(arity).max(1);
        let fallback = if self.keys[slot(leaf)] <= cap { leaf } else { parent };
        self.costliest_near_the_top(cap, to_beat).unwrap_or(fallback)
    }

    /// The costliest of the topmost nodes whose keys are at most `cap`, if it costs over `to_beat`.
    fn costliest_near_the_top(&mut self, cap: u32, to_beat: usize) -> Option<usize> {
        let (arity, last) = (self.shape.arity, self.path.len());
        let mut best = (to_beat, u32::MAX, None);
        self.level.clear();
        self.level.push(1);
        for depth in 1..last.min(DEEPEST_PULL + 1) {
            // Only to the left of the path does a sift reach the last level.
            let (edge, most) = (self.path[depth], arity * last + 1 - depth);
            if best.0 >= most {
                break;
            }
            self.below.clear();
            for (families, &parent) in self.level.iter().enumerate() {
                if best.0 == most && families * arity >= ENOUGH_KEYS {
                    break;
                }
                let first = self.shape.first_child(parent);
                for (node, &key) in (first..).zip(&self.keys[slot(first)..][..arity]) {
                    let cost = if node < edge { most } else { most - arity };
                    if key > cap {
                        self.below.push(node);
                    } else if node != edge && (cost, key) > (best.0, best.1) {
                        best = (cost, key, Some(node));
                    }
                }
            }
            std::mem::swap(&mut self.level, &mut self.below);
        }
        best.2
    }
}

#[test]
fn it_makes_a_heap_of_distinct_keys() {
    for (arity, n) in itertools::iproduct!([2, 3, 4, 7, 256], (0..100).chain([3000])) {
        let shape = Shape::with_arity(arity);
        let mut keys = greedy(shape, n, Watch::NONE).unwrap();
        assert!((2..=n).all(|node| keys[slot(node)] < keys[slot(shape.parent(node))]));
        keys.sort_unstable();
        assert!(keys.into_iter().eq(1..=n as u32), "{arity} children, N = {n}");
    }
}
