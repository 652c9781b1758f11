//! Every example in the documents is run. A block's language says how:
//!
//! - In `console`, each line after a `$ ` is run here, and must print what follows it.
//! - A program in `python`, `cpp` or `bash` names its file in a comment, for those lines to use.
//! - `rust` is a doctest of the crate that includes the document, and `.ci/check-python` runs `pycon`.
//! - `sh` has commands that need the checkout. The scripts in `.ci/` run those.
//! - `text` is no example, but a formula or the like.

use std::fs;
use std::path::Path;

use super::{Block, Document, files_in, read, root};
use crate::shell;

/// `cargo test` needs only Rust, so a document whose examples use one of these waits for `.ci/run`.
const OTHER_TOOLS: [&str; 4] = ["python3 ", "g++ ", "jq ", "parallel "];

impl Block {
    /// Each command, with what it prints.
    fn commands(&self) -> Vec<(String, String)> {
        let text =
            if self.language == "console" { format!("\n{}", self.text) } else { String::new() };
        let examples =
            text.split("\n$ ").skip(1).map(|own| own.split_once('\n').unwrap_or((own, "")));
        examples.map(|(command, shown)| (command.into(), shown.trim_end().into())).collect()
    }

    /// That of a program, from its first line after any `#!`.
    fn file_name(&self) -> Option<&str> {
        let comment = match self.language.as_str() {
            "python" | "bash" => "# ",
            "cpp" => "// ",
            _ => return None,
        };
        self.text.lines().find(|line| !line.starts_with("#!"))?.strip_prefix(comment)
    }
}

impl Document {
    fn commands(&self) -> Vec<(String, String)> {
        self.blocks.iter().flat_map(Block::commands).collect()
    }

    fn needs_other_tools(&self) -> bool {
        let uses_one = |command: &str| OTHER_TOOLS.iter().any(|tool| command.contains(tool));
        self.commands().iter().any(|(command, _)| uses_one(command))
    }

    /// Runs its examples in turn, and says how many there were.
    fn run_examples(&self) -> usize {
        let folder = tempfile::tempdir().unwrap();
        for block in &self.blocks {
            if let Some(name) = block.file_name() {
                fs::write(folder.path().join(name), &block.text).unwrap();
            }
        }
        let commands = self.commands();
        for (command, shown) in &commands {
            let typed = command.replace("cargo run --", "heapworst");
            let output = shell(folder.path(), &format!("exec 2>&1; {typed}"));
            let printed = String::from_utf8(output.stdout).unwrap();
            assert!(output.status.success(), "{}: {command}\n{printed}", self.name);
            assert!(printed.trim_end() == shown, "{}: {command} now prints\n{printed}", self.name);
        }
        self.assert_its_pictures_are_those_in(folder.path());
        commands.len()
    }

    /// A guide shows the very pictures that its examples make.
    fn assert_its_pictures_are_those_in(&self, folder: &Path) {
        for name in self.links.iter().filter_map(|link| link.strip_prefix("../pictures/")) {
            let stored = fs::read(root().join("docs/pictures").join(name)).unwrap();
            assert!(fs::read(folder.join(name)).unwrap() == stored, "{name} is out of date");
        }
    }
}

#[test]
fn the_examples_print_what_they_show() {
    let documents = Document::all().into_iter().filter(|own| !own.needs_other_tools());
    assert!(documents.map(|own| own.run_examples()).sum::<usize>() > 50);
}

#[test]
#[ignore = "needs Python, g++, jq and GNU parallel; .ci/run runs it"]
fn so_do_those_that_need_other_tools() {
    let documents = Document::all().into_iter().filter(Document::needs_other_tools);
    assert!(documents.map(|own| own.run_examples()).sum::<usize>() > 30);
}

/// Other tests run the commands that take no arguments, and give `identify` a driver.
#[test]
fn the_examples_in_the_table_of_commands_run() {
    let (folder, reference) = (tempfile::tempdir().unwrap(), read("docs/reference/commands.md"));
    let examples = reference.lines().filter_map(|row| row.split_once("? | `")?.1.split('`').next());
    let examples =
        Vec::from_iter(examples.filter(|own| own.contains(' ') && !own.contains("COMMAND")));
    assert!(examples.len() >= 10);
    for example in examples {
        assert!(
            shell(folder.path(), &format!("heapworst {example}")).status.success(),
            "{example}"
        );
    }
}

#[test]
fn every_block_is_run_somewhere() {
    let scripts = [".ci/run", ".ci/check-python"].map(read).concat();
    let crate_roots = files_in("crates").into_iter().filter(|name| name.ends_with("/src/lib.rs"));
    let crate_roots = String::from_iter(crate_roots.map(|name| read(&name)));
    for document in Document::all() {
        let is_used = |name| document.commands().iter().any(|(command, _)| command.contains(name));
        for block in &document.blocks {
            let is_run = match block.language.as_str() {
                "console" => block.text.starts_with("$ "),
                "pycon" => block.text.starts_with(">>> "),
                "rust" => crate_roots.contains(&format!("../{}\")]", document.name)),
                "sh" => block.text.lines().all(|line| line == ".ci/run" || scripts.contains(line)),
                "text" => true,
                _ => block.file_name().is_some_and(is_used),
            };
            assert!(is_run, "{}: nothing runs\n{}", document.name, block.text);
        }
    }
}
