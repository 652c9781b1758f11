//! The sentences that several reports share. A report's first one must make sense to a reader who knows
//! none of our terms.

use heapworst::{Loop, Model, Order, Phase, Problem, Status, TieRule};

use crate::text::{grouped, quantity};

/// Whose keys a sentence is about.
#[derive(Clone, Copy)]
pub enum Whose {
    /// Any that the problem allows.
    Any,
    Users,
    Generated,
}

/// The subject of a first sentence, such as `Sorting 500 distinct keys with the classic heap`.
pub fn task(problem: Problem, n: u64, whose: Whose) -> String {
    let keys = match whose {
        Whose::Any if problem.has_ties() => format!("{} (ties allowed)", quantity(n, "keys")),
        Whose::Any => quantity(n, "distinct keys"),
        Whose::Users => format!("your {}", quantity(n, "keys")),
        Whose::Generated => quantity(n, "generated keys"),
    };
    let work = match (problem.top(), problem.merge()) {
        (Some(k), _) => {
            let kept = if problem.model().order() == Order::Max { "smallest" } else { "largest" };
            format!("Keeping the {} {kept} of {keys}", grouped(k.min(n)))
        }
        (_, Some(k)) => format!("Merging {keys} in {}", quantity(k, "sorted runs")),
        _ => format!("Sorting {keys}"),
    };
    format!("{work} with {}", heap(problem.model()))
}

/// Such as `the cpython heap`.
pub fn heap(model: Model) -> String {
    match model.library().unwrap_or(model.name()) {
        name if name.ends_with("heap") => name.to_owned(),
        name => format!("the {name} heap"),
    }
}

/// Such as `986 comparisons in the build phase`.
pub fn cost(problem: Problem, amount: u128) -> String {
    let cost = quantity(amount, problem.cost().name());
    match problem.phase() {
        Phase::All => cost,
        phase => format!("{cost} in the {} phase", phase.name()),
    }
}

/// A line on how well a maximum is known.
pub fn status(status: Status) -> String {
    let meaning = match status {
        Status::Proved => "A theorem gives this maximum.",
        Status::Searched => "An exhaustive search shows that no input costs more.",
        _ => "The exact maximum is not known.",
    };
    format!("Status: {}. {meaning}\n", status.name())
}

/// What an opening sentence leaves out: a line on the model and one on the workload, each unless it is
/// that of the paper's sort.
pub fn setting(problem: Problem, n: u64) -> String {
    let is_a_plain_sort = problem.capacity().is_none() && !problem.is_pushed();
    let workload = if is_a_plain_sort { String::new() } else { workload(problem, n) };
    model(problem.model()) + &workload
}

/// A line on the model that a heap follows, unless it is the paper's heap itself.
pub fn model(model: Model) -> String {
    if model == Model::default() {
        return String::new();
    }
    let (name, rule) = (model.name(), model.tie_rule());
    let about = Model::all().find(|bare| bare.name() == name).unwrap_or(model).about();
    let mut line = format!("Model: {name} ({about}), as a {}-heap", model.order().name());
    if model.arity() != 2 {
        line += &format!(" with {} children a node", model.arity());
    }
    // A library's name implies its own rule.
    if rule.by_run || (model.library().is_none() && rule != TieRule::default()) {
        line += &format!(", under the tie rule {rule}");
    }
    line + ".\n"
}

/// A line on what the program does with its heap.
pub fn workload(problem: Problem, n: u64) -> String {
    let fill = if problem.is_pushed() { "push" } else { "heapify" };
    let Some((k, kind)) = problem.capacity().zip(problem.loop_kind()) else {
        return format!("Workload: {fill} all the keys, then pop them all.\n");
    };
    let first = quantity(k, "keys");
    let work = match (problem.merge(), kind) {
        _ if k >= n => "all the keys, then pop them all".to_owned(),
        (Some(_), Loop::PopPush) => {
            "the runs' first keys, then pop each root and push the next key of its run".to_owned()
        }
        (Some(_), _) => {
            "the runs' first keys, then replace each root by the next key of its run".to_owned()
        }
        (None, Loop::PopPush) => {
            format!("{first}, pop the root and push each later key that must enter, then pop all")
        }
        (None, Loop::PushPop) => {
            format!("{first}, push each later key and pop the root, then pop all")
        }
        (None, _) => {
            format!("{first}, replace the root by each later key that must enter, then pop all")
        }
    };
    format!("Workload: {fill} {work} (loop {}).\n", kind.name())
}
