//! The single operations of a script, on any heap.

use super::{Ops, Phase, Repair, Workload};

/// One thing that a program does to its heap.
///
/// A script is a list of these beside a list of keys. The *next key* is the first that is not yet used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Operation {
    /// Takes in the next key.
    Push,
    /// Takes out the root.
    Pop,
    /// Takes out the root, and puts the next key in its place.
    Replace,
    /// Takes out the first key in the array that equals the next key, unless a [`Plan`](crate::Plan)
    /// names it otherwise.
    Remove,
    /// Finds a key as [`Remove`](Self::Remove) does, and puts the key after the next in its place.
    Change,
    /// Runs the model's build on the keys that are there.
    Heapify,
    /// Shows the root, which costs nothing.
    Peek,
}

impl Operation {
    /// Every operation.
    pub const ALL: &[Self] = &[
        Self::Push,
        Self::Pop,
        Self::Replace,
        Self::Remove,
        Self::Change,
        Self::Heapify,
        Self::Peek,
    ];

    /// `push`, `pop`, `replace`, `remove`, `change`, `heapify` or `peek`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Push => "push",
            Self::Pop => "pop",
            Self::Replace => "replace",
            Self::Remove => "remove",
            Self::Change => "change",
            Self::Heapify => "heapify",
            Self::Peek => "peek",
        }
    }

    /// How many of the script's keys it takes.
    pub fn key_count(self) -> usize {
        match self {
            Self::Pop | Self::Heapify | Self::Peek => 0,
            Self::Push | Self::Replace | Self::Remove => 1,
            Self::Change => 2,
        }
    }
}

/// Each of these is one step at a heap of `len` keys. A key that leaves ends beyond the heap.
impl Workload {
    pub fn push(self, tape: &mut dyn Ops, from: usize, len: usize) {
        tape.step(Phase::Build, len + 1, len + 1);
        self.push_one(tape, from, len + 1);
    }

    pub fn pop(self, tape: &mut dyn Ops, len: usize) {
        tape.step(Phase::Extract, 1, len);
        self.pop_one(tape, len);
    }

    /// Takes out the key at `node`.
    pub fn remove(self, tape: &mut dyn Ops, repair: Repair, node: usize, len: usize) {
        tape.step(Phase::Extract, node, len);
        self.queue.remove(tape, repair, node, len);
    }

    /// Puts the key at `from` in the place of that at `node`.
    pub fn change(self, tape: &mut dyn Ops, repair: Repair, [node, from]: [usize; 2], len: usize) {
        tape.step(Phase::Select, node, len);
        self.queue.change(tape, repair, node, from, len);
    }
}
