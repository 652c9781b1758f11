//! The one way from a question to its answer.
//!
//! A [`Solver`] turns a [`Problem`](crate::Problem) and a size into a `Question`. One of two functions
//! answers it. **Read those first**, since they say what answers what:
//!
//! - `sorts::answer`, where the heap is filled with all the keys and then emptied.
//! - `later_keys::answer`, for top-k and merges. It builds on the sort of the keys that fill the heap.
//!
//! Each begins with the upper end of `upper.rs`, and tries a few methods until the two ends meet. A method
//! offers an input or brings the upper end down, and asks no other question. The first test in
//! `tests/core/solver.rs` has an example of each outcome. A file imports only from the rows below its own:
//!
//! | Files | Their job |
//! |---|---|
//! | `shorthands`, `offline` | The solver's methods on a `Problem`, and what `examples/records` needs |
//! | `solver` | The public entry |
//! | `searches`, `lightest`, `standing`, `typical`, `verify` | What a caller may want besides a bound |
//! | `inputs` | The keys behind a lower end |
//! | `answer` | Chooses between the next two |
//! | `later_keys` | What answers top-k or a merge |
//! | `sorts` | What answers a sort |
//! | `constructed`, `turns`, `states`, `exhaustive`, `annealed` | The methods that make or search inputs |
//! | `recorded`, `predicted` | Stored inputs, and those whose cost a formula predicts |
//! | `theorem` | Inputs that are proved to attain the upper end |
//! | `ends` | The two ends while they are narrowed |
//! | `upper` | The upper end, by arithmetic |
//! | `question`, `bound` | What is asked, and what is answered |
//!
//! `docs/reference/glossary.md` has the project's terms. These are the solver's own:
//!
//! | Term | Meaning |
//! |---|---|
//! | limit | A cost that one step or one phase cannot pass. In names such as `search_limit` it is a size |
//! | held keys | The K keys that fill the heap. The others are the later keys, each of which has a *turn* |
//! | family | The children of one node |
//! | share | What one phase costs |
//! | to unbuild | To find an array from which the build makes a given heap, at a high cost |
//! | stretched input | A long input with later keys, held as a short one in which a block repeats |
//! | lagging heap | The heap in which the smallest few keys, the *laggards*, keep to the last slots, so that every pop sinks far |

mod annealed;
mod answer;
mod bound;
mod constructed;
mod ends;
mod exhaustive;
mod inputs;
mod later_keys;
mod lightest;
pub mod offline;
mod predicted;
mod question;
mod recorded;
mod searches;
mod shorthands;
mod solver;
mod sorts;
mod standing;
mod states;
mod theorem;
mod turns;
mod typical;
mod upper;
mod verify;

pub use bound::{Bound, Method, Status};
pub use lightest::Lightest;
pub use searches::{Heavier, Optimum};
pub use solver::Solver;
pub use standing::Standing;
pub use typical::Mean;
pub use verify::Verification;
