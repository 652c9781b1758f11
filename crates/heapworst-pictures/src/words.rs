//! The words that pictures and reports share, and users' text made safe to show.

use heapworst::{Model, Order, Outcome, Phase, Plan, Problem};
pub use heapworst_messages::grouped;
use heapworst_messages::{Message, ensure};
use itertools::Itertools;

pub use crate::latex::latex;

/// Fails unless `plan` takes just so many keys.
pub fn ensure_keys_fit(plan: Plan, count: usize) -> Result<(), Message> {
    let fix = "give each push, replace and remove one key, a change two, and a pop none";
    ensure!(plan.key_count() == count, "the keys do not fit the operations", fix);
    Ok(())
}

/// How an input of `n` keys stands against the worst case, which is `None` if that is not known.
pub fn verdict(n: u64, is_worst_case: Option<bool>) -> &'static str {
    match is_worst_case {
        _ if n == 0 => "There are no keys, so nothing was sorted.",
        Some(true) => "This input is a worst case.",
        Some(false) => "This input is not a worst case, since a heavier one is known.",
        None => "The exact maximum is not known, so this input may or may not be a worst case.",
    }
}

/// Such as `cpython (bottom-up), min-heap`.
pub fn heap_name(model: Model) -> String {
    heap_words(model, model.order() == Order::Min)
}

/// [`heap_name`] with its order even if that is max, for a picture or a script.
pub fn heap_title(model: Model) -> String {
    heap_words(model, true)
}

fn heap_words(model: Model, says_order: bool) -> String {
    let named: Option<Model> = model.library().and_then(|name| name.parse().ok());
    let has_own_rule = model.tie_rule() != named.unwrap_or_default().tie_rule();
    listed([
        (
            true,
            model.library().map_or(model.name().into(), |own| format!("{own} ({})", model.name())),
        ),
        (says_order, format!("{}-heap", model.order().name())),
        (model.arity() != 2, format!("{} children", model.arity())),
        (has_own_rule, format!("tie rule {}", model.tie_rule())),
    ])
}

/// Such as `N = 500, cpython (bottom-up), min-heap, top 10 by replace, extract phase`.
pub fn heading(problem: Problem, n: u64) -> String {
    format!("N = {}, {}", grouped(n), with_workload(heap_name(problem.model()), problem))
}

/// [`heading`] for a page.
pub(crate) fn full_heading(problem: Problem, n: u64) -> String {
    format!("N = {}, {}", grouped(n), with_workload(heap_title(problem.model()), problem))
}

/// [`heading`] without its size, for a chart of many sizes.
pub(crate) fn chart_title(problem: Problem) -> String {
    with_workload(heap_name(problem.model()), problem)
}

/// [`full_heading`] for a tree, whose keys show how many they are, and whether any are equal.
pub(crate) fn title(problem: Problem) -> String {
    with_workload(heap_title(problem.model()), problem.with_ties(false))
}

fn with_workload(heap: String, problem: Problem) -> String {
    listed([
        (true, heap),
        (problem.is_pushed(), "filled by pushes".to_owned()),
        (problem.capacity().is_some(), later_keys(problem).unwrap_or_default()),
        (problem.has_ties(), "with equal keys".to_owned()),
        (problem.phase() != Phase::All, format!("{} phase", problem.phase().name())),
    ])
}

/// A key on one line, as `3:wash` if it has a label.
pub fn with_label(key: &str, label: Option<&str>) -> String {
    label.map_or_else(|| key.to_owned(), |label| format!("{key}:{label}"))
}

/// What an operation of a script did, such as `change 62 to 3`. `name` gives a key by its index.
pub fn operation(done: Outcome, name: impl Fn(usize) -> String) -> String {
    let verb = done.operation.name();
    match (
        done.added.map(&name),
        done.popped.or(done.peeked()).map(&name),
        done.removed().map(&name),
    ) {
        (Some(new), Some(root), _) => format!("{verb} the root {root} with {new}"),
        (Some(new), _, Some(old)) => format!("{verb} {old} to {new}"),
        (Some(key), ..) | (.., Some(key)) => format!("{verb} {key}"),
        (_, Some(root), _) => format!("{verb} → {root}"),
        _ => verb.to_owned(),
    }
}

/// Such as `top 10 by pop-push`, unless the problem is a sort.
pub fn later_keys(problem: Problem) -> Option<String> {
    let (k, kind) = (problem.capacity()?, problem.loop_kind()?.name());
    Some(match problem.merge() {
        Some(1) => format!("1 run merged by {kind}"),
        Some(_) => format!("{} runs merged by {kind}", grouped(k)),
        None => format!("top {} by {kind}", grouped(k)),
    })
}

fn listed(parts: impl IntoIterator<Item = (bool, String)>) -> String {
    parts.into_iter().filter_map(|(is_shown, part)| is_shown.then_some(part)).join(", ")
}

/// Whether `c` could steer a terminal, reorder the text around it, or be illegal in XML.
fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

fn spelt_out(text: &str, spell: impl Fn(char) -> String) -> String {
    let mut safe = String::with_capacity(text.len());
    text.chars().for_each(|c| if is_unsafe(c) { safe += &spell(c) } else { safe.push(c) });
    safe
}

/// `text` with its unsafe characters spelt out.
pub fn printable(text: &str) -> String {
    spelt_out(text, |c| c.escape_default().to_string())
}

/// A part of a JSON text that has no line breaks, with its unsafe characters escaped.
pub fn printable_json(json: &str) -> String {
    spelt_out(json, |c| format!("\\u{:04x}", u32::from(c)))
}
