//! The integer types that generated keys can have.

use crate::{Error, Result};

/// An integer type that can hold generated keys: `u32`, `u64`, `usize`, `i32` or `i64`.
pub trait Key: Copy + Ord + Send + Sync + sealed::Modular {}

mod sealed {
    /// Arithmetic modulo the type's width. It is exact whenever the true result is a key.
    pub trait Modular {
        const LARGEST: u64;
        fn wrap(value: u64) -> Self;
        fn widen(self) -> u64;
        fn plus(self, other: Self) -> Self;
        fn times(self, other: Self) -> Self;
    }
}

macro_rules! keys {
    ($($int:ty),*) => {$(
        impl Key for $int {}

        impl sealed::Modular for $int {
            const LARGEST: u64 = <$int>::MAX as u64;

            #[inline]
            fn wrap(value: u64) -> Self {
                value as Self
            }

            #[inline]
            fn widen(self) -> u64 {
                self as u64
            }

            #[inline]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline]
            fn times(self, other: Self) -> Self {
                self.wrapping_mul(other)
            }
        }
    )*};
}

keys!(u32, u64, usize, i32, i64);

pub(super) fn check_fits<K: Key>(n: u64) -> Result<()> {
    if n > K::LARGEST {
        return Err(Error::KeyTooNarrow { n, type_name: std::any::type_name::<K>() });
    }
    Ok(())
}
