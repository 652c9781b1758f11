//! The questions that users ask, answered by theory, generators, searches and sorts together.

mod bound;
mod candidates;
mod heaviest;
mod lagging;
mod lightest;
mod maximum;
mod problem;
mod script;
mod searches;
mod solver;
mod top;
mod verify;
mod witnesses;

pub use bound::{Bound, Status};
pub use lightest::Lightest;
pub use problem::Problem;
pub use script::{Outcome, ScriptRun};
pub use searches::Optimum;
pub use solver::Solver;
pub use verify::Verification;
