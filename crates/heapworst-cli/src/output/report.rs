//! The words and JSON fields that the commands' reports share.

use heapworst::{Bound, Error, Phase, Problem};
use serde_json::{Value, json};

use super::{grouped, joined};

/// What is counted.
pub fn unit(problem: Problem) -> &'static str {
    problem.cost().name()
}

/// A bound, or `None` if the heap has none.
pub fn known(bound: heapworst::Result<Bound>) -> heapworst::Result<Option<Bound>> {
    match bound {
        Err(Error::NoBound { .. }) => Ok(None),
        bound => bound.map(Some),
    }
}

/// The phases that a whole run is the sum of. One phase alone has none.
fn parts(problem: Problem) -> impl Iterator<Item = Phase> {
    let is_part = move |&part: &Phase| {
        problem.phase() == Phase::All && (part != Phase::Select || problem.top().is_some())
    };
    [Phase::Build, Phase::Select, Phase::Extract].into_iter().filter(is_part)
}

/// What each phase cost, or is predicted to.
pub trait Shares {
    fn share(&self, phase: Phase) -> Option<u128>;

    /// Such as `986 + 6,967 = 7,953`, or one phase's number.
    fn sum(&self, problem: Problem) -> String {
        let share = |phase| self.share(phase).map(grouped).unwrap_or_default();
        let sum = joined(parts(problem).map(share), " + ");
        format!("{sum}{}{}", if sum.is_empty() { "" } else { " = " }, share(problem.phase()))
    }

    /// A line for each measured phase, one called `total_name` for their sum, and one for `upper`.
    fn lines(&self, problem: Problem, total_name: &str, upper: Option<u128>) -> String {
        let (phase, parts) =
            (problem.phase(), parts(problem).map(|part| (part.name(), self.share(part))));
        let rows = parts.chain([(total_name, self.share(phase)), ("upper", upper)]);
        let rows = Vec::from_iter(rows.filter_map(|(name, value)| Some((name, grouped(value?)))));
        let width = rows.iter().map(|(_, value)| value.len()).max().unwrap_or(0);
        rows.iter().map(|(name, value)| format!("  {name:8} {value:>width$}\n")).collect()
    }
}

impl Shares for Bound {
    fn share(&self, phase: Phase) -> Option<u128> {
        Bound::share(self, phase)
    }
}

impl Shares for heapworst::Counts {
    fn share(&self, phase: Phase) -> Option<u128> {
        Some(self.of(phase))
    }
}

/// The fields that say what was measured, followed by `fields`.
pub fn problem_fields(problem: Problem, fields: Value) -> Value {
    let mut all = json!({
        "model": problem.model().name(),
        "library": problem.model().library(),
        "order": problem.model().order().name(),
        "phase": problem.phase().name(),
        "cost": unit(problem),
        "arity": problem.model().arity(),
        "push": problem.is_pushed(),
        "top": problem.top(),
        "ties": problem.has_ties(),
        "tie_rule": problem.model().tie_rule().to_string(),
    });
    if let Some(caveat) = problem.model().caveat() {
        all["caveat"] = caveat.into();
    }
    if let (Value::Object(all), Value::Object(fields)) = (&mut all, fields) {
        all.extend(fields);
    }
    all
}

/// The fields for some `shares`, real or predicted, beside their bound.
pub fn bound_fields(problem: Problem, n: u64, shares: &impl Shares, bound: Option<Bound>) -> Value {
    let mut fields = json!({
        "n": n,
        "build": shares.share(Phase::Build),
        "extract": shares.share(Phase::Extract),
        "total": shares.share(problem.phase()),
        "upper": bound.map(|bound| bound.upper()),
        "status": bound.map(|bound| bound.status().name()),
    });
    if problem.top().is_some() {
        fields["select"] = json!(shares.share(Phase::Select));
    }
    problem_fields(problem, fields)
}
