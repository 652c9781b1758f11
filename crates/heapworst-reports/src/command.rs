//! The commands that a report suggests.

use heapworst::{CONSTRUCTION_LIMIT, Cost, Phase, Problem};

/// The flags that choose `problem`, each after a space.
pub fn flags(problem: Problem) -> String {
    let model = problem.model();
    let name = model.library().unwrap_or(model.name());
    let plain = Problem::new(name.parse().unwrap_or(model));
    let is_pushed = problem.is_pushed() && !plain.is_pushed();
    let plain = plain.with_push(problem.is_pushed()).unwrap_or(plain);
    let plain = problem.top().and_then(|k| plain.with_top(k).ok()).unwrap_or(plain);
    let usual = problem.merge().and_then(|k| plain.with_merge(k).ok()).unwrap_or(plain);
    let (plain, kind) = (usual.model(), problem.loop_kind());
    [
        (true, format!("model {name}")),
        (model.order() != plain.order(), format!("order {}", model.order().name())),
        (model.tie_rule() != plain.tie_rule(), format!("tie-rule {}", model.tie_rule())),
        (model.arity() != plain.arity() || plain.needs_arity(), format!("arity {}", model.arity())),
        (is_pushed, "push".to_owned()),
        (problem.top().is_some(), format!("top {}", problem.top().unwrap_or(0))),
        (problem.merge().is_some(), format!("merge {}", problem.merge().unwrap_or(0))),
        (kind != usual.loop_kind(), format!("loop {}", kind.unwrap_or_default().name())),
        (problem.phase() != Phase::All, format!("phase {}", problem.phase().name())),
        (problem.cost() != Cost::Comparisons, format!("cost {}", problem.cost().name())),
        (problem.has_ties(), "ties".to_owned()),
    ]
    .into_iter()
    .filter_map(|(is_needed, flag)| is_needed.then(|| format!(" --{flag}")))
    .collect()
}

/// The command that writes the problem's input, unless that is too large to make.
pub fn generate_command(problem: Problem, n: u64) -> Option<String> {
    let held = problem.capacity().map_or(n, |k| k.min(n));
    // Past the limit nothing is constructed, so asking takes no time.
    let can_be_made = held <= CONSTRUCTION_LIMIT || problem.keys(n).is_ok();
    can_be_made.then(|| format!("heapworst generate {n}{}", flags(problem)))
}
