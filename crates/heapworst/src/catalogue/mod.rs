//! The models and the libraries, and their names. It solves nothing.

mod heaps;
mod libraries;
mod lookup;
mod model;

pub use libraries::Evidence;
pub use model::Model;
