//! The one way from a question to its answer.
//!
//! A [`Solver`] turns a [`Problem`] and a size into a `Question`, and asks it of a `Context`, which
//! holds all that the work may use. Then:
//!
//! 1. `upper.rs` adds up the limits of the workload's steps.
//! 2. `ladder.rs` tries its methods in order. Each lives in `methods/`, and offers an input or brings
//!    the upper end down. That file's table says which method answers which problem and size.
//! 3. `ends.rs` keeps the two ends, and gives the [`Status`] that follows from them.
//!
//! `tuning.rs` has the sizes at which the solver changes its ways.
//!
//! `docs/reference/glossary.md` has the project's terms. These are the solver's own:
//!
//! | Term | Meaning |
//! |---|---|
//! | limit | A cost that one step or one phase cannot pass. In names such as `search_limit` it is a size |
//! | held keys | The K keys that fill the heap. The others are the later keys |
//! | family | The children of one node |
//! | sort | A workload with no later keys |
//! | effort | How much work a question may take |
//! | plan | One way to grow a heavy heap by undoing pops, from `construct/plans.rs`. The public [`Plan`] is a script's |
//! | pattern, cycle | One way to undo the later keys' turns: if they replace the root, and if they pop and push |
//! | stretched input | A long input with later keys, held as a short one in which a block repeats |
//! | lagging heap | The heap in which the smallest few keys, the *laggards*, keep to the last slots, so that every pop sinks far |
//! | chain | The inputs for a range of sizes, each made from the one before. One size is a *link* |
//! | walk | A search backwards through a small sort's steps, which may run out of guesses |
//! | fade | A range of sizes over which some work shrinks to nothing |
//! | baseline | The effort, or the answer, without the work that is fading |

mod bound;
mod context;
mod ends;
mod ladder;
mod lightest;
mod merge;
mod methods;
mod problem;
mod question;
mod running;
mod script;
mod searches;
mod shorthands;
mod solver;
mod standing;
mod tuning;
mod upper;
mod verify;
mod ways;
mod witnesses;

pub use bound::{Bound, Status};
pub use context::Cache;
pub use lightest::Lightest;
pub use problem::Problem;
pub use script::{Counterexample, Fault, Name, Outcome, Plan, ScriptRun};
pub use searches::Optimum;
pub use solver::Solver;
pub use standing::{Standing, Upper};
pub use verify::Verification;
