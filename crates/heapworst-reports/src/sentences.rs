//! The sentences that several reports share. A report's first one must make sense to a reader who knows
//! none of our terms.

use heapworst::{Cost, Goal, Loop, Model, Order, Phase, Problem, Status};

use crate::text::{grouped, quantity};

pub const SWAPS_IN_SIFTS: &str =
    "Only the swaps within sifts count, and not the one by which each pop takes out the root.";

/// An answer in a few plain sentences, which name no option and no command. A report's text is made of these
/// same words.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// What is run, such as "Sorting 500 distinct keys with the classic heap (heapified)".
    pub task: String,
    /// What that takes, such as "7,953 comparisons" or "at most 60 swaps".
    pub cost: String,
    /// The words before that in a headline, such as "The worst case costs".
    pub lead: &'static str,
    /// What is known of that cost.
    pub sentences: Vec<String>,
}

/// Whose keys a sentence is about.
#[derive(Clone, Copy)]
pub enum Whose {
    /// Any that the problem allows.
    Any,
    Users,
    Generated,
}

/// The subject of a first sentence, which says what is run. One is `Sorting 500 distinct keys with the
/// classic heap (heapified)`.
pub fn task(problem: Problem, n: u64, whose: Whose) -> String {
    let way = if problem.model().is_a_plain_heap() {
        format!(" ({})", way(problem))
    } else {
        String::new()
    };
    format!("{} with {}{way}", work(problem, Some(n), whose), heap(problem.model()))
}

/// The start of that, which names no heap. Without a size it speaks of N keys.
pub fn work(problem: Problem, n: Option<u64>, whose: Whose) -> String {
    let some = |keys| n.map_or(format!("N {keys}"), |n| quantity(n, keys));
    let keys = match whose {
        Whose::Any if problem.has_ties() => format!("{} (ties allowed)", some("keys")),
        Whose::Any => some("distinct keys"),
        Whose::Users => format!("your {}", some("keys")),
        Whose::Generated => some("generated keys"),
    };
    match (problem.top(), problem.merge()) {
        (Some(k), _) => {
            let kept = if problem.model().order() == Order::Max { "smallest" } else { "largest" };
            format!("Keeping the {} {kept} of {keys}", grouped(k.min(n.unwrap_or(k))))
        }
        (_, Some(k)) => format!("Merging {keys} in {}", quantity(k, "sorted runs")),
        _ => format!("Sorting {keys}"),
    }
}

/// How the heap is filled, and by which loop any later keys enter. One is `pushed, loop pop-push`.
fn way(problem: Problem) -> String {
    let filling = if problem.is_pushed() { "pushed" } else { "heapified" };
    problem
        .loop_kind()
        .map_or(filling.to_owned(), |kind| format!("{filling}, loop {}", kind.name()))
}

/// Such as `the cpython heap`.
pub fn heap(model: Model) -> String {
    match model.own_name() {
        name if name.ends_with("heap") || name.ends_with("tree") => name.to_owned(),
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

/// How well the maximum for `n` keys is known.
pub fn evidence(problem: Problem, n: u64, status: Status) -> &'static str {
    match status {
        Status::Proved if n >= 2 && is_covered_by_coq(problem) => {
            "A theorem gives this maximum, and Coq has checked it."
        }
        Status::Proved => "An argument in the manual gives this maximum.",
        Status::Searched => "An exhaustive search shows that no input costs more.",
        _ => "The exact maximum is not known, but it is proved to lie within these bounds.",
    }
}

/// A line with the status and its [`evidence`].
pub fn status(problem: Problem, n: u64, status: Status) -> String {
    let can_search = status == Status::Bracketed && n <= problem.search_limit(Goal::Worst);
    let search = if can_search { " At this size, `search` can find it." } else { "" };
    format!("Status: {}. {}{search}\n", status.name(), evidence(problem, n, status))
}

/// Whether `proofs/Theorems.v` has its maximum. That covers equal keys only where a sift stops at one.
fn is_covered_by_coq(problem: Problem) -> bool {
    let rule = problem.model().tie_rule();
    problem.with_ties(false).is_the_papers()
        && !(problem.has_ties() && (rule.sinks_on || rule.climbs_on))
}

/// What an opening sentence leaves out: the lines of [`model`], and one on the loop if there is one.
pub fn setting(problem: Problem, n: u64) -> String {
    model(problem) + &workload(problem, n)
}

/// A line on the model that the heap follows, unless it is the paper's heap on distinct keys, and one on
/// what counts as a swap.
pub fn model(problem: Problem) -> String {
    let (model, mut lines) = (problem.model(), String::new());
    if model != Model::default() || problem.has_ties() {
        let (name, rule) = (model.name(), model.tie_rule());
        let about = Model::all().find(|bare| bare.name() == name).unwrap_or(model).about();
        lines += &format!("Model: {name} ({about}), as a {}-heap", model.order().name());
        if model.arity() != 2 {
            lines += &format!(" with {} children a node", model.arity());
        }
        // No other rule changes what distinct keys cost.
        if problem.has_ties() || rule.by_run {
            lines += &format!(", under the tie rule {rule}");
        }
        lines += ".\n";
    }
    if problem.cost() == Cost::Swaps {
        lines += &format!("{SWAPS_IN_SIFTS}\n");
    }
    lines
}

/// A line on what the program does with its heap, unless that is a sort.
fn workload(problem: Problem, n: u64) -> String {
    let fill = if problem.is_pushed() { "push" } else { "heapify" };
    let Some((k, kind)) =
        problem.capacity().zip(problem.loop_kind()).filter(|_| problem.model().is_a_plain_heap())
    else {
        return String::new();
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
    format!("Workload: {fill} {work}.\n")
}
