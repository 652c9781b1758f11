//! Choosing a move: prepare a block of large parents, then spend it on keys from the top.
//!
//! A key near the root can be pulled only under a parent that is newer, so larger. The parents of
//! a level are cut into blocks, which alternate. Under a *dump* block go the old keys of the next
//! block, so that new keys flow in and replace them. Under that *prepared* block go keys from the
//! top. On the next level the roles swap, and the blocks are twice as wide: a prepared block has
//! left large children, just what a dump needs, and a dump has left small ones. So `blocks.rs` counts a
//! block's height back from the last level below it.
//!
//! Every choice is a valid move, so the constants here affect only how heavy the result is. They
//! were tuned by measuring.

use std::ops::Range;

use super::blocks::{Blocks, Filling, Place};
use super::board::Board;
use crate::tree::{covers, lg};

/// More of a prepared block's positions than this never go to clearing the next one.
const MOST_CLEARING: usize = 12;

/// The next move. With nothing better to do it pulls the next position's parent, which is always
/// valid; a `None` below means that.
pub(super) fn choose(blocks: Blocks, board: &Board) -> usize {
    let choice = match blocks.locate(board.next_position()) {
        None => without_blocks(board),
        Some(place) => {
            // Keys from the last few blocks are new enough to be parents.
            let fresh = board.size().saturating_sub((8 << place.height) + 3 * place.level as usize);
            let next = NextMove { board, blocks, place, fresh: fresh.max(1 << place.level) as u32 };
            if place.is_dump { next.dump() } else { next.spend() }
        }
    };
    // Where keys leave in pairs, a level can begin while the one before still lacks its last node.
    choice.filter(|&node| node <= board.len()).unwrap_or(board.next_position() / 2)
}

/// The early levels: take from the top if possible, and otherwise
/// raise the parents just ahead.
fn without_blocks(board: &Board) -> Option<usize> {
    let (parent, level) = (board.next_position() / 2, lg(board.next_position() as u64));
    let depth = (2 * level / 3).min(level.saturating_sub(3)).min(10);
    board.best_near_top(depth).or_else(|| {
        let lefts = (1..=level.max(8) as usize - 6).map(|ahead| (parent / 2 + ahead) * 2);
        let lefts = lefts.filter(|&left| left + 1 < 1 << level);
        let smaller = lefts.map(|left| left + usize::from(board.at(left + 1) < board.at(left)));
        smaller.chain([parent | 1]).find(|&node| board.at(node) <= board.cap())
    })
}

impl Place {
    fn parents(self, block: usize) -> Range<usize> {
        below(block, self.height)
    }
}

fn below(node: usize, levels: u32) -> Range<usize> {
    node << levels..(node + 1) << levels
}

struct NextMove<'a> {
    board: &'a Board,
    blocks: Blocks,
    place: Place,
    /// Smaller keys are old.
    fresh: u32,
}

impl NextMove<'_> {
    /// Whether `block` will have children on this level, and so is worth preparing.
    fn is_ahead(&self, block: usize) -> bool {
        let first_position = 2 * self.place.parents(block).start;
        first_position < 2 << self.place.level && first_position <= self.blocks.n
    }

    fn old_ancestors(&self, block: usize) -> impl Iterator<Item = usize> {
        let ancestors = std::iter::successors(Some(block / 2), |node| Some(node / 2));
        ancestors.take_while(|&node| node > 0 && self.board.at(node) < self.fresh)
    }

    /// The levels of `block`, from its top.
    fn rows(&self, block: usize) -> impl Iterator<Item = Range<usize>> + use<> {
        (0..=self.place.height).map(move |levels| below(block, levels))
    }

    /// The largest old key that can be pulled from in or above `block`.
    fn clear(&self, block: usize) -> Option<usize> {
        let parent = self.board.next_position() as u64 / 2;
        let above = self.old_ancestors(block).filter(|&node| !covers(node as u64, parent));
        let rows = self.rows(block).chain(above.map(|node| node..node + 1));
        self.board.largest_valid(rows, self.fresh)
    }

    /// The first old key under `node` that can be pulled without pushing another one down, right
    /// subtrees first. The newest keys then reach the left parents, which get children while the
    /// shallowest keys are still in place.
    fn clear_from_the_right(&self, node: usize) -> Option<usize> {
        let key = self.board.at(node);
        if key < self.fresh {
            return (key <= self.board.cap()).then_some(node);
        }
        let is_inner = lg(node as u64) + 1 < self.place.level;
        let mut children = [2 * node + 1, 2 * node];
        // The block's first parent gets a child before the dump's last move, so it must not come last.
        if self.blocks.filling == Filling::Staggered && lg(node as u64) + 2 == self.place.level {
            children.reverse();
        }
        children.into_iter().filter(|_| is_inner).find_map(|child| self.clear_from_the_right(child))
    }

    fn near_top(&self, depth: u32) -> Option<usize> {
        self.board.best_near_top(depth.min(self.place.level))
    }

    fn dump(&self) -> Option<usize> {
        let block = self.place.block;
        if self.is_ahead(block + 1) {
            // Pulling the parent itself draws old ancestors into the dump, where they do no harm.
            if block.is_multiple_of(2) && self.old_ancestors(block).next().is_some() {
                return None;
            }
            match self.clear(block + 1) {
                Some(above) if above <= block => return Some(above),
                Some(inside) => return self.clear_from_the_right(block + 1).or(Some(inside)),
                None => {}
            }
        }
        self.spare()
    }

    /// A dump's move with no key to clear. Anywhere but under a prepared block that is spent, it would
    /// leave a new key for the next level to clear. If there is no such level, it takes a key from high in
    /// the last dump, which climbs further than a leaf's. Annealed games do that in nearly every dump.
    fn spare(&self) -> Option<usize> {
        let Place { level, height, block, .. } = self.place;
        let is_last = 2 * self.board.next_position() > self.blocks.n;
        let mut last_dump = self.rows(block.saturating_sub(2).max(1)).flatten();
        let high = || {
            last_dump
                .find(|&node| self.board.at(node) <= self.board.cap())
                .or_else(|| self.near_top(6))
        };
        let spent = [1, 3, 5].into_iter().map(|back| below(block.saturating_sub(back), height + 1));
        let spent = spent.filter(|positions| {
            positions.start >> level == 1 && positions.end <= self.board.len() + 1
        });
        is_last.then(high).flatten().or_else(|| self.board.largest_valid(spent, u32::MAX))
    }

    fn spend(&self) -> Option<usize> {
        let (position, target) = (self.board.next_position(), self.place.block + 2);
        let (filling, is_right) = (self.blocks.filling, position % 2 == 1);
        let is_first_position = is_right == (filling == Filling::RightFirst);
        // A parent that was left old makes way for a new one, and its second child is good.
        if self.board.cap() < self.fresh
            && is_first_position
            && self.board.at(position / 4) >= self.fresh
        {
            return None;
        }
        let later = 2 * self.place.parents(self.place.block).end - position - 1;
        let is_overtaken = filling == Filling::Staggered && is_right && later > 0;
        let positions_left = later + usize::from(!is_overtaken);
        // A block that shares its ancestors with the dump does best with one old key left in it.
        if positions_left <= MOST_CLEARING
            && self.place.height > 0
            && self.is_ahead(target)
            && self.beyond_the_dump(target) >= positions_left + target % 2
            && let found @ Some(_) = self.clear(target)
        {
            return found;
        }
        self.near_top(self.place.height + 6)
    }

    /// How many old keys of `target` the dump before it has no room for under a large enough parent.
    fn beyond_the_dump(&self, target: usize) -> usize {
        let key = |node| self.board.at(node);
        let mut old = Vec::with_capacity(4 << self.place.height);
        self.rows(target).for_each(|row| old.extend(row.map(key).filter(|&key| key < self.fresh)));
        // Ancestors that it shares with the dump fit in any position.
        old.extend(
            self.old_ancestors(target).map(|node| if target % 2 == 1 { 0 } else { key(node) }),
        );
        let mut caps = Vec::from_iter(self.place.parents(target - 1).map(key));
        old.sort_unstable();
        caps.sort_unstable();
        let mut positions = caps.iter().rev().flat_map(|cap| [cap; 2]).peekable();
        old.iter().rev().filter(|&key| positions.next_if(|&cap| cap >= key).is_none()).count()
    }
}
