//! The words and JSON fields that the commands' reports share.

use heapworst::{Bound, Counts, Phase, Problem};
use serde_json::{Value, json};

use super::grouped;

fn phase_name(phase: Phase) -> &'static str {
    match phase {
        Phase::Build => "build",
        Phase::Extract => "extract",
        _ => "all",
    }
}

/// What is counted.
pub fn unit(_problem: Problem) -> &'static str {
    "comparisons"
}

/// Such as `N = 500, classic, extract phase`.
pub fn heading(problem: Problem, n: u64) -> String {
    let phase = match problem.phase() {
        Phase::All => String::new(),
        phase => format!(", {} phase", phase_name(phase)),
    };
    format!("N = {}, classic{phase}", grouped(n))
}

/// Such as `986 + 6,967 = 7,953`, or one phase's number.
pub fn sum(counts: Counts, phase: Phase) -> String {
    let total = grouped(counts.of(phase));
    match phase {
        Phase::All => format!("{} + {} = {total}", grouped(counts.build), grouped(counts.extract)),
        _ => total,
    }
}

/// The fields that say what was measured, followed by `fields`.
pub fn problem_fields(problem: Problem, fields: Value) -> Value {
    let mut all = json!({
        "model": "classic",
        "phase": phase_name(problem.phase()),
        "cost": unit(problem),
    });
    if let (Value::Object(all), Value::Object(fields)) = (&mut all, fields) {
        all.extend(fields);
    }
    all
}

/// The fields for some `counts`, real or predicted, beside their bound.
pub fn bound_fields(problem: Problem, n: u64, counts: Option<Counts>, bound: &Bound) -> Value {
    let fields = json!({
        "n": n,
        "build": counts.map(|counts| counts.build),
        "extract": counts.map(|counts| counts.extract),
        "total": counts.map(|counts| counts.of(problem.phase())),
        "upper": bound.upper(),
        "status": bound.status().name(),
    });
    problem_fields(problem, fields)
}
