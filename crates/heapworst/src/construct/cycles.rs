//! Undoing the turns of a loop that pushes and pops. `docs/theory/loops.md` has the reasons.
//!
//! Both loops alternate a push to one position, the *door*, with a pop from it. The *path* leads from the
//! root to the door. A push that climbs far leaves larger keys on the path than beside it, so the next
//! pop goes back down the path. To send pops elsewhere, a *cycle* first refills the path with large
//! keys, at a loss, and then undoes one pop for each node of a *frontier* off the path.

use super::stretched::{RUN_ENDS, Stretched, is_raised};
use super::unbuild::highest_climb;
use crate::Result;
use crate::error::try_collect;
use crate::sort::{Loop, Shape, Step};
use crate::tree::slot;
use crate::watch::Watch;

/// A refill's loss is spread over a cycle. Over this many turns it is under 1% of their cost, and a
/// merge's runs take memory for the square of it.
const WIDEST_FRONTIER: usize = 256;
/// After about 6 cycles, a binary heap repeats every 4. One that takes far longer is given up.
const MOST_CYCLES: u64 = 128;

/// One way to undo the turns. The default has no frontier: each push climbs to the root, and each
/// pop takes it back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Cycle {
    /// The depth at which the way to the frontier leaves the path.
    fork: usize,
    /// The nodes at which the pops' keys land. They are all at one depth.
    frontier: Vec<usize>,
}

/// The turns that are to be undone.
#[derive(Clone, Copy)]
pub(crate) struct Turns {
    pub kind: Loop,
    pub shape: Shape,
    pub later: u64,
    /// How many runs of a merge end before the first turn.
    pub ended: usize,
}

impl Turns {
    /// The path to the door of a heap of `len` keys, from the root down.
    fn path(self, len: usize) -> Vec<usize> {
        let mut path =
            Vec::from_iter(self.shape.path(len + usize::from(self.kind == Loop::PushPop)));
        path.reverse();
        path
    }

    /// The cycles with a frontier that are worth trying on a heap of `len` keys. A fork at the root
    /// lets pushes climb furthest, and the first fork to the left leads to the deepest leaves.
    pub fn cycles(self, len: usize) -> Vec<Cycle> {
        let (shape, path) = (self.shape, self.path(len));
        let door = path[path.len() - 1];
        let first_left = path.windows(2).position(|pair| pair[1] != shape.first_child(pair[0]));
        let mut cycles = vec![];
        for fork in [0].into_iter().chain(first_left.filter(|&fork| fork > 0)) {
            let mut level = path[fork]..path[fork] + 1;
            for depth in fork + 1..path.len() {
                level = shape.first_child(level.start)..shape.first_child(level.end).min(door);
                let mut on_path = path[fork + 1]..path[fork + 1] + 1;
                for _ in fork + 1..depth {
                    on_path = shape.first_child(on_path.start)..shape.first_child(on_path.end);
                }
                let beside = (level.start..on_path.start).chain(on_path.end..level.end);
                let frontier = Vec::from_iter(beside.take(WIDEST_FRONTIER));
                let is_new = frontier.len() < WIDEST_FRONTIER || depth == path.len() - 1;
                if is_new && !frontier.is_empty() {
                    cycles.push(Cycle { fork, frontier });
                }
            }
        }
        cycles
    }

    /// The input whose turns leave `heap`, with its first keys as a heap. It is `None` if the cycles
    /// do not repeat.
    pub fn undone(self, heap: &[u32], cycle: &Cycle, watch: Watch) -> Result<Option<Stretched>> {
        let path = self.path(heap.len());
        let door = path[path.len() - 1];
        let positions = heap.len() + 1 + self.ended;
        let keys = try_collect((0..positions).map(|at| heap.get(at).copied().unwrap_or(0)))?;
        let (shape, largest, left) = (self.shape, heap.len() as u32, self.later);
        let mut undoing = Undoing { shape, keys, path, door, largest, entered: vec![], left };
        // A pop-push loop is a push-pop loop on one key fewer, after a pop and before a push.
        if self.kind == Loop::PopPush {
            undoing.unpush(0);
        }
        let Some((block, copies)) = undoing.undo_cycles(cycle, watch)? else { return Ok(None) };
        let first_popped = if self.kind == Loop::PopPush { door } else { door + 1 };
        let held = heap.len() + self.ended;
        for len in first_popped..=held {
            undoing.unpop(len, shape.parent(len).max(1));
        }
        let Undoing { mut keys, entered, .. } = undoing;
        keys.truncate(held);
        keys.extend(std::iter::repeat_n(RUN_ENDS, self.ended).chain(entered.into_iter().rev()));
        let (rise, block) = (block.len() as u64, keys.len() - block.end..keys.len() - block.start);
        Ok(Some(Stretched { keys, held, block, copies, rise }))
    }
}

struct Undoing {
    shape: Shape,
    keys: Vec<u32>,
    path: Vec<usize>,
    door: usize,
    largest: u32,
    /// The later keys, from the last one back.
    entered: Vec<u32>,
    /// How many pushes are still to be undone.
    left: u64,
}

impl Undoing {
    /// Undoes every turn that is left, but for the copies of a block that repeats. Returns that block
    /// among the keys that `entered`, and how many copies there are. It finds the repeat by
    /// Brent's method, as [`Stretched`] does.
    fn undo_cycles(
        &mut self,
        cycle: &Cycle,
        watch: Watch,
    ) -> Result<Option<(std::ops::Range<usize>, u64)>> {
        let mut distance = 1;
        while distance <= MOST_CYCLES {
            watch.check()?;
            let heap_len = self.door - 1;
            let (saved, start) =
                (try_collect(self.keys[..heap_len].iter().copied())?, self.entered.len());
            for _ in 0..distance {
                self.undo_cycle(cycle);
                let block = start..self.entered.len();
                if self.left == 0 {
                    return Ok(Some((block.end..block.end, 0)));
                }
                let least = self.entered[block.clone()].iter().min().map_or(0, |&key| key.into());
                if is_raised(&self.keys[..heap_len], &saved, least, block.len() as u64) {
                    let copies = self.left / block.len() as u64;
                    self.left %= block.len() as u64;
                    while self.left > 0 {
                        self.undo_cycle(cycle);
                    }
                    return Ok(Some((block, copies)));
                }
            }
            distance *= 2;
        }
        Ok(None)
    }

    fn undo_cycle(&mut self, Cycle { fork, frontier }: &Cycle) {
        let above_the_door = self.shape.parent(self.door).max(1);
        if frontier.is_empty() {
            return self.undo_turn(above_the_door, 0);
        }
        // Each of these brings a large key onto the path, and takes away the small one below it.
        for depth in fork + 2..self.path.len() {
            self.undo_turn(above_the_door, depth);
        }
        // A pop's last key is less than its parent, which is the key that was pulled before it.
        let mut landings = frontier.clone();
        landings.sort_by_key(|&node| std::cmp::Reverse(self.keys[slot(node)]));
        landings.into_iter().for_each(|node| self.undo_turn(node, fork + 1));
    }

    /// Undoes a pop whose key landed at `landing`, and the push before it, if any is left.
    fn undo_turn(&mut self, landing: usize, depth: usize) {
        if self.left > 0 {
            self.unpop(self.door, landing);
            self.unpush(depth);
        }
    }

    fn unpop(&mut self, len: usize, landing: usize) {
        self.largest += 1;
        Step::Pop { len }.undo(self.shape, &mut self.keys, landing, self.largest);
    }

    /// Undoes a push that climbed to `depth`, or as near to it as the heap allows.
    fn unpush(&mut self, depth: usize) {
        let end = highest_climb(self.shape, &self.keys, self.door).max(self.path[depth]);
        Step::Climb { node: self.door }.undo(self.shape, &mut self.keys, end, 0);
        self.entered.push(self.keys[slot(self.door)]);
        self.left -= 1;
    }
}
