//! The questions that users ask, answered by formulas, generators and sorts together.

mod bound;
mod exhaust;
mod problem;
mod verify;

pub use bound::{Bound, Status};
pub use exhaust::Optimum;
pub use problem::Problem;
pub use verify::Verification;
