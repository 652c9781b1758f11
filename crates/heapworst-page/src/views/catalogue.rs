//! The heaps to choose from, and the options.

use heapworst::Model;
use heapworst_reports::{Flag, Takes};
use serde_json::{Value, json};

use crate::voice::fields;

pub fn catalogue() -> Value {
    let mut libraries = Vec::from_iter(Model::all().flat_map(Model::libraries));
    libraries.sort_by_key(|library| library.title().to_lowercase());
    json!({
        "version": env!("CARGO_PKG_VERSION"),
        "models": Vec::from_iter(Model::all().map(row)),
        "libraries": Vec::from_iter(libraries.into_iter().map(row)),
        "options": Value::from_iter(fields().map(|flag| (flag.name, option(flag)))),
    })
}

fn option(flag: &Flag) -> Value {
    let choices = if let Takes::OneOf(all) = flag.takes { all } else { &[] };
    json!({"caption": flag.caption, "isSwitch": flag.takes == Takes::Nothing, "choices": choices, "default": flag.default})
}

fn row(heap: Model) -> Value {
    json!({
        "name": heap.own_name(),
        "title": heap.title(),
        "canPush": heap.can_push(),
    })
}
