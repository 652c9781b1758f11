//! The limits on what may be asked. Each is part of the public interface.

/// The largest size that any function takes: 2^63 − 1.
pub const MAX_SIZE: u64 = i64::MAX as u64;

/// The most children that a node may have.
pub const MAX_ARITY: usize = 256;

/// The largest heap for which an input is made where no formula gives one. It limits N in a sort, and K in
/// top-k or a merge. Past it, a bracketed [`Bound`](crate::Bound) may have only its upper end.
pub const CONSTRUCTION_LIMIT: u64 = 100_000_000;

/// The largest size of a [seeded](crate::Problem::with_seed) input, a [random](crate::Solver::random) one and
/// a [mean](crate::Solver::mean).
pub const SEEDED_LIMIT: u64 = 100_000_000;

/// The largest size for [`fallback`](crate::fallback). It takes about 100 bytes of memory a key.
pub const FALLBACK_LIMIT: u64 = 10_000_000;

/// The largest size for [`Solver::heavier`](crate::Solver::heavier). Each try takes as long as a sort, so
/// it has no hope at a larger one.
pub const HEAVIER_LIMIT: u64 = 100_000;

/// The largest size for [`adversary`](crate::adversary()). It takes N²/4 bytes of memory.
pub const ADVERSARY_LIMIT: u64 = 30_000;
