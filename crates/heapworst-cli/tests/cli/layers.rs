//! The command line's modules import only from those before them.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 7] = ["memory", "signals", "output", "driver", "options", "input", "commands"];

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

/// Whether `module` comes right after any `crate::`, alone or within braces.
fn imports(source: &str, module: &str) -> bool {
    let is_between_words = |c: char| !c.is_alphanumeric() && c != '_';
    source.split("crate::").skip(1).any(|path| {
        let mut words = path.split(';').next().unwrap().split(is_between_words);
        if path.starts_with('{') {
            words.any(|word| word == module)
        } else {
            words.next() == Some(module)
        }
    })
}

#[test]
fn an_import_is_seen_within_braces_too() {
    assert!(imports("use crate::input;", "input") && imports("use crate::{a, input::b};", "input"));
    assert!(!imports("use crate::{inputs}; input", "input"));
}

#[test]
fn no_module_imports_a_later_one() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        for later in &LAYERS[index + 1..] {
            assert!(!imports(&source, later), "{layer} imports {later}");
        }
    }
}
