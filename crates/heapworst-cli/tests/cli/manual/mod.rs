//! The manual: the README, the documents under `docs/`, and the help.

mod coverage;
mod examples;
mod help;
mod links;

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn read(name: &str) -> String {
    fs::read_to_string(root().join(name)).expect(name)
}

/// The names of the files in `folder` and below it, from the repository's root.
fn files_in(folder: &str) -> Vec<String> {
    let mut names = vec![];
    for entry in fs::read_dir(root().join(folder)).unwrap().map(Result::unwrap) {
        let name = format!("{folder}/{}", entry.file_name().display());
        if entry.path().is_dir() { names.extend(files_in(&name)) } else { names.push(name) }
    }
    names.sort();
    names
}

/// What the tests need of a Markdown file.
#[derive(Default)]
struct Document {
    name: String,
    headings: Vec<String>,
    /// The targets of its links and its images.
    links: Vec<String>,
    blocks: Vec<Block>,
}

struct Block {
    language: String,
    text: String,
}

impl Document {
    fn all() -> Vec<Self> {
        let names = ["README.md", "CHANGELOG.md", "CONTRIBUTING.md"].map(String::from).into_iter();
        let names = names.chain(files_in("docs")).filter(|name| name.ends_with(".md"));
        names.map(Self::parse).collect()
    }

    fn parse(name: String) -> Self {
        let source = read(&name);
        let mut document = Self { name, ..Self::default() };
        // The text since the last heading or block began.
        let mut text = String::new();
        let mut language = String::new();
        for event in Parser::new_ext(&source, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    document.links.push(dest_url.to_string())
                }
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::Start(Tag::CodeBlock(kind)) => {
                    text.clear();
                    language = match kind {
                        CodeBlockKind::Fenced(language) => language.to_string(),
                        CodeBlockKind::Indented => String::new(),
                    };
                }
                Event::Text(words) | Event::Code(words) => text += &words,
                Event::End(TagEnd::Heading(_)) => document.headings.push(text.clone()),
                Event::End(TagEnd::CodeBlock) => {
                    document.blocks.push(Block { language: language.clone(), text: text.clone() })
                }
                _ => {}
            }
        }
        document
    }
}
