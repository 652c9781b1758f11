//! The help, the man page, and the examples in the README and the docs.

use std::fs;
use std::path::{Path, PathBuf};

use crate::{shell, text};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

#[test]
fn every_help_ends_with_examples_and_is_in_the_man_page() {
    let (help, man) = (text("--help"), text("man"));
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap();
    let names = listed.lines().filter_map(|line| line.strip_prefix("  ")?.split(' ').next());
    let names = Vec::from_iter(names.filter(|name| !["", "help"].contains(name)));
    assert_eq!(names.len(), 19);
    for name in names {
        let help = text(&format!("{name} --help"));
        let (_, examples) = help.split_once("\nExamples:\n").unwrap();
        assert!(examples.lines().all(|line| line.contains("heapworst ")), "{name}");
        assert!(man.contains(&format!(".SH \"HEAPWORST {}\"", name.to_uppercase())), "{name}");
    }
}

#[test]
fn bash_accepts_the_completions() {
    let script = "heapworst completions bash > c && bash -c '. ./c && complete -p heapworst'";
    assert!(shell(tempfile::tempdir().unwrap().path(), script).status.success());
}

/// In a `console` block, each `$ ` line is run, and must print the lines after it. A Python block that
/// opens with its file's name is there for it to use.
#[test]
fn the_documented_examples_print_what_they_show() {
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let mut examples = 0;
    for page in pages.filter(|page| page.is_file()).chain([root().join("README.md")]) {
        let (folder, page) = (tempfile::tempdir().unwrap(), fs::read_to_string(page).unwrap());
        for block in page.split("```python\n# ").skip(1) {
            let (name, source) = block.split("```").next().unwrap().split_once('\n').unwrap();
            fs::write(folder.path().join(name), source).unwrap();
        }
        let blocks =
            page.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let output =
                shell(folder.path(), &command.replace("cargo run --release --", "heapworst"));
            assert!(output.status.success(), "{command}");
            assert_eq!(
                String::from_utf8(output.stdout).unwrap().trim_end(),
                shown.trim_end(),
                "{command}"
            );
            examples += 1;
        }
    }
    assert!(examples >= 10);
}

#[test]
fn the_readmes_pictures_are_up_to_date() {
    let (folder, pictures) = (tempfile::tempdir().unwrap(), root().join("docs/pictures"));
    let page = fs::read_to_string(root().join("docs/pictures.md")).unwrap();
    let commands = Vec::from_iter(page.lines().filter(|line| line.contains("-o docs/pictures/")));
    assert!(
        shell(folder.path(), &commands.join(" && ").replace("docs/pictures/", "")).status.success()
    );
    for name in ["heap.svg", "array.svg", "steps.svg"] {
        assert!(
            fs::read(folder.path().join(name)).unwrap() == fs::read(pictures.join(name)).unwrap(),
            "{name}"
        );
    }
}
