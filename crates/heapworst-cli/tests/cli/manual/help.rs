//! The help, the man page and the completions.

use std::fs;

use super::root;
use crate::{shell, text};

/// The commands whose examples need the drivers of `conformance/`, or are too slow for `cargo test`.
const LEFT_TO_CI: [&str; 5] = ["adversary", "check", "fallback", "identify", "plot"];

pub fn commands() -> Vec<String> {
    // A command that is in no group would be missing from the help, but not from the completions.
    let (help, completions) = (text("--help"), text("completions fish"));
    let listed = help.split("Options:\n").next().unwrap().lines();
    let names = Vec::from_iter(
        listed.filter_map(|line| line.strip_prefix("  ")?.split(' ').next()).map(String::from),
    );
    let offered = completions.lines().filter(|line| line.contains("needs_command\" -f -a"));
    assert_eq!(offered.count(), names.len() + 1, "those and help");
    assert_eq!(names.len(), 22);
    names
}

/// Runs the examples at the end of a command's help, beside the files and the drivers that they name.
fn run_examples(command: &str) {
    let folder = tempfile::tempdir().unwrap();
    let driver =
        |name| format!("#!/bin/sh\nexec python3 '{}/conformance/{name}'\n", root().display());
    let introsort = root().join("target/conformance/sort-libstdc++");
    for (name, content) in [
        ("keys.txt", "3\n1\n2\n"),
        ("heap.txt", "3 1 2\n"),
        ("names.txt", "elm\nash\nfir\n"),
        ("results.csv", "name,score\nann,10\nbob,30\ncy,20\n"),
        ("script.txt", "push 2\npush 1\npop\n"),
        ("my-queue-driver", &driver("check/python_heapq.py")),
        ("my-heapsort", &driver("identify/cpython.py")),
        ("my-merger", &driver("calls/cpython_merge.py")),
        ("my-sort-driver", &format!("#!/bin/sh\nexec '{}'\n", introsort.display())),
    ] {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let folders =
        ".config/fish/completions .local/share/man/man1 .local/share/bash-completion/completions";
    assert!(shell(folder.path(), &format!("chmod +x my-* && mkdir -p {folders}")).status.success());

    let help = text(&format!("{command} --help"));
    for example in help.split_once("\nExamples:\n").unwrap().1.lines() {
        let output = shell(folder.path(), &format!("HOME=$PWD; {example}"));
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(example.contains("heapworst ") && output.status.success(), "{example}: {said}");
    }
}

#[test]
fn the_examples_of_each_help_run() {
    run_examples("");
    commands()
        .iter()
        // `paper.rs` runs that of `claims`.
        .filter(|&own| !LEFT_TO_CI.contains(&own.as_str()) && own != "claims")
        .for_each(|own| run_examples(own));
}

#[test]
#[ignore = "needs conformance/install.sh, and is slow; .ci/run runs it"]
fn so_do_those_of_the_other_commands() {
    LEFT_TO_CI.into_iter().for_each(run_examples);
}

#[test]
fn every_command_is_in_the_man_page() {
    let man = text("man");
    for name in commands() {
        assert!(man.contains(&format!(".SH \"HEAPWORST {}\"", name.to_uppercase())), "{name}");
    }
}

#[test]
fn bash_accepts_the_completions() {
    let script = "heapworst completions bash > c && bash -c '. ./c && complete -p heapworst'";
    assert!(shell(tempfile::tempdir().unwrap().path(), script).status.success());
}
