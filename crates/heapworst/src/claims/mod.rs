//! The paper's formulas, lemmas, theorems and examples, recomputed.
//!
//! ```no_run
//! let claims = heapworst::claims::recompute()?;
//! assert!(claims.iter().all(|claim| claim.is_accounted_for()));
//! # Ok::<(), heapworst::Error>(())
//! ```

mod claim;
mod evidence;
mod examples;
mod formulas;
mod lemmas;
mod operations;
mod related;
mod strategies;

pub use claim::Claim;
use evidence::Evidence;

use crate::{Problem, Result, Solver, formula};

/// Recomputes every claim. It takes a few seconds.
pub fn recompute() -> Result<Vec<Claim>> {
    recompute_by(Problem::default().solver())
}

/// [`recompute`], with the progress, the cancelling and the threads of `solver`. Its problem does
/// not matter.
pub fn recompute_by(solver: Solver) -> Result<Vec<Claim>> {
    try_formulas(solver, formula::build_max, formula::extract_max)
}

/// [`recompute`], with the caller's formulas in place of the paper's two maxima.
pub fn recompute_with(build: fn(u64) -> u128, extract: fn(u64) -> u128) -> Result<Vec<Claim>> {
    try_formulas(Problem::default().solver(), build, extract)
}

fn try_formulas(
    solver: Solver,
    build: fn(u64) -> u128,
    extract: fn(u64) -> u128,
) -> Result<Vec<Claim>> {
    let evidence = Evidence::gather(solver, build, extract)?;
    let groups = [
        operations::claims(&evidence)?,
        strategies::claims(&evidence)?,
        lemmas::claims(&evidence),
        formulas::claims(&evidence)?,
        related::claims(&evidence),
        examples::claims(&evidence, solver)?,
    ];
    Ok(groups.concat())
}
