//! A hash table that threads share, and that reports a lack of memory instead of aborting.

use std::hash::{BuildHasher, Hash};
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Error, Result};

const SHARDS: usize = 256;

pub(super) struct Table<K, V>(Vec<Mutex<FxHashMap<K, V>>>);

impl<K: Hash + Eq, V: Copy + Default> Table<K, V> {
    pub fn new() -> Self {
        Self((0..SHARDS).map(|_| Mutex::default()).collect())
    }

    fn shard(&self, key: &K) -> MutexGuard<'_, FxHashMap<K, V>> {
        // The maps use the hash's lowest and highest bits, so the shard takes middle ones.
        let shard = (FxBuildHasher.hash_one(key) >> 40) as usize % SHARDS;
        self.0[shard].lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The value for `key`, or the default.
    pub fn get(&self, key: &K) -> V {
        self.shard(key).get(key).copied().unwrap_or_default()
    }

    pub fn update(&self, key: K, change: impl FnOnce(V) -> V) -> Result<()> {
        let mut shard = self.shard(&key);
        let bytes = (2 * shard.len() * SHARDS * size_of::<(K, V)>()) as u128;
        shard.try_reserve(1).map_err(|_| Error::OutOfMemory { bytes })?;
        let value = shard.entry(key).or_default();
        *value = change(*value);
        Ok(())
    }

    pub fn into_shards(self) -> Vec<FxHashMap<K, V>> {
        let open = |shard: Mutex<_>| shard.into_inner().unwrap_or_else(PoisonError::into_inner);
        self.0.into_iter().map(open).collect()
    }
}
