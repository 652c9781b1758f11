//! What happens to a key that comes after the heap is full.

use super::{Ops, Phase, Workload};

/// How a program gets a *later key* into its heap, in top-k or in a merge. That is a key which comes when
/// the heap is already full.
///
/// ```
/// use heapworst::{Loop, Problem};
///
/// let top = Problem::new("libstdc++".parse()?).with_top(5)?;
/// assert_eq!(top.bound(9)?.exact(), Some(32));
/// assert_eq!(top.with_loop(Loop::PopPush)?.bound(9)?.exact(), Some(36));
/// # Ok::<(), heapworst::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Loop {
    /// The key takes the root's place, in one sift. Top-k first tests it against the root.
    #[default]
    Replace,
    /// The root is popped, and the key is pushed. Top-k first tests it against the root.
    PopPush,
    /// The key is pushed untested, and then the root is popped. It is for top-k alone.
    PushPop,
}

impl Loop {
    /// Every loop, in order of preference: a library's default is the first that it has.
    pub const ALL: &[Self] = &[Self::Replace, Self::PopPush, Self::PushPop];

    /// `replace`, `pop-push` or `push-pop`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Replace => "replace",
            Self::PopPush => "pop-push",
            Self::PushPop => "push-pop",
        }
    }
}

/// What a turn gains by first comparing its key with the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RootTest {
    /// It makes no such test.
    None,
    /// A key that is not less stays out, as in top-k.
    TurnsAway,
    /// A key that is not less takes the root's place without a sift.
    SparesTheSift,
}

/// One later key's way into the heap.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Turn {
    pub kind: Loop,
    pub test: RootTest,
}

impl Turn {
    /// That of `std::partial_sort`.
    pub const PARTIAL_SORT: Self = Self { kind: Loop::Replace, test: RootTest::TurnsAway };
}

impl Workload {
    /// The turn of the key at `later`, at a heap of `len` keys. The key that leaves ends beyond the heap.
    #[inline]
    pub fn take_turn(self, tape: &mut dyn Ops, later: usize, len: usize) {
        tape.step(Phase::Select, later, len);
        let may_sink = self.turn.test == RootTest::None || tape.less(later, 1, false);
        if !may_sink && self.turn.test == RootTest::TurnsAway {
            return;
        }
        match self.turn.kind {
            Loop::Replace => {
                tape.retire(1, later);
                if may_sink {
                    self.queue.replace(tape, len);
                }
            }
            Loop::PopPush => {
                self.pop_one(tape, len);
                self.push_one(tape, later, len);
            }
            Loop::PushPop => {
                self.push_one(tape, later, len + 1);
                self.pop_one(tape, len + 1);
            }
        }
    }

    /// Pushes the key at `from`, which makes a heap of `len` keys.
    pub(super) fn push_one(self, tape: &mut dyn Ops, from: usize, len: usize) {
        tape.enter(from, len);
        self.queue.push(tape, len);
    }

    /// Retires the root of `len` keys to the position `len`.
    pub(super) fn pop_one(self, tape: &mut dyn Ops, len: usize) {
        if len == 1 { tape.retire(1, 1) } else { _ = self.queue.pop(tape, len) }
    }
}
