//! Other worst cases of the classic sort, whose sifts are scattered. `docs/theory/generator.md` shows why
//! each costs the maximum. The keys for a seed never change, and nor may the use of random numbers here.

use crate::error::try_vec;
use crate::formula::{c, sift_max};
use crate::game::Strategy;
use crate::random::Random;
use crate::sort::Shape;
use crate::tree::{children, level_start, slot};
use crate::watch::Watch;
use crate::{Phase, Result};

/// A move samples leaves in batches, until a batch holds a valid one.
const SAMPLES: usize = 16;
const BATCHES: usize = 8;

/// A worst case of `n` keys, of which the heap holds `k`.
pub(crate) fn seeded(
    n: usize,
    k: usize,
    phase: Phase,
    seed: u64,
    watch: Watch,
) -> Result<Vec<u32>> {
    let (mut keys, mut random) = (try_vec(1, n as u64)?, Random(seed));
    play(&mut keys[..k], &mut random, watch)?;
    for later in 0..n - k {
        watch.check()?;
        let end = costliest_end(1, k, &mut random);
        Shape::BINARY.unreplace(&mut keys, n - later, end, (k + later + 1) as u32);
    }
    if phase != Phase::Extract || k < n {
        for top in 1..=k / 2 {
            watch.check()?;
            Shape::BINARY.unsift(&mut keys, top, costliest_end(top, k, &mut random));
        }
    }
    Ok(keys)
}

/// A random leaf at which a sift from `node` costs its most.
fn costliest_end(mut node: usize, len: usize, random: &mut Random) -> usize {
    let mut bits = random.next();
    while 2 * node <= len {
        let (left, limit) = (2 * node, |node: usize| sift_max(node as u64, len as u64));
        node = left + usize::from(bits & 1 == 1 && left < len && limit(left + 1) == limit(left));
        bits >>= 1;
    }
    node
}

/// Plays as `win(N)` does at the ends of each level, and at random between them.
fn play(keys: &mut [u32], random: &mut Random, watch: Watch) -> Result<()> {
    let n = keys.len();
    let opening = Strategy::Win.play(n.min(7) as u64)?;
    keys.iter_mut().zip(opening.heap().keys()).for_each(|(slot, &key)| *slot = key);
    // Where the two keys in reserve are, the smaller first.
    let mut reserve = [7, 6];
    for len in 7..n {
        if len % 4096 == 0 {
            watch.report(len as u64, n as u64)?;
        }
        let start = level_start(len as u64) as usize;
        let is_greedy = start == level_start(n as u64) as usize && c(n as u64);
        let has_sibling = |node: &usize| children(*node as u64 / 2, len as u64) == 2;
        let node = match (len - start, is_greedy) {
            (0, _) => reserve[0],
            (1, true) => {
                // The key 4 takes the place of 2 in the reserve.
                reserve[1] = len / 2;
                len / 2
            }
            (1, false) => reserve[1],
            (2, false) => start + 1,
            (offset, false) if offset >= start - 1 => reserve[start - offset],
            _ => {
                // The first leaf of a full level keeps the key 4 for the next.
                let (first, last) = (start + 2, (len - 1) | 1);
                let cap = keys[slot(len.div_ceil(2))];
                let mut batch = || {
                    let sampled = (0..SAMPLES).map(|_| first + random.below(last + 1 - first));
                    let valid =
                        sampled.map(|node| (keys[slot(node)], node)).filter(|&(key, _)| key <= cap);
                    valid.max().map(|(_, node)| node)
                };
                let sampled = (0..BATCHES).find_map(|_| batch());
                sampled.or(reserve.into_iter().find(has_sibling)).unwrap_or(len)
            }
        };
        Shape::BINARY.unreplace(keys, len + 1, node, len as u32 + 1);
        reserve = reserve.map(|place| if place == node { len + 1 } else { place });
    }
    Ok(())
}
