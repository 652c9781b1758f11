//! Closed forms. They predict counts; only a sort makes one.

mod classic;

pub use classic::{build_max, extract_max};
