//! Consecutive keys in O(1) time each.
//!
//! Block `b` is the positions `b·B ..= b·B + B − 1`: the nodes `log₂B` levels below node `b`.
//! Away from a level's ends, the key at each offset is an affine function of `b`.
//! `docs/theory/generator.md` proves this and locates the exceptions, which are filled in by position.

use super::schedule::HEAD;
use super::{Key, Layout};
use crate::sort::sorted_by_key;
use crate::tree::{descendants, lg};

/// log₂B. A block has about as many exceptions whatever its size, and this one still fits a cache.
pub(super) const BLOCK_BITS: u32 = 14;
/// A block without a template is filled by blocks that have so many bits fewer.
const FINER: u32 = 4;

/// The blocks that share one [`Template`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Region {
    /// The depth of node `b`.
    depth: u32,
    /// The height of node `b`.
    height: u32,
}

/// The affine functions of a region: block `b` holds `keys + b·slopes`.
#[derive(Clone, Debug)]
struct Template<K> {
    region: Region,
    keys: Vec<K>,
    slopes: Vec<K>,
    /// In the order of their `zeros`.
    exceptions: Vec<Exception>,
}

/// An offset whose key is not affine where `b` has so many trailing `zeros`, or more.
#[derive(Clone, Copy, Debug)]
struct Exception {
    zeros: u32,
    offset: usize,
    /// `(W, x)`, if the key surely reached node `b` in the move that pulled position `b·W + x`.
    reached: Option<(u64, u64)>,
}

impl Exception {
    fn key(self, layout: Layout, block: u64, bits: u32) -> u64 {
        match self.reached {
            Some((width, x)) => layout.held(block, block * width + x + layout.schedule.lag()),
            None => layout.key((block << bits) + self.offset as u64),
        }
    }
}

/// Fills slices from a layout, keeping its template from call to call.
#[derive(Clone, Debug)]
pub(super) struct Bulk<K> {
    layout: Layout,
    bits: u32,
    template: Option<Template<K>>,
    finer: Option<Box<Self>>,
}

impl<K: Key> Bulk<K> {
    pub fn new(layout: Layout, bits: u32) -> Self {
        Self {
            layout,
            bits,
            template: None,
            finer: (bits > 2 * FINER).then(|| Box::new(Self::new(layout, bits - FINER))),
        }
    }

    /// Writes the keys from position `first` on. They all lie within `1..=n`.
    pub fn fill(&mut self, mut first: u64, mut out: &mut [K]) {
        let size = 1 << self.bits;
        while !out.is_empty() {
            let (block, offset) = (first >> self.bits, (first % size as u64) as usize);
            let has_four = offset == 0
                && out.len() >= 4 * size
                && self.region_of(block).is_some_and(|own| self.region_of(block + 3) == Some(own));
            let len = if has_four { 4 * size } else { out.len().min(size - offset) };
            let (part, rest) = out.split_at_mut(len);
            self.fill_within_region(first, offset, part);
            first += len as u64;
            out = rest;
        }
    }

    /// `out` is a part of one block, or four whole ones.
    fn fill_within_region(&mut self, first: u64, offset: usize, out: &mut [K]) {
        let (layout, bits, block) = (self.layout, self.bits, first >> self.bits);
        let Some(template) = self.template_at(block, out.len()) else {
            if let Some(finer) = &mut self.finer {
                return finer.fill(first, out);
            }
            for (key, position) in out.iter_mut().zip(first..) {
                *key = K::wrap(layout.key(position));
            }
            return;
        };
        template.write(K::wrap(block), offset, out);
        for (out, block) in out.chunks_mut(1 << bits).zip(block..) {
            let zeros = block.trailing_zeros();
            for exception in template.exceptions.iter().take_while(|e| e.zeros <= zeros) {
                let index = exception.offset.checked_sub(offset);
                if let Some(key) = index.and_then(|index| out.get_mut(index)) {
                    *key = K::wrap(exception.key(layout, block, bits));
                }
            }
        }
    }

    /// The template for `block`, unless it has none or `wanted` keys cannot repay it.
    fn template_at(&mut self, block: u64, wanted: usize) -> Option<&Template<K>> {
        let region = self.region_of(block)?;
        if self.template.as_ref().is_none_or(|template| template.region != region) {
            if wanted < 1 << self.bits >> 2 {
                return None;
            }
            self.template = Some(Template::new(self.layout, self.bits, region));
        }
        self.template.as_ref()
    }

    /// `None` for the first and last block of a level, and for those above the heap's last keys.
    fn region_of(&self, block: u64) -> Option<Region> {
        if block < 2 || block.is_power_of_two() || (block + 1).is_power_of_two() {
            return None;
        }
        let (n, depth) = (self.layout.n, lg(block));
        let levels = lg(n) - depth;
        let last_level = descendants(block, levels);
        if last_level.end() + self.layout.schedule.lag() < n {
            Some(Region { depth, height: levels })
        } else if *last_level.start() > n {
            Some(Region { depth, height: levels - 1 })
        } else {
            None
        }
    }
}

impl<K: Key> Template<K> {
    fn new(layout: Layout, bits: u32, region: Region) -> Self {
        let (mut keys, mut slopes, mut exceptions) = (vec![], vec![], vec![]);
        let depth = u64::from(region.depth);
        for offset in 0..1_u64 << bits {
            let (below, node) = if layout.unbuilt && offset > 0 {
                let zeros = offset.trailing_zeros();
                (region.height - zeros, offset >> zeros << (region.height - bits))
            } else {
                (bits, offset)
            };
            let (width, pulled) = trace_to_top(node, below, region.height);
            keys.push(K::wrap((pulled + layout.schedule.lag() + 1).wrapping_sub(depth)));
            slopes.push(K::wrap(width));
            let is_always = offset == 0 || width < depth + HEAD + 2;
            if is_always || pulled < depth {
                exceptions.push(Exception {
                    zeros: if is_always { 0 } else { pulled as u32 + 1 },
                    offset: offset as usize,
                    reached: (offset > 0 && width >= HEAD + 2).then_some((width, pulled)),
                });
            }
        }
        let exceptions = sorted_by_key(exceptions, |exception| exception.zeros);
        Self { region, keys, slopes, exceptions }
    }

    /// Writes the affine keys from `offset` in `block` on.
    fn write(&self, block: K, offset: usize, out: &mut [K]) {
        let size = self.keys.len();
        let pairs = self.keys[offset..].iter().zip(&self.slopes[offset..]);
        let keys = pairs.map(|(key, &slope)| (key.plus(slope.times(block)), slope));
        if out.len() <= size {
            return out.iter_mut().zip(keys).for_each(|(out, (key, _))| *out = key);
        }
        // Four blocks share one reading of the template, and memory takes four streams faster than one.
        let (front, back) = out.split_at_mut(2 * size);
        let ((a, b), (c, d)) = (front.split_at_mut(size), back.split_at_mut(size));
        for ((((a, b), c), d), (key, slope)) in a.iter_mut().zip(b).zip(c).zip(d).zip(keys) {
            *a = key;
            *b = a.plus(slope);
            *c = b.plus(slope);
            *d = c.plus(slope);
        }
    }
}

/// Follows a key back to the move that brought it to node `b`, assuming only regular moves.
///
/// All is relative to `b`: the key ends `below` levels down, in the `node`-th place from the left
/// (from 0), and the leaves are `levels` down. The move pulled position `b·width + pulled`.
fn trace_to_top(mut node: u64, mut below: u32, mut levels: u32) -> (u64, u64) {
    let mut pulled = *descendants(node, levels - below).end();
    // The key reached `node` in the move that pulled the `pulled`-th node, `levels` down.
    // Once so many pulls under `node` came before, each level up is just one pull earlier.
    while pulled - (node << (levels - below)) < below.into() {
        (node, below) = (node / 2, below - 1);
        if pulled > node << (levels - below) {
            pulled -= 1;
        } else {
            // That was this level's first pull under the parent. Its key is a level older.
            levels -= 1;
            pulled = *descendants(node, levels - below).end();
        }
    }
    (1 << levels, pulled - u64::from(below))
}
