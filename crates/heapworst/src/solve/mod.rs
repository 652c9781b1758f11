//! The one way from a question to its answer.
//!
//! A [`Solver`] turns a [`Problem`] and a size into a `Question`, and asks it of a `Context`, which
//! holds all that the work may use. The context climbs the ladder once:
//!
//! 1. `upper.rs` adds up the limits of the workload's steps. No input costs more.
//! 2. `ladder.rs` tries its methods in order. Each lives in `lower/`, and offers an input or brings
//!    the upper end down. That file's table says which method answers which problem and size.
//! 3. `ends.rs` keeps the two ends, and gives the [`Status`] that follows from them.
//!
//! Every size at which the solver changes its ways is in `tuning.rs`.

mod bound;
mod context;
mod ends;
mod ladder;
mod lightest;
mod lower;
mod problem;
mod question;
mod script;
mod searches;
mod shorthands;
mod solver;
mod standing;
mod tuning;
mod upper;
mod verify;
mod witnesses;

pub use bound::{Bound, Status};
pub use context::Cache;
pub use lightest::Lightest;
pub use problem::Problem;
pub use script::{Outcome, ScriptRun};
pub use searches::Optimum;
pub use solver::Solver;
pub use standing::{Standing, Upper};
pub use verify::Verification;
