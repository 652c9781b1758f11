//! Counting heaps by their loss, one size at a time, with equal states merged.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::Progress;
use super::rules::Rules;
use super::state::{Code, Small};
use super::table::Table;
use crate::Result;

/// Packed, because an aligned `u128` would nearly double a table entry.
#[derive(Clone, Copy, Default)]
#[repr(Rust, packed)]
struct Count(u128);

/// The number of heaps at each loss up to `budget`. There are fewer than 32! < 2^118 heaps, so no
/// sum overflows.
pub(super) fn heaps_by_loss(
    rules: &Rules,
    budget: u8,
    progress: Progress,
) -> Result<BTreeMap<u8, u128>> {
    let mut layer = Table::<(Code, u8), Count>::new();
    layer.update((rules.encode(&Small::ONE), 0), |_| Count(1))?;
    let done = AtomicU64::new(0);
    for len in 1..rules.n {
        let (next, shards) = (Table::new(), layer.into_shards());
        let total = (shards.len() * (rules.n - 1)) as u64;
        shards.into_par_iter().try_for_each(|shard| {
            for ((code, spent), Count(heaps)) in shard {
                let heap = rules.decode(code, len);
                for (loss, index) in rules.moves(&heap).take_while(|m| m.0 <= budget - spent) {
                    let key = (rules.encode(&heap.pulled(index)), spent + loss);
                    next.update(key, |Count(before)| Count(before + heaps))?;
                }
            }
            progress(done.fetch_add(1, Relaxed) + 1, total);
            Ok(())
        })?;
        layer = next;
    }
    let mut by_loss = BTreeMap::new();
    for ((_, loss), Count(heaps)) in layer.into_shards().into_iter().flatten() {
        *by_loss.entry(loss).or_default() += heaps;
    }
    Ok(by_loss)
}
