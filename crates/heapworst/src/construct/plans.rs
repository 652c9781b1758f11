//! Which ways of laying out the blocks of `policy.rs` are worth playing at a size.

use crate::game::Extract;
use crate::tree::lg;

/// How the blocks lie.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    /// The height of a block on the last level. It is one less on each level before.
    pub height: u32,
    /// Whether the last level's even blocks are the dumps.
    pub dumps_are_even: bool,
    /// The size that the blocks are laid out for, if it is not the heap's. Later moves are greedy.
    pub horizon: Option<usize>,
    /// How it expects the positions to be filled.
    pub filling: Filling,
}

/// The order in which a game fills the positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filling {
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

/// So many plans can win, at one size or another: two for each height up to 6.
pub(crate) const PLANS: usize = 12;

impl Plan {
    fn of_height(height: u32) -> [Self; 2] {
        [false, true].map(|dumps_are_even| Self {
            height,
            dumps_are_even,
            horizon: None,
            filling: Filling::InARow,
        })
    }

    /// So many of the [`PLANS`]. The tallest suit the largest sizes.
    pub fn tallest(count: usize) -> Vec<Self> {
        (1..=6).flat_map(Self::of_height).skip(PLANS.saturating_sub(count)).collect()
    }

    /// The few among which the winner is, past 2^16 keys.
    pub fn likeliest(n: usize, extract: Extract) -> Vec<Self> {
        // Height 5 wins once the last level is full enough, which takes about 9/64 more at each
        // level. Near that point both heights are played.
        let level = lg(n as u64 - 1);
        let lead = ((n as u64) << 6 >> level) as i32 - 64 - 9 * (level as i32 - 15);
        let heights = if lead < -18 { 6 } else { 5 }..=if lead > 18 { 5 } else { 6 };
        // The same roles always win at each height, unless keys leave in pairs.
        let can_win = |plan: &Self| plan.has_the_usual_roles() || extract.stride() == 2;
        heights.flat_map(Self::of_height).filter(can_win).collect()
    }

    /// Whether its roles are those that win where each parent's children are filled in a row.
    fn has_the_usual_roles(&self) -> bool {
        self.dumps_are_even == self.height.is_multiple_of(2)
    }

    /// Plans for keys that leave in pairs. That game differs from the one for single keys only in its
    /// [`Filling`].
    pub fn for_pairs(n: usize, is_thorough: bool) -> Vec<Self> {
        let filling = Filling::of(n, Extract::TwoAtATime);
        let plans = match (is_thorough, filling) {
            (false, _) => Self::likeliest(n, Extract::BottomUp),
            // Either roles may win here. Height 6 does so only in a large heap, and 4 in a small one.
            (true, Filling::Staggered) => {
                let heights = if n < 1 << 15 { 4..=5 } else { 5..=6 };
                heights.flat_map(Self::of_height).collect()
            }
            _ => (3..=6).flat_map(Self::of_height).filter(Self::has_the_usual_roles).collect(),
        };
        plans.into_iter().map(|plan| Self { filling, ..plan }).collect()
    }

    /// The plans that win for a few keys fewer, in a heap of some thousands.
    ///
    /// A block or a level is prepared at a loss, and pays only as its positions are filled. So the
    /// heaviest games end just before one, and a greedy move or a few more may beat the next game.
    pub fn ending_early(n: usize, extract: Extract) -> Vec<Self> {
        let filling = Filling::of(n, extract);
        let level = 1 << lg(n as u64);
        let mut plans = vec![];
        let mut add = |plan: Self, horizon: usize| {
            plans.push(Self { horizon: Some(horizon), filling, ..plan });
        };
        for plan in Self::contenders(n, filling) {
            let positions = 2 << plan.height;
            let block = n - n % positions;
            for horizon in [n, block.saturating_sub(1), block.saturating_sub(positions + 1)] {
                add(plan, horizon);
            }
        }
        // Greedy moves fall behind within a third of a level.
        if n - level < level / 3 {
            for plan in Self::contenders(level - 1, filling) {
                // A dump at the end of a level prepares nothing, and greedy moves do better there.
                let ends_in_a_dump = !plan.dumps_are_even && extract.stride() == 1;
                let last = if ends_in_a_dump { 2 << plan.height } else { 0 };
                add(plan, (level - 1).saturating_sub(last));
            }
        }
        plans
    }

    /// The plans that may win among some thousands of keys. Height 4 with the usual roles nearly always
    /// does. Late in a level it has a rival: height 3 up to 2^11 keys, and then its own other roles.
    fn contenders(n: usize, filling: Filling) -> impl Iterator<Item = Self> {
        let (is_late, is_small) = (n >> (lg(n as u64) - 1) == 3, n < 1 << 11);
        let heights = if is_late && is_small { 3..=4 } else { 4..=4 };
        let tries_both_roles = filling == Filling::Staggered || (is_late && !is_small);
        heights
            .flat_map(Self::of_height)
            .filter(move |plan| tries_both_roles || plan.has_the_usual_roles())
    }
}
