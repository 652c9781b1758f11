//! The reference leaves out no command, flag, JSON field or library, and the citation is current.

use std::collections::BTreeSet;

use super::help::commands;
use super::{files_in, read};
use crate::{fields_in, json, text};

#[test]
fn it_names_every_command_and_flag() {
    let reference = String::from_iter(files_in("docs/reference").iter().map(|name| read(name)));
    let mut missing = BTreeSet::new();
    for command in commands() {
        assert!(read("docs/reference/commands.md").contains(&format!("`{command}")), "{command}");
        let help = text(&format!("{command} --help"));
        let words = help.split(|c: char| !c.is_ascii_lowercase() && c != '-');
        let flags = words.filter(|word| word.starts_with("--"));
        missing.extend(flags.filter(|&flag| !reference.contains(flag)).map(String::from));
    }
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn it_names_every_json_field() {
    let mut fields = BTreeSet::new();
    for request in [
        "bound 99 --model msvc --merge 4",
        "compare 5",
        "compare --keys 3 1 2",
        "count 3 1 2 --budget 5 --cost swaps",
        "count 3 1 --merge 2",
        "trace --ops push(3,a);push(4,b);remove(3);pop",
        "draw 2 1 --steps",
        "verify 5",
        "table 99 --model bsd",
        "search 4",
        "census 3 --worst --list",
        "census 3",
        "play --pulls 1,1",
        "hereditary --list",
        "models",
        "plot",
        "fallback 40 --sort libstdc++",
        "counterexample sink-only",
    ] {
        fields.extend(fields_in(&json(request)));
    }
    let reference = read("docs/reference/json.md");
    let missing =
        Vec::from_iter(fields.iter().filter(|name| !reference.contains(&format!("`{name}`"))));
    assert!(missing.is_empty() && fields.len() > 80, "{missing:?}");
}

#[test]
fn it_lists_every_library_with_its_model_and_its_evidence() {
    let reference = read("docs/reference/libraries.md");
    for model in json("models").as_array().unwrap() {
        for library in model["libraries"].as_array().unwrap() {
            let [name, evidence] = ["name", "evidence"].map(|own| library[own].as_str().unwrap());
            let row = reference.lines().find(|line| line.starts_with(&format!("| `{name}` |")));
            let row = row.expect(name);
            assert!(row.contains(&format!("| `{}`", model["model"].as_str().unwrap())), "{row}");
            assert!(row.ends_with(&format!("| {evidence} |")), "{row}");
        }
    }
}

#[test]
fn the_citation_has_this_version() {
    assert!(read("CITATION.cff").contains(&format!("\nversion: {}\n", env!("CARGO_PKG_VERSION"))));
}
