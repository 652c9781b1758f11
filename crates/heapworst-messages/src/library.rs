//! The errors of the crate `heapworst`, each with its remedies.

use heapworst::{Error as Own, Feature, Loop, Model, Operation, Order};

use crate::{Message, Remedy, ask, choose, message, on, set, without};

/// Where the error's own fix is one of the library's methods, the remedy is the option that users have.
pub(crate) fn message_of(error: &Own) -> Message {
    let identify = || ask("identify").adding("to find which model a heap of your own follows");
    match error {
        Own::UnknownModel { name, .. } if name.contains(',') => {
            let several = ask("compare").and(set("models", name));
            message!("{name:?} is not one name", "give only one", several)
        }
        Own::UnknownModel { name, nearest: "" } => {
            message!(
                "no model or library is called {name:?}",
                ask("models").adding("for the names"),
                identify()
            )
        }
        Own::AmbiguousModel { name, cause, candidates, .. } if candidates.is_empty() => {
            message!("{name:?} {cause}", identify())
        }
        Own::AmbiguousModel { name, cause, candidates, options } => {
            let setting = |&(option, value): &(&'static str, &'static str)| match value {
                "" => on(option),
                "K" => choose(option, value),
                _ => set(option, value),
            };
            let candidate = |(name, title): &(&str, &str)| {
                options
                    .iter()
                    .map(setting)
                    .fold(set("model", name), Remedy::and)
                    .adding(format!("({title})"))
            };
            message!("{name:?} {cause}").or_any(candidates.iter().map(candidate))
        }
        Own::NoArity { name } => message!(
            "{name} has no default number of children",
            choose("arity", "D").adding("with yours")
        ),
        Own::Unsupported { name, missing } => {
            message!("{name} has no {missing}").or_any(instead_of(*missing, name))
        }
        Own::WrongRuns { k, runs } => {
            let all = set("merge", runs).adding("if that is all, since a blank line is no run");
            message!("the number of runs is {runs}, and not {k}")
                .or("give each run a line, a list or a file of its own")
                .or_any((*runs > 0).then_some(all))
        }
        Own::RunOutOfOrder { run, key, order } => {
            let (order, way) =
                (order.name(), if *order == Order::Max { "descending" } else { "ascending" });
            message!(
                "run {run} is out of order at its position {key}, since a {order}-heap merges {way} runs",
                "sort each run that way"
            )
        }
        Own::NoFallback => message!(
            "the sort never fell back on a heapsort that heapworst knows",
            ask("adversary").adding("for a heavy input to any code"),
            "try a larger N"
        ),
        Own::Quadratic => message!(
            "the sort turns quadratic instead of falling back on a heapsort, since it made over 8·N·log₂N comparisons",
            ask("adversary").adding("for an input that shows it")
        ),
        Own::NoCounts => message!(
            "the queue gives no counts, so it cannot be held to a model",
            "give the comparisons after each answer",
            without("model")
        ),
        Own::NotAMerge => message!("only a merge takes runs", choose("merge", "K")),
        Own::NeedsRuns => {
            message!("a merge takes its keys in runs", "give those", without("merge"))
        }
        other => Message::new(other),
    }
}

/// What to do if the heap with this `name` lacks a feature.
fn instead_of(missing: Feature, name: &str) -> Vec<Remedy> {
    let (model, another): (Model, _) =
        (name.parse().unwrap_or_default(), ask("models").adding("to find a heap that has one"));
    match missing {
        Feature::Operation(Operation::Remove | Operation::Change) => {
            let bare = set("model", model.name()).and(set("order", model.order().name()));
            let has_own_arity = !model.needs_arity() && model.arity() != 2;
            let bare = if has_own_arity { bare.and(set("arity", model.arity())) } else { bare };
            let scripted = model.can_remove().then(|| "script a remove and a push".into());
            scripted.into_iter().chain([bare.adding("for a similar heap that has one")]).collect()
        }
        Feature::Operation(Operation::Replace) => vec!["script a pop and a push".into(), another],
        Feature::Operation(Operation::Heapify) => vec![without("heapify")],
        Feature::Loop(Loop::Replace) => vec![
            set("loop", "pop-push").adding("for an answer that also says what one sift would save"),
        ],
        Feature::Loop(_) | Feature::MergeByPushPop => vec![without("loop")],
        Feature::Arity => {
            vec![without("arity"), ask("models").adding("to find a heap that takes any")]
        }
        Feature::Seed => vec![without("seed")],
        _ => vec![another],
    }
}
