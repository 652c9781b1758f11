//! Trees and charts.

mod terminal;

pub use terminal::tree_text;
