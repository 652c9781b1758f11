//! No modules import each other in a circle, in the crates that hold to that.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

fn source(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path).unwrap(),
    }
}

/// Whether `module` comes right after any `root`, alone or within braces. Documentation may link anywhere.
fn imports(source: &str, root: &str, module: &str) -> bool {
    let code = String::from_iter(
        source.split_inclusive('\n').filter(|line| !line.trim().starts_with("//")),
    );
    let is_between_words = |c: char| !c.is_alphanumeric() && c != '_';
    code.split(root).skip(1).any(|path| {
        let mut words = path.split(';').next().unwrap().split(is_between_words);
        if path.starts_with('{') {
            words.any(|word| word == module)
        } else {
            words.next() == Some(module)
        }
    })
}

/// The modules that are left once each that imports none of the others has been taken away, again and again.
fn circles(mut modules: BTreeMap<String, String>, root: &str) -> BTreeSet<String> {
    loop {
        let names = BTreeSet::from_iter(modules.keys().cloned());
        modules
            .retain(|own, code| names.iter().any(|name| name != own && imports(code, root, name)));
        if modules.len() == names.len() {
            return names;
        }
    }
}

#[test]
fn a_circle_is_seen_within_braces_too() {
    let modules =
        |b: &str| [("a", "use crate::b;"), ("b", b)].map(|own| (own.0.into(), own.1.into())).into();
    assert_eq!(circles(modules("use crate::{c, a::d};"), "crate::").len(), 2);
    assert!(circles(modules("use crate::{as}; a"), "crate::").is_empty());
}

#[test]
fn no_modules_import_each_other() {
    let of_keys = ["-keys/src", "-keys/src/list", "-keys/src/script", "-keys/src/table"];
    for folder in ["/src/solve", "-cli/src", "-python/src"].into_iter().chain(of_keys) {
        let files =
            fs::read_dir(format!("{}/../heapworst{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let paths = files.map(|file| file.unwrap().path());
        let modules =
            paths.map(|path| (path.file_stem().unwrap().display().to_string(), source(&path)));
        let root = if folder.ends_with("src") { "crate::" } else { "super::" };
        assert_eq!(circles(modules.collect(), root), BTreeSet::new(), "{folder}");
    }
}
