//! The models and the libraries, and their names. It solves nothing.

mod heaps;
mod libraries;
mod library;
mod lookup;
mod model;
mod unclear;

pub use library::Evidence;
pub use model::Model;
