//! The commands that a report suggests.

use heapworst::{CONSTRUCTION_LIMIT, Cost, Model, Phase, Problem};

/// The flags that choose `problem`, each after a space.
pub fn flags(problem: Problem) -> String {
    let model = problem.model();
    let name = model.own_name();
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

/// A sort as a name and its flags, such as `heapq --push`. That name is its model's, unless that needs
/// several flags, and a library that the tests run needs fewer.
pub fn named_shortly(problem: Problem) -> String {
    let own = problem.model();
    let is_alike =
        |library: &Model| (library.order(), library.arity()) == (own.order(), own.arity());
    let libraries = own.libraries().filter(is_alike).filter(|library| {
        own.library().is_none() && library.evidence() == Some(heapworst::Evidence::Run)
    });
    let ways =
        libraries.filter_map(|library| Problem::new(library).with_push(problem.is_pushed()).ok());
    let names = std::iter::once(problem).chain(ways).map(|way| {
        // People know a library by the end of its title, if that is one of its names.
        let (model, all) = (way.model(), flags(way).replacen(" --model ", "", 1));
        let known =
            model.other_names().iter().find(|name| model.title().ends_with(&format!(": {name}")));
        model.library().zip(known).map_or(all.clone(), |(name, known)| all.replacen(name, known, 1))
    });
    names.min_by_key(|name| name.matches(" --").count().max(1)).unwrap_or_default()
}

/// The command that writes the problem's input, unless that is too large to make.
pub fn generate_command(problem: Problem, n: u64) -> Option<String> {
    // Past the limit nothing is constructed, so asking takes no time.
    let can_be_made = problem.held(n) <= CONSTRUCTION_LIMIT || problem.keys(n).is_ok();
    can_be_made.then(|| format!("heapworst generate {n}{}", flags(problem)))
}
