//! The questions that users ask, answered by formulas, generators and sorts together.

mod bound;
mod catalogue;
mod contest;
mod exhaust;
mod named;
mod problem;
mod proved;
mod solve;
mod verify;
mod witnesses;

pub use bound::{Bound, Status};
pub use exhaust::Optimum;
pub use named::{Evidence, Model, Order};
pub use problem::Problem;
pub use solve::Lightest;
pub use verify::Verification;
