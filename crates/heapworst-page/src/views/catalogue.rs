//! The heaps to choose from.

use heapworst::Model;
use serde_json::{Value, json};

pub fn catalogue() -> Value {
    let mut libraries = Vec::from_iter(Model::all().flat_map(Model::libraries));
    libraries.sort_by_key(|library| library.title().to_lowercase());
    json!({
        "version": env!("CARGO_PKG_VERSION"),
        "models": Vec::from_iter(Model::all().map(row)),
        "libraries": Vec::from_iter(libraries.into_iter().map(row)),
    })
}

fn row(heap: Model) -> Value {
    json!({
        "name": heap.library().unwrap_or(heap.name()),
        "title": heap.title(),
        "canPush": heap.can_push(),
    })
}
