//! Counting heaps by their loss, one size at a time, with equal states merged.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::rules::Rules;
use super::state::Code;
use super::table::Table;
use crate::Result;
use crate::watch::Watch;

/// Packed, because an aligned `u128` would nearly double a table entry.
#[derive(Clone, Copy, Default)]
#[repr(Rust, packed)]
struct Count(u128);

/// The number of heaps at each loss up to `budget`. There are fewer than 32! < 2^118 heaps, so no
/// sum overflows.
pub(super) fn heaps_by_loss(rules: &Rules, budget: u8, watch: Watch) -> Result<BTreeMap<u8, u128>> {
    let mut layer = Table::<(Code, u8), Count>::new();
    layer.update((rules.encode(&rules.start), 0), |_| Count(1))?;
    let (done, sizes) = (AtomicU64::new(0), (rules.start.len()..rules.n).step_by(rules.stride));
    for len in sizes.clone() {
        let (next, shards) = (Table::new(), layer.into_shards());
        let total = (shards.len() * sizes.len()) as u64;
        let outcomes = watch.share_out(shards.into_iter(), |shard| {
            watch.check()?;
            for ((code, spent), Count(heaps)) in shard {
                let outcome =
                    rules.each_move(&rules.decode(code, len), budget - spent, |loss, heap| {
                        let added = next.update((rules.encode(heap), spent + loss), |Count(n)| {
                            Count(n + heaps)
                        });
                        added.map_or_else(Break, Continue)
                    });
                outcome.break_value().map_or(Ok(()), Err)?;
            }
            watch.report(done.fetch_add(1, Relaxed) + 1, total)
        });
        outcomes.into_iter().collect::<Result<()>>()?;
        layer = next;
    }
    let mut by_loss = BTreeMap::new();
    for ((_, loss), Count(heaps)) in layer.into_shards().into_iter().flatten() {
        *by_loss.entry(loss).or_default() += heaps;
    }
    Ok(by_loss)
}
