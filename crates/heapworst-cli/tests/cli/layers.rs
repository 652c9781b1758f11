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

#[test]
fn no_module_imports_a_later_one() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let source = source(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        for later in &LAYERS[index + 1..] {
            assert!(!source.contains(&format!("crate::{later}")), "{layer} imports {later}");
        }
    }
}
