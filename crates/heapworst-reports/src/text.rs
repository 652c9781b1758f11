//! Small pieces of text for people.

use itertools::Itertools;

pub use heapworst_pictures::words::grouped;

/// Such as `1 key` or `1,000 keys`. `things` is a plural that ends in s.
pub fn quantity(number: impl Into<u128>, things: &str) -> String {
    match number.into() {
        1 => format!("1 {}", things.strip_suffix('s').unwrap_or(things)),
        number => format!("{} {things}", grouped(number)),
    }
}

/// Items with `separator` between them.
pub fn joined<T: std::fmt::Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().join(separator)
}
