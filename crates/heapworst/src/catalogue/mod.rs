//! The heaps and libraries that have names. It solves nothing.

mod heaps;
mod libraries;
mod lookup;
mod model;

pub use libraries::Evidence;
pub use model::Model;
