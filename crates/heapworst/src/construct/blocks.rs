//! How the blocks of `policy.rs` lie.

use crate::game::Extract;
use crate::tree::{height, lg};

/// The blocks of a game that ends at `n` keys.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Blocks {
    pub(super) n: usize,
    pub(super) extract: Extract,
    pub(super) filling: Filling,
    /// The height of a block that has no level after its own.
    tallest: u32,
    /// Whether the even ones among those blocks are the dumps, or the odd ones.
    dumps_are_even: bool,
}

/// A position on `level`, under `block`. A block is named by its top node.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub level: u32,
    pub height: u32,
    pub block: usize,
    pub is_dump: bool,
}

/// The order in which a game fills the positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Filling {
    /// 8, 9, 10, 11, …, where keys leave singly.
    InARow,
    /// 9, 8, 11, 10, …, where an odd number leave in pairs.
    RightFirst,
    /// 8, 7, 10, 9, …, where an even number do. A block then begins before the last one has ended.
    Staggered,
}

impl Filling {
    fn of(n: usize, extract: Extract) -> Self {
        match (extract.stride(), n % 2) {
            (1, _) => Self::InARow,
            (_, 1) => Self::RightFirst,
            _ => Self::Staggered,
        }
    }
}

/// A block halves on each earlier level. Before the level whose blocks are single parents, they start again
/// from one less than this height.
const HEIGHTS: u32 = 5;

impl Blocks {
    /// A taller block has fewer ancestors to clear for each of its parents, but it uses up the top of the
    /// heap, and must take deeper keys. These are the sizes at which real counts favour the next height.
    pub fn likeliest(n: usize, extract: Extract) -> Self {
        let tallest = match n {
            ..2600 => 3,
            2600..50_000 => 4,
            _ => 5,
        };
        Self { n, extract, filling: Filling::of(n, extract), tallest, dumps_are_even: false }
    }

    /// Every way that can win. Among a few hundred keys, any of them may.
    pub fn all(n: usize, extract: Extract) -> impl Iterator<Item = Self> {
        let likeliest = Self::likeliest(n, extract);
        (1..=5).flat_map(move |tallest| {
            [false, true].map(|dumps_are_even| Self { tallest, dumps_are_even, ..likeliest })
        })
    }

    /// A position's place among the blocks, unless its level is too small for them.
    pub(super) fn locate(self, position: usize) -> Option<Place> {
        let (level, later_levels) = (lg(position as u64), height(position as u64, self.n as u64));
        let height = match self.tallest.checked_sub(later_levels) {
            Some(height) => height,
            None => HEIGHTS - 1 - (later_levels - self.tallest - 1) % HEIGHTS,
        };
        let block = (position / 2) >> height;
        let is_dump = (block + later_levels as usize).is_multiple_of(2) == self.dumps_are_even;
        (height + 3 <= level).then_some(Place { level, height, block, is_dump })
    }
}
