//! The paper's closed forms, for the classic sort of distinct keys. They predict costs, and run no sort.
//!
//! `s₂(N)` is the number of ones in N's binary form, and `e₂(N)` the number of its trailing zeros.
//! [`game`](crate::game) explains moves, credits, losses and payoffs, and the strategies `par` and `win(N)`.
//!
//! Integer results are exact for every `u64` size. Those in floating point are for plots and
//! cross-checks, never for an answer.
//!
//! ```
//! use heapworst::formula::{extract_max, upper_payoff, win_loss};
//!
//! assert_eq!(extract_max(500), upper_payoff(500) - u128::from(win_loss(500)));
//! ```

mod classic;
mod function;
mod real;
mod steps;

pub use classic::{build_max, c, digit_term, extract_max, par_payoff};
pub use function::{Function, Value};
pub use real::log2_factorial;
pub(crate) use real::{epsilon, epsilon_form, kw_build, kw_extract};

pub use steps::{delayed_loss, max_credit, par_loss, sift_max, upper_payoff, win_loss};
pub(crate) use steps::{pair_max, sum_of_depths};
