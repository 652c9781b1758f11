//! What a script's writer may have meant otherwise. Each doubt is a note, and changes nothing.

use super::arguments::Argument;
use super::habits::{Habits, Kind};
use super::statement::Statement;
use super::{Takes, Verbs};

pub const SEVERAL_HEAPS: &str =
    "this call is on a different object from the first call, but a script has one heap";

pub fn of<V: Verbs>(
    statement: &Statement<V::Meaning>,
    arguments: &[Argument],
    verbs: &V,
    habits: Habits,
) -> Option<&'static str> {
    let adds_keys = matches!(statement.takes, Takes::Keys | Takes::Array);
    let is_quoted = statement.rest.contains(['"', '\'']);
    let mut keys = arguments.iter().filter_map(|argument| argument.key);
    let labels = arguments.iter().map(|argument| argument.label).filter(|label| !label.is_empty());
    let is_a_verb = |word| Statement::parse(word, verbs).is_some();
    if statement.takes == Takes::Keys && !is_quoted && keys.clone().any(|key| key.contains(' ')) {
        return Some(match habits.kind {
            Kind::Text => {
                "with --text, all that follows the verb is one key; for several, put each in quotes"
            }
            _ => {
                "spaces are taken to group a number's thousands; for several keys, put a comma before each space"
            }
        });
    }
    if habits.kind == Kind::Numbers
        && habits.decimal.is_none()
        && keys.any(|key| key.matches(',').count() > 1)
    {
        return Some(
            "commas are taken to group a number's thousands; for several keys, put a space after each",
        );
    }
    if adds_keys && !is_quoted && (1..arguments.len()).contains(&labels.clone().count()) {
        return Some(
            "a word among the keys is taken as one key's label, and not as prose; if it is prose, remove it",
        );
    }
    (!is_quoted && labels.flat_map(str::split_whitespace).any(is_a_verb))
        .then_some("a label holds a verb; if that is an operation, put a semicolon before it")
}
